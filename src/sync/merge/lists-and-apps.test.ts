import { expect, test } from 'vitest';
import {
  agree,
  editCard,
  namesOn,
  pair,
  rowsOn,
  syncAll,
  type Device,
} from '../../../e2e/support/sync-devices.ts';
import { installApp } from '../../apps/install.ts';
import { unattended } from '../../core/job.ts';
import { installList } from '../../lists/install.ts';
import { loadList } from '../../lists/load.ts';
import { setSiteNote } from '../../lists/personal.ts';
import { changeRow } from '../../lists/rows.ts';
import { hasNewEdits, openSession } from '../run/run.ts';
import { answer } from './review.ts';

test('notes made on two devices become one list, row by row', async () => {
  const { a, b } = await pair();
  await setSiteNote(a.apps, 'a.example', 'From A', 1);
  await setSiteNote(b.apps, 'b.example', 'From B', 1);
  await syncAll(a, b, a);
  await setSiteNote(a.apps, 'b.example', '', 2);
  await setSiteNote(b.apps, 'a.example', 'Changed', 2);
  await syncAll(a, b, a);
  expect(await rowsOn(a)).toEqual(['My notes: a.example Changed']);
  expect(await rowsOn(b)).toEqual(await rowsOn(a));
  expect(await b.apps.all()).toHaveLength(1);
});

test('a large list travels once, and then only its changed rows do', async () => {
  const { folder, a, b } = await pair();
  const install = async (note: string, replaces?: string) => {
    const lines = Array.from({ length: 1500 }, (_, n) => `s${n}.example,,${note}`);
    const rows = await loadList(
      { text: ['site,phone,note', ...lines, 'p.example,305 555 0142,both'].join('\n') },
      unattended,
    );
    return installList(
      a.apps,
      { name: 'Big', source: { kind: 'file', fileName: 'a.csv' }, replaces },
      rows,
      note.length,
      unattended,
    );
  };
  const row = (site: string, note: string) => ({ site, phone: '', note, link: '', color: '' });
  const id = await install('old');
  await syncAll(a, b);
  await changeRow(
    a.apps,
    id,
    { remove: row('s1.example', 'old'), add: row('s1.example', 'mine') },
    5000,
  );
  await changeRow(b.apps, id, { remove: row('s999.example', 'old') }, 5000);
  folder.log.length = 0;
  await syncAll(a, b, a);
  expect(Math.max(...folder.log.map(([, bytes]) => bytes))).toBeLessThan(2000);
  const rows = await rowsOn(b);
  expect([rows.length, rows.includes('Big: s1.example mine')]).toEqual([1500, true]);
  expect(await rowsOn(a)).toEqual(rows);

  await install('replaced', id);
  await changeRow(b.apps, id, { add: row('extra.example', 'meanwhile') }, 6000);
  await syncAll(a, b, a);
  expect((await rowsOn(a)).filter((one) => !one.endsWith('replaced'))).toEqual([
    'Big: extra.example meanwhile',
    'Big: p.example both',
  ]);
  expect(await rowsOn(b)).toEqual(await rowsOn(a));
  expect([...folder.files.keys()].filter((name) => name.includes('/'))).toHaveLength(1);
});

test('a subscription arrives without its rows, and a service only with consent', async () => {
  const { a, b } = await pair();
  const rows = await loadList({ text: 'site,note\na.example,x' }, unattended);
  const url = 'https://lists.example/a';
  await installList(
    a.apps,
    { name: 'Fetched', source: { kind: 'subscription', url, hours: 24 } },
    rows,
    1,
    unattended,
  );
  await installList(
    a.apps,
    { name: 'Asked', source: { kind: 'service', url } },
    { entries: [], rowCount: 0 },
    1,
    unattended,
  );
  await syncAll(a, b);
  expect(await b.apps.all()).toMatchObject([{ name: 'Fetched', rowCount: 0, updatedAt: 0 }]);
  await agree(b);
  await syncAll(a);
  expect(await b.apps.all()).toHaveLength(2);
  expect(await rowsOn(a)).toEqual(['Fetched: a.example x']);
});

test('code waits for a yes to just that code, and data then goes both ways', async () => {
  const { a, b } = await pair();
  const install = (appJS: string, replaces?: number) =>
    installApp(
      a,
      {
        text: JSON.stringify({ appId: 'x', name: 'X', sites: ['a.example'], appJS }),
        source: { kind: 'editor' },
        replaces,
      },
      { on: true },
    );
  const codeOn = async ({ scripts }: Device) =>
    (await scripts.all()).map(({ codeHash }) => codeHash);
  const { app } = await install('1');
  await a.appData.change(app.id, (data) => data.set('from', 'a'));
  await syncAll(a, b);
  expect(await codeOn(b)).toEqual([]);
  await agree(b);
  const [copy] = await b.scripts.all();
  expect([copy?.appEnabled, copy?.secret === app.secret]).toEqual([true, false]);

  await b.appData.change(copy?.id ?? '', (data) => data.set('constructor', [1]));
  const second = await install('2', app.updatedAt);
  await syncAll(a, b, a);
  expect(Object.fromEntries(await a.appData.get(app.id))).toEqual({ from: 'a', constructor: [1] });
  await answer(await b.reviewing(), (await b.review()).waiting, true);
  await install('3', second.app.updatedAt);
  await syncAll(a, b);
  expect(await codeOn(b)).toEqual([app.codeHash]);
  await agree(b);
  expect(await codeOn(b)).toEqual(await codeOn(a));
  expect(await hasNewEdits(await openSession(b.syncing))).toBe(false);
});

test('an app whose code is damaged here is named, and holds up nothing else', async () => {
  const { a, b, id } = await pair();
  const text = JSON.stringify({ appId: 'x', name: 'X', sites: ['a.example'], appJS: '1' });
  const { app } = await installApp(a, { text, source: { kind: 'editor' } }, { on: true });
  await a.scripts.setPart(app.id, 'code', undefined);
  await editCard(a, id, {}, 'Renamed');
  await syncAll(a, b);
  expect(await namesOn(b)).toEqual(['Renamed']);
  expect((await openSession(a.syncing)).state.staying).toMatchObject([{ name: 'X' }]);
});
