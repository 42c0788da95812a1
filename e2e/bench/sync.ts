/** What sync moves with 5,000 cards and a million rows, counted at a proxy in front of rclone. */
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { pickFile, welcomeTab } from '../../demo/browser/user.ts';
import type { CardView } from '../../src/cards/card.ts';
import { call } from '../support/call.ts';
import { startWebdav } from '../support/dav-servers.ts';
import { connectSync, syncEach } from '../support/sync.ts';
import type { Bench } from './browsers.ts';
import { addCards } from './cards.ts';
import { median, report } from './numbers.ts';

const [CARDS, ROWS] = [5000, 1_000_000];

interface Cost {
  requests: number;
  bytes: number;
  milliseconds: number;
}

interface Proxy {
  url: string;
  costOf: (work: () => Promise<unknown>) => Promise<Cost>;
}

/** It counts every byte in both directions, headers included. */
async function countingProxy(origin: string): Promise<Proxy> {
  const total = { requests: 0, bytes: 0 };
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(origin).port), '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      from.on('error', () => to.destroy()).pipe(to);
      from.on('data', (chunk: Buffer) => (total.bytes += chunk.length));
    }
    client.on('data', (chunk: Buffer) => {
      if (/^[A-Z]+ \/\S* HTTP\/1/.test(chunk.toString('latin1', 0, 300))) total.requests++;
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/sync/`,
    async costOf(work) {
      const [{ requests, bytes }, start] = [{ ...total }, performance.now()];
      await work();
      return {
        requests: total.requests - requests,
        bytes: total.bytes - bytes,
        milliseconds: performance.now() - start,
      };
    },
  };
}

async function addRows(manager: Page, folder: string): Promise<string> {
  const path = join(folder, 'million.csv');
  const host = (n: number): string => (Math.imul(n, 2_654_435_761) >>> 0).toString(36);
  const rows = Array.from({ length: ROWS }, (_, n) => `${host(n)}.example,Note ${n}`);
  await writeFile(path, `site,note\n${rows.join('\n')}`);
  await pickFile(manager, path);
  await manager.getByTestId('import-confirm').click({ timeout: 300_000 });
  await manager.getByTestId('import-done').waitFor({ timeout: 300_000 });
  return (await call<{ id: string }[]>(manager, 'apps.list'))[0]?.id ?? '';
}

export async function benchSync({ start, folder }: Bench, rounds: number): Promise<void> {
  const server = await startWebdav();
  try {
    const { url, costOf } = await countingProxy(server.origin);
    const [a, b] = [
      await welcomeTab(await start('sync-a')),
      await welcomeTab(await start('sync-b')),
    ];
    await addCards(a, 0, CARDS);
    const list = await addRows(a, folder);
    for (const [what, page] of [
      ['First sync', a],
      ['Joining it', b],
    ] as const) {
      const { bytes, milliseconds } = await costOf(async () => {
        const error = await connectSync(page, url);
        if (error) throw new Error(error);
      });
      report(`Sync: ${what}, moved`, bytes / 1e6, ' MB');
      report(`Sync: ${what}, time`, milliseconds / 1000, ' s');
    }
    await syncEach(a, b);
    const idle = await costOf(() => syncEach(a));
    report('Sync: idle, requests', idle.requests, '', 1);
    report('Sync: idle, moved', idle.bytes / 1000, ' kB');
    report('Sync: idle, time', idle.milliseconds / 1000, ' s');

    const edits = {
      async card(round: number) {
        const { cards } = await call<{ cards: CardView[] }>(a, 'cards.list', {
          query: `Card 4${round}7`,
          most: 1,
        });
        for (const { id, revision, color, claims } of cards)
          await call(a, 'cards.edit', {
            id,
            revision,
            draft: { name: `Edit ${round}`, color, claims },
          });
      },
      async row(round: number) {
        const add = { site: `new${round}.example`, phone: '', note: 'Added', link: '', color: '' };
        await call(a, 'lists.changeRow', { id: list, add });
      },
    };
    for (const [what, edit] of Object.entries(edits)) {
      const [sent, received]: [Cost[], Cost[]] = [[], []];
      for (let round = 0; round < rounds; round++) {
        sent.push(await costOf(() => edit(round).then(() => syncEach(a))));
        received.push(await costOf(() => syncEach(b)));
      }
      for (const [side, costs] of Object.entries({ sending: sent, receiving: received })) {
        report(
          `Sync: one ${what} edit, ${side}, most moved`,
          Math.max(...costs.map(({ bytes }) => bytes)) / 1000,
          ' kB',
          20,
        );
        report(
          `Sync: one ${what} edit, ${side}, median time`,
          median(costs.map(({ milliseconds }) => milliseconds)) / 1000,
          ' s',
        );
      }
    }
    const [arrived] = await call<{ rowCount: number }[]>(b, 'apps.list');
    const wallet = await call<{ cardCount: number; foundCount: number }>(b, 'cards.list', {
      query: 'Edit',
      most: 1,
    });
    if (
      arrived?.rowCount !== ROWS + rounds ||
      wallet.cardCount !== CARDS ||
      wallet.foundCount !== rounds
    )
      throw new Error('The second browser has not got everything.');
  } finally {
    await server.remove();
  }
}
