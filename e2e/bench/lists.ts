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

/** Imports a list of this many rows as a user would, preview included. */
export async function importList(
  bench: Bench,
  profile: string,
  hosts: string[],
  rows: number,
): Promise<Imported> {
  const file = join(bench.folder, `${profile}.csv`);
  const lines = Array.from(
    { length: rows },
    (_, index) =>
      `${hosts[index] ?? filler(index)},Members get ${index % 50}% off with code ${index}`,
  );
  await writeFile(file, `site,note\n${lines.join('\n')}\n`);

  const session: Session = await bench.start(profile);
  const manager = await welcomeTab(session);
  await manager.getByText('Welcome to Cardcase').waitFor();
  manager.setDefaultTimeout(120_000);
  const start = performance.now();
  const megabytes = await memoryRise(join(bench.folder, profile), () => importFile(manager, file));
  const seconds = (performance.now() - start) / 1000;
  await session.context.close();
  return { seconds, megabytes };
}
