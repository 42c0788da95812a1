/** Files that Cardcase did not write. */
import { expect, test } from 'vitest';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import { createPersonalCard } from '../cards/personal/provider.ts';
import { unattended } from '../core/job.ts';
import { sealFile, type SealedKind } from './format/sealed-file.ts';
import { readContents } from './contents.ts';
import { exportBackup } from './export.ts';
import { needsBackup, noteBackup } from './reminder.ts';
import { restore } from './restore.ts';

const PASSPHRASE = 'correct horse';
const draft = { name: 'Mine', color: '#000', claims: {} };
const old = () => ({ card: createPersonalCard({ ...draft, name: 'Old' }, 1), editedAt: 1 });

async function opened(stores: TestStores, kind: SealedKind, index: object) {
  const text = new Blob([JSON.stringify({ createdAt: 1, cards: [], ...index })]);
  return readContents(stores, await sealFile(kind, text, PASSPHRASE), PASSPHRASE);
}

async function bring(stores: TestStores, kind: SealedKind, index: object) {
  const contents = await opened(stores, kind, index);
  return restore(stores, contents, { ...contents, switches: {} }, unattended);
}

const reminds = async (stores: TestStores) =>
  needsBackup(stores, (await stores.registry.list()).entries);

test.each(['card', 'backup'] as const)(
  'a %s file cannot take the place or the policy of a card by naming its id',
  async (kind) => {
    const stores = await newStores();
    const [id = ''] = await stores.registry.create([draft]);
    await stores.registry.updateOne(id, (entry) => ({ ...entry, policy: 'Never' }));
    const own = await stores.registry.get(id);
    const file = { cards: [{ card: { ...old().card, id }, editedAt: 9e12 }] };
    expect((await bring(stores, kind, file)).cards).toMatchObject([{ clash: 'added-beside' }]);
    expect((await bring(stores, kind, file)).cards).toMatchObject([{ effect: 'kept' }]);
    expect((await stores.registry.list()).entries).toMatchObject([
      { card: { name: 'Old' }, policy: 'EveryTime', editedAt: 1000 },
      own,
    ]);
  },
);

test('the reminder covers each card that the last backup lacks, whatever its dates', async () => {
  const stores = await newStores();
  await bring(stores, 'backup', { createdAt: 9e12, cards: [old()] });
  expect([await reminds(stores), await stores.settings.get('backedUpAt')]).toEqual([false, 1000]);
  const deleted = old().card;
  for (const arrive of [
    () => bring(stores, 'card', { cards: [old()] }),
    () => bring(stores, 'backup', { cards: [old()] }),
    () => stores.registry.add([deleted]),
    async () => {
      await stores.registry.setRemoved(deleted.id, true);
      await noteBackup(stores, await exportBackup(stores, PASSPHRASE));
      await stores.registry.setRemoved(deleted.id, false);
    },
  ]) {
    await arrive();
    expect(await reminds(stores)).toBe(true);
    const cardIds = (await stores.registry.list()).entries.map(({ id }) => id);
    await noteBackup(stores, { madeAt: 1000, cardIds });
    expect(await reminds(stores)).toBe(false);
  }
});

test('a file other than the one previewed is refused', async () => {
  const stores = await newStores();
  const review = { fingerprint: 'another', switches: {} };
  await expect(
    restore(stores, await opened(stores, 'backup', {}), review, unattended),
  ).rejects.toMatchObject({ code: 'conflict' });
});

test('a backup that could not be restored is not made', async () => {
  const stores = await newStores();
  await stores.registry.add([{ ...old().card, masterKey: 'short' }]);
  await expect(exportBackup(stores, PASSPHRASE)).rejects.toThrow('No file was made');
});
