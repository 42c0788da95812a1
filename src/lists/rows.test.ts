import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unattended } from '../core/job.ts';
import { decodeText } from '../core/text.ts';
import { openAppStore } from './worker/store.ts';
import { openDatabase } from '../platform/worker/store/database.ts';
import type { ListApp, ListSource } from './list.ts';
import { installList } from './install.ts';
import { loadList } from './load.ts';
import { storedRows } from './lookup.ts';
import { moreRows } from './match-more.ts';
import { rowsFor } from './match.ts';
import { changeRow, checkedRow, exportRows, findRows } from './rows.ts';
import { isDue } from './subscription.ts';

const row = (site: string, note = '', phone = '') => ({ site, phone, note, link: '', color: '' });

async function emptyList(source: ListSource = { kind: 'personal' }) {
  const database = await openDatabase(crypto.randomUUID());
  const store = openAppStore<ListApp>(database);
  const id = await installList(
    store,
    { name: 'L', source },
    { entries: [], rowCount: 0 },
    0,
    unattended,
  );
  return { database, store, id };
}

test('after any run of edits, pages split and every row is found where it should be', async () => {
  const { database, store, id } = await emptyList();
  const present = new Set<string>();
  for (const number of fc.sample(fc.noBias(fc.nat(500)), 900)) {
    const site = `s${number}.example`;
    await changeRow(store, id, present.has(site) ? { remove: row(site) } : { add: row(site) }, 0);
    if (!present.delete(site)) present.add(site);
  }
  expect(await database.count('listPages')).toBeGreaterThan(1);
  expect(await store.all()).toMatchObject([{ rowCount: present.size }]);
  const { rows } = await findRows(store, id, '', '', 1000);
  expect(rows.map(({ site }) => site).sort()).toEqual([...present].sort());
  for (let number = 0; number <= 500; number++) {
    const domain = `s${number}.example`;
    expect(await rowsFor(storedRows(store.readLists()(id)), { url: '', domain })).toHaveLength(
      Number(present.has(domain)),
    );
  }
});

test('a row with a site and a phone is one row, found by either', async () => {
  const { store, id } = await emptyList();
  const both = row('a.example', 'A', '020 7946 0958');
  await changeRow(store, id, { add: both }, 0);
  expect(await findRows(store, id, '')).toEqual({ rows: [both] });
  expect(
    await rowsFor(
      storedRows(store.readLists()(id)),
      { url: '', domain: '', phone: '+44 20 7946 0958' },
      moreRows,
    ),
  ).toEqual([both]);
  expect(
    await rowsFor(
      storedRows(store.readLists()(id)),
      { url: '', domain: '', phone: '+44 21 7946 0958' },
      moreRows,
    ),
  ).toEqual([]);
});

test('an edit of a row that has gone is refused, and adds nothing', async () => {
  const { store, id } = await emptyList();
  await expect(
    changeRow(store, id, { remove: row('a.example'), add: row('b.example') }, 0),
  ).rejects.toMatchObject({ code: 'conflict' });
  expect(await findRows(store, id, '')).toEqual({ rows: [] });
});

test('an export has no live formula, and imports as the same rows', async () => {
  const note = fc.string({ unit: fc.constantFrom(...'=+-@\'",;\n a'.split('')) });
  await fc.assert(
    fc.asyncProperty(note, async (text) => {
      const { store, id } = await emptyList();
      const add = row('a.example', text, '+1 305 555 0142');
      await changeRow(store, id, { add }, 0);
      const { csv } = await exportRows(store, id);
      expect(csv).toMatch(/^[^\n]+\n"a\.example","'\+1 305 555 0142",(,|"[^=+@-])/);
      const { entries } = await loadList(decodeText(Buffer.from(csv)), unattended);
      await installList(
        store,
        { name: 'L', source: { kind: 'personal' }, replaces: id },
        { entries, rowCount: 1 },
        0,
        unattended,
      );
      expect((await findRows(store, id, '')).rows).toEqual([checkedRow(add)]);
    }),
  );
});

test('a subscription cannot be edited, and is due only when it is on and old', async () => {
  const { store, id } = await emptyList({
    kind: 'subscription',
    url: 'https://a.example/',
    hours: 24,
  });
  await expect(changeRow(store, id, { add: row('a.example') }, 0)).rejects.toMatchObject({
    code: 'not-allowed',
  });
  const due = (await store.all()).flatMap((list) => [
    isDue(list, 23 * 3.6e6),
    isDue(list, 24 * 3.6e6),
    isDue({ ...list, appEnabled: false }, 24 * 3.6e6),
  ]);
  expect(due).toEqual([false, true, false]);
});

test('a rule cannot be added to a list whose rules are at their limit, but can replace one', async () => {
  const { store, id } = await emptyList();
  const heavy = (number: number) => row(`/(.?){400}${number}/`);
  for (let number = 0; number < 23; number++) await changeRow(store, id, { add: heavy(number) }, 0);
  await expect(changeRow(store, id, { add: heavy(23) }, 0)).rejects.toThrow('20,000 steps');
  await changeRow(store, id, { remove: heavy(0), add: heavy(23) }, 0);
  expect(await store.all()).toMatchObject([{ rowCount: 23 }]);
});
