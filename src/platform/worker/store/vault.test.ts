import { expect, test, vi } from 'vitest';
import { newStores } from '../../../../e2e/support/stores.ts';
import { readHeader } from './header-files.ts';

const PASSPHRASE = 'corrèct horse';
const BOTH = { values: [{ id: 'a' }, { id: 'b' }], damaged: 0 };
const MINUTE = 60_000;

async function vaultWithTwo(passphrase?: string) {
  const stores = await newStores();
  await stores.vault.collection('thing').put(BOTH.values);
  if (passphrase) await stores.vault.setPassphrase('', passphrase);
  return {
    ...stores,
    things: stores.vault.collection('thing'),
    afresh: () => stores.reopen().vault.collection('thing').all(),
  };
}

test('opens its records again, each collection apart', async () => {
  const { vault, afresh } = await vaultWithTwo();
  expect(await afresh()).toEqual(BOTH);
  expect(await vault.collection('thin').all()).toEqual({ values: [], damaged: 0 });
});

test('a record moved to another id, with no copy, is counted and kept, and the rest open', async () => {
  const { database, shelves, vault, things } = await vaultWithTwo();
  const [first] = await database.getAll('sealed');
  if (first) await database.put('sealed', { ...first, id: 'thing/b' });
  shelves[0].files.clear();
  expect(await things.all()).toEqual({ values: [{ id: 'a' }], damaged: 1 });
  await vault.setPassphrase('', PASSPHRASE);
  expect(await things.all()).toEqual({ values: [{ id: 'a' }], damaged: 1 });
});

test('a passphrase replaces the device key, with Argon2id at 64 MiB and 3 passes', async () => {
  const { shelves, vault, things, afresh } = await vaultWithTwo(PASSPHRASE);
  const folders = await shelves[1].folders();
  expect(folders).toHaveLength(1);
  const header = await readHeader(shelves, folders[0] ?? '');
  expect(header).toMatchObject({ kdf: { algorithm: 'argon2id', memoryKiB: 65_536, passes: 3 } });
  expect(header).not.toHaveProperty('key');
  expect(await afresh()).toEqual(BOTH);

  await things.all();
  await vault.lock();
  for (const use of [things.all(), things.get('a'), things.put([]), things.delete('a')]) {
    await expect(use).rejects.toMatchObject({ code: 'locked' });
  }
  await expect(vault.unlock('wrong')).rejects.toMatchObject({ code: 'wrong-passphrase' });
  await vault.unlock(PASSPHRASE.normalize('NFD'));
  expect(await things.all()).toEqual(BOTH);
});

test('a passphrase is changed or removed only with the current one', async () => {
  const { vault, world, afresh } = await vaultWithTwo(PASSPHRASE);
  await expect(vault.setPassphrase('wrong', undefined)).rejects.toMatchObject({
    code: 'wrong-passphrase',
  });
  await expect(vault.setPassphrase(PASSPHRASE, 'short')).rejects.toThrow('at least 8');
  await vault.setPassphrase(PASSPHRASE, 'another one');
  await expect(vault.unlock(PASSPHRASE)).rejects.toMatchObject({ code: 'wrong-passphrase' });
  await vault.setPassphrase('another one', undefined);
  expect(world.held).toBeUndefined();
  expect(await afresh()).toEqual(BOTH);
});

test('idle time is checked at each use, and reading does not put it off', async () => {
  const { vault, things, world } = await vaultWithTwo(PASSPHRASE);
  world.time += 14 * MINUTE;
  await vault.markUsed();
  world.time += 14 * MINUTE;
  expect(await things.all()).toEqual(BOTH);
  // No timer has run, as after sleep.
  world.time += MINUTE;
  await vault.markUsed();
  await expect(things.all()).rejects.toMatchObject({ code: 'locked' });
  expect(world.held).toBeUndefined();
});

test('turning the clock back locks', async () => {
  const { vault, world } = await vaultWithTwo(PASSPHRASE);
  world.time -= 60 * MINUTE;
  expect(await vault.status()).toMatchObject({ locked: true });
});

test('a change of passphrase that cannot be written leaves the old one', async () => {
  const { vault, afresh } = await vaultWithTwo(PASSPHRASE);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
    this: IDBObjectStore,
    value,
  ) {
    if (this.name === 'vault') throw new DOMException('', 'QuotaExceededError');
    this.delete((value as { id: string }).id);
    return this.add(value);
  });
  await expect(vault.setPassphrase(PASSPHRASE, 'another one')).rejects.toMatchObject({
    name: 'QuotaExceededError',
  });
  put.mockRestore();
  expect(await afresh()).toEqual(BOTH);
});

test('a key from before a change of passphrase counts as locked, never as a way to write', async () => {
  const { vault, world, afresh } = await vaultWithTwo(PASSPHRASE);
  const old = world.held;
  await vault.setPassphrase(PASSPHRASE, 'another one');
  world.held = old;
  await expect(afresh()).rejects.toMatchObject({ code: 'locked' });
});
