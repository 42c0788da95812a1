import { expect, test } from 'vitest';
import { xlsxOf, xlsxRows } from '../../e2e/support/list-files.ts';
import { newStores } from '../../e2e/support/stores.ts';
import { unattended } from '../core/job.ts';
import type { ColumnChoices } from './format/choices.ts';
import { installList } from './install.ts';
import { findRows } from './rows.ts';
import { refreshList } from './subscription.ts';

async function refreshed(file: string | Uint8Array, columns?: ColumnChoices) {
  const { apps, now } = await newStores();
  const source = {
    kind: 'subscription',
    url: 'https://lists.example/',
    hours: 1,
    columns,
  } as const;
  const empty = { entries: [], rowCount: 0 };
  const id = await installList(apps, { name: 'List', source, action: 'dim' }, empty, 1, unattended);
  const downloadList = () => Promise.resolve(new Blob([Buffer.from(file)]));
  for (const app of await apps.all())
    await refreshList({ apps, now, downloadList }, app, unattended);
  const [list] = await apps.all();
  return { list, rows: (await findRows(apps, id, '')).rows };
}

test('a refresh reads a spreadsheet by the chosen columns, and keeps the list’s action', async () => {
  const Sites = xlsxRows([
    ['site', 'note', 'score'],
    ['a.example', 'A', 'High'],
  ]);
  expect(await refreshed(xlsxOf({ Sites }), { note: 'score' })).toMatchObject({
    list: { action: 'dim' },
    rows: [{ site: 'a.example', note: 'High' }],
  });
});

test('a refresh fails by name when a chosen column is gone', async () => {
  const { list, rows } = await refreshed('site,note\na.example,A', { note: 'score' });
  expect([list?.problem?.message, rows]).toEqual([expect.stringContaining('“score”'), []]);
});

test('a subscription with no record of its columns does not start to hide results', async () => {
  const file = 'site,note,action\na.example,A,hide';
  expect((await refreshed(file)).rows.map(({ action }) => action)).toEqual([undefined]);
  expect((await refreshed(file, {})).rows.map(({ action }) => action)).toEqual(['hide']);
});
