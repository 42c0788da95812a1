import { expect, test } from 'vitest';
import { openDatabase } from './database.ts';
import { openVault } from './vault.ts';

async function vaultWithTwo() {
  const database = await openDatabase(crypto.randomUUID());
  await openVault(database)
    .collection('thing')
    .put([{ id: 'a' }, { id: 'b' }]);
  return { database, things: openVault(database).collection('thing') };
}

test('opens its records again, each collection apart', async () => {
  const { database, things } = await vaultWithTwo();
  expect(await things.all()).toEqual({ values: [{ id: 'a' }, { id: 'b' }], damaged: 0 });
  expect(await openVault(database).collection('thin').all()).toEqual({ values: [], damaged: 0 });
});

test('a record moved to another id is damaged: it is counted and kept, and the rest open', async () => {
  const { database, things } = await vaultWithTwo();
  const [first] = await database.getAll('sealed');
  if (first) await database.put('sealed', { ...first, id: 'thing/b' });
  expect(await things.all()).toEqual({ values: [{ id: 'a' }], damaged: 1 });
  expect(await database.count('sealed')).toBe(2);
});
