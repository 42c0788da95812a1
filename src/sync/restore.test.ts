import { expect, test, vi } from 'vitest';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import { installList } from '../lists/install.ts';
import { loadList } from '../lists/load.ts';
import { setSiteNote } from '../lists/personal.ts';
import { findRows } from '../lists/rows.ts';
import { withAccess } from '../cards/accessed.ts';
import { unattended } from '../core/job.ts';
import { sealFile, unsealLines } from './format/sealed-file.ts';
import { readContents } from './contents.ts';
import { exportBackup, exportCard } from './export.ts';
import { needsBackup } from './reminder.ts';
import { previewRestore, restore as restoreReviewed } from './restore.ts';

const PASSPHRASE = 'correct horse';
const draft = {
  name: 'Card',
  color: '#000',
  image: 'data:image/png;base64,AAAA',
  expiresAt: 9e12,
  claims: { 'urn:x:address': { city: 'Town' } },
};

const source = await newStores();
const [id = ''] = await source.registry.create([draft]);
await source.registry.updateOne(id, (entry) => ({
  ...withAccess(entry, { origin: 'https://shop.example' }, ['urn:x:address'], 5, {
    agreed: ['urn:x:address'],
    declined: [],
  }),
  policy: 'Never',
  deviceOnly: true,
  accessList: ['listed.example'],
}));
const rows = await loadList(
  { text: 'site,phone,note\na.example,305 555 0142,"Two\nlines"' },
  unattended,
);
await installList(
  source.apps,
  { name: 'Shops', source: { kind: 'file', fileName: 'a.csv' } },
  rows,
  1,
  unattended,
);
await setSiteNote(source.apps, 'there.example', 'From the backup', 2);
await source.settings.set('idleMinutes', 60);
const { file: backup } = await exportBackup(source, PASSPHRASE);

async function restore(stores: TestStores, file: Blob) {
  const contents = await readContents(stores, file, PASSPHRASE);
  const review = { fingerprint: contents.fingerprint, switches: {} };
  return restoreReviewed(stores, contents, review, unattended);
}

async function stateOf({ registry, apps, settings }: TestStores) {
  const lists = await Promise.all(
    (await apps.all()).map(async (app) => ({ ...app, ...(await findRows(apps, app.id, '')) })),
  );
  return {
    cards: (await registry.list()).entries,
    lists: lists.sort((a, b) => a.name.localeCompare(b.name)),
    idleMinutes: await settings.get('idleMinutes'),
  };
}

test('a backup restores everything on a new profile, and a second time changes nothing', async () => {
  const target = await newStores();
  expect(await restore(target, backup)).toMatchObject({
    cards: [{ effect: 'new', accessList: ['listed.example'], consents: ['https://shop.example'] }],
    lists: [{ effect: 'new' }, { effect: 'new' }],
    idleMinutes: 60,
  });
  expect(await stateOf(target)).toEqual(await stateOf(source));
  expect(await needsBackup(target, (await stateOf(target)).cards)).toBe(false);
  expect(await restore(target, backup)).toMatchObject({
    cards: [{ effect: 'kept' }],
    lists: [{ effect: 'kept' }, { effect: 'kept' }],
    idleMinutes: undefined,
  });
  expect(await stateOf(target)).toEqual(await stateOf(source));
});

test('a card file holds the card, and no policy, access list or history', async () => {
  const file = await exportCard(source, id, PASSPHRASE);
  for await (const line of unsealLines(file, PASSPHRASE))
    expect(line).not.toMatch(/shop\.example|listed\.example|Never/);
  const target = await newStores();
  await restore(target, file);
  expect(await target.registry.get(id)).toMatchObject({
    card: (await source.registry.get(id)).card,
    policy: 'EveryTime',
    accessed: [],
  });
});

test('merging keeps later edits, own rows and a withdrawn consent', async () => {
  const target = await newStores();
  await setSiteNote(target.apps, 'here.example', 'Mine', 3);
  await restore(target, backup);
  target.world.time = 5000;
  await target.registry.edit(id, 1, { ...draft, name: 'Edited later' });
  await target.registry.updateOne(id, (entry) => ({ ...entry, policy: 'FirstTime', accessed: [] }));
  expect(
    await previewRestore(target, await readContents(target, backup, PASSPHRASE)),
  ).toMatchObject({
    cards: [{ effect: 'updated', edited: false, history: ['https://shop.example'], consents: [] }],
    lists: [{ effect: 'kept' }, { effect: 'kept' }],
  });
  await restore(target, backup);
  expect(await stateOf(target)).toMatchObject({
    cards: [
      {
        card: { name: 'Edited later' },
        policy: 'FirstTime',
        accessed: [{ origin: 'https://shop.example' }],
      },
    ],
    lists: [
      { name: 'My notes', rowCount: 2, rows: [{ note: 'Mine' }, { note: 'From the backup' }] },
      { name: 'Shops' },
    ],
  });

  expect((await target.registry.get(id)).accessed[0]?.consent).toBeUndefined();

  const older = await newStores();
  await restore(older, backup);
  await restore(older, (await exportBackup(target, PASSPHRASE)).file);
  expect((await older.registry.get(id)).card.name).toBe('Edited later');
});

test('a restore that fails at its last write leaves nothing of it', async () => {
  const target = await newStores();
  const before = await stateOf(target);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
    this: IDBObjectStore,
    value,
    key,
  ) {
    if (key === 'backedUpAt') throw new DOMException('', 'QuotaExceededError');
    return this.add(value, key);
  });
  await expect(restore(target, backup)).rejects.toMatchObject({
    name: 'QuotaExceededError',
  });
  put.mockRestore();
  expect(await stateOf(target)).toEqual(before);
  expect(await target.database.count('listPages')).toBe(0);
});

test('a file with a card that is not whole is refused', async () => {
  const card = { ...(await source.registry.get(id)).card, masterKey: 'short' };
  const file = await sealFile(
    'card',
    new Blob([JSON.stringify({ createdAt: 0, cards: [{ card, editedAt: 0 }] })]),
    PASSPHRASE,
  );
  await expect(readContents(source, file, PASSPHRASE)).rejects.toMatchObject({ code: 'damaged' });
});

test('a restore leaves a deleted list as it is, with the rows that it has gained since', async () => {
  const target = await newStores();
  await restore(target, backup);
  await setSiteNote(target.apps, 'later.example', 'Since the backup', 3);
  const notes = (await target.apps.all()).find(({ name }) => name === 'My notes')?.id ?? '';
  await target.apps.update(notes, (list) => ({ ...list, removedAt: 4 }));
  await restore(target, backup);
  const both = (await target.apps.all()).filter(({ name }) => name === 'My notes');
  expect(both.map(({ rowCount, removedAt }) => [rowCount, removedAt]).sort()).toEqual([
    [1, undefined],
    [2, 4],
  ]);
});

test('a backup keeps a subscription’s columns, encoding and actions', async () => {
  const [from, target] = [await newStores(), await newStores()];
  const choices = { codePage: 'euc-kr', columns: { note: 'score', link: '' } };
  const web = {
    kind: 'subscription',
    url: 'https://lists.example/',
    hours: 1,
    ...choices,
  } as const;
  const ruled = await loadList({ text: 'title/a/\n@*://a.example/*' }, unattended);
  await installList(from.apps, { name: 'Web', source: web, action: 'hide' }, ruled, 1, unattended);
  await restore(target, (await exportBackup(from, PASSPHRASE)).file);
  expect((await stateOf(target)).lists).toMatchObject([
    { source: web, action: 'hide', rows: [{ action: 'except' }, { site: 'title/a/' }] },
  ]);
});
