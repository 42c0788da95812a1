import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unattended, type Job } from '../core/job.ts';
import { openAppStore } from './worker/store.ts';
import { openDatabase } from '../platform/worker/store/database.ts';
import type { ListApp } from './list.ts';
import { installList } from './install.ts';
import { loadList } from './load.ts';
import { notesFor } from './lookup.ts';

async function listOf(sites: string[]) {
  const database = await openDatabase(crypto.randomUUID());
  const store = openAppStore<ListApp>(database);
  const install = async (rows: string[], replaces?: string, job: Job = unattended) => {
    const list = await loadList(
      { text: JSON.stringify(rows.map((site) => ({ site, note: site }))) },
      unattended,
    );
    return installList(
      store,
      { name: 'L', source: { kind: 'file', fileName: 'l' }, replaces },
      list,
      0,
      job,
    );
  };
  const id = await install(sites);
  const notes = async (url: string, domain = '') => {
    const [found = []] = await notesFor(store, await store.all(), [{ url, domain }]);
    return found.map(({ text }) => text);
  };
  return { database, store, id, install, notes };
}

test.each([
  ['example.com', 'https://a.b.example.com/x', true],
  ['example.com', 'https://notexample.com/', false],
  ['example.com', 'https://example.com.au/', false],
  ['example.com', 'https://other.example/example.com', false],
  ['www.example.com', 'http://example.com/', true],
  ['www.example.com', 'https://shop.example.com/', false],
  ['https://example.com/docs/', 'http://www.example.com/docs', true],
  ['https://example.com/docs/', 'https://example.com/docsify', false],
  ['https://example.com/docs', 'https://a.example.com/docs', false],
  ['https://example.com/Köln_(Stadt)', 'https://example.com/K%c3%b6ln_%28Stadt%29#top', true],
  ['*://*.example.com/*/print', 'https://a.example.com/x/print', true],
  ['*://*.example.com/*/print', 'https://a.example.com/x/printer', false],
  ['bücher.example', 'https://www.xn--bcher-kva.example./', true],
])('%s on %s: %s', async (site, url, matches) => {
  expect(await (await listOf([site])).notes(url)).toEqual(matches ? [site] : []);
});

test('where only the host is known, only rows for the whole site match', async () => {
  const { notes } = await listOf([
    'example.com',
    'https://example.com/',
    'example.com/a',
    '*://example.com/',
  ]);
  expect(await notes('', 'example.com')).toEqual(['https://example.com/', 'example.com']);
});

test('a list of many pages gives what a plain search of its rows gives', async () => {
  const word = fc
    .string({ unit: fc.constantFrom('a', 'b', '-'), minLength: 1, maxLength: 2 })
    .map((text) => `x${text}x`);
  const host = fc
    .array(word, { minLength: 1, maxLength: 2 })
    .map((labels) => `${labels.join('.')}.com`);
  const path = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 4 });
  const address = fc.tuple(host, path).map((parts) => parts.join('/'));
  const sites = [
    ...new Set(
      fc.sample(fc.oneof({ arbitrary: address, weight: 20 }, { arbitrary: host, weight: 1 }), 1500),
    ),
  ];
  const { notes, database } = await listOf(sites);
  expect(await database.count('listPages')).toBeGreaterThan(5);
  await fc.assert(
    fc.asyncProperty(address, async (target) => {
      const covers = (site: string) =>
        site.includes('/') ? target.startsWith(site) : `.${target}`.includes(`.${site}/`);
      expect((await notes(`https://${target}`)).sort()).toEqual(sites.filter(covers).sort());
    }),
  );
});

test('a replacement that is cancelled while saving leaves the old rows', async () => {
  const { id, install, notes, store } = await listOf(['old.example']);
  const controller = new AbortController();
  const many = Array.from({ length: 30_000 }, (_, index) => `n${index}.example`);
  await expect(
    install(many, id, { signal: controller.signal, report: () => controller.abort() }),
  ).rejects.toThrow('aborted');
  expect(await notes('https://old.example/')).toEqual(['old.example']);
  expect(await notes('https://n1.example/')).toEqual([]);
  expect(await store.all()).toMatchObject([{ rowCount: 1 }]);
});

test('a list is erased with its rows', async () => {
  const { id, store, database } = await listOf(['a.example']);
  expect(await database.count('listPages')).toBe(1);
  await store.erase(id);
  expect([await database.count('apps'), await database.count('listPages')]).toEqual([0, 0]);
});
