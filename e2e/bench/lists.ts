import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SavedPage } from '../support/corpus.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { importFile, welcomeTab } from '../../demo/browser/user.ts';
import type { Bench } from './browsers.ts';
import { memoryRise } from './memory.ts';

/** The hosts of the first three and the last result of each page, so the last note is the hardest. */
export function listedHosts(pages: SavedPage[]): string[] {
  const hosts = pages.flatMap(({ results }) => [...results.slice(0, 3), ...results.slice(-1)]);
  return [
    ...new Set(hosts.flatMap(({ url, host }) => (url ? new URL(url).hostname : (host ?? [])))),
  ];
}

/** Made-up domains all over the alphabet, so that the real ones fall on different pages. */
function filler(index: number): string {
  const name = (Math.imul(index + 1, 2_654_435_761) >>> 0).toString(36);
  return `${name}-shop.${['com', 'org', 'net', 'co.uk', 'de'][index % 5] ?? ''}`;
}

export interface Imported {
  seconds: number;
  megabytes: number;
}

export interface ListPlan {
  /** The hosts with real rows. Only the first list has them. */
  hosts: string[];
  rows: number;
  lists?: number;
  action?: string;
}

/** Imports lists as a user would, preview included, and gives the figures of the last. */
export async function importLists(
  bench: Bench,
  profile: string,
  plan: ListPlan,
): Promise<Imported> {
  const { hosts, rows, lists = 1, action = '' } = plan;
  const session: Session = await bench.start(profile);
  const manager = await welcomeTab(session);
  await manager.getByText('Welcome to Cardcase').waitFor();
  manager.setDefaultTimeout(120_000);
  let imported = { seconds: 0, megabytes: 0 };
  for (let list = 0; list < lists; list++) {
    const file = join(bench.folder, `${profile}-${list}.csv`);
    const lines = Array.from({ length: rows }, (_, row) => {
      const index = list * rows + row;
      return `${hosts[index] ?? filler(index)},Members get ${index % 50}% off with code ${index},${action}`;
    });
    await writeFile(file, `site,note,action\n${lines.join('\n')}\n`);
    const start = performance.now();
    const megabytes = await memoryRise(join(bench.folder, profile), () =>
      importFile(manager, file),
    );
    imported = { seconds: (performance.now() - start) / 1000, megabytes };
  }
  await session.context.close();
  return imported;
}
