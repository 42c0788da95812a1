import { expect, test, vi } from 'vitest';
import { newStores, type TestStores } from '../../../../e2e/support/stores.ts';
import { seal } from './seal.ts';

const PASSPHRASE = 'a long passphrase';
const CARDS = [{ id: 'a' }, { id: 'b' }];
const WHOLE = { values: CARDS, damaged: 0 };

const cardsOf = (stores: TestStores) => stores.reopen().vault.collection('card').all();
const damageOf = (stores: TestStores) => stores.reopen().vault.damage();

async function withCards() {
  const stores = await newStores();
  await stores.vault.collection('card').put(CARDS);
  return stores;
}

async function wipe({ database }: TestStores) {
  for (const name of database.objectStoreNames) await database.clear(name);
}

test('a new profile, and one that was erased, report no damage', async () => {
  expect(await damageOf(await newStores())).toBeUndefined();
  const stores = await withCards();
  await stores.vault.erase();
  expect(await damageOf(stores)).toBeUndefined();
  await wipe(stores);
  expect(await cardsOf(stores)).toEqual({ values: [], damaged: 0 });
});

test('a database that goes back in time gets the newer cards, and not the deleted one', async () => {
  const stores = await withCards();
  const { database, vault } = stores;
  const [records, state] = [await database.getAll('sealed'), await database.get('vault', 'state')];
  await vault.collection('card').delete('a');
  await vault.collection('card').put([{ id: 'c' }]);
  await vault.setPassphrase('', PASSPHRASE);
  await wipe(stores);
  for (const record of records) await database.put('sealed', record);
  if (state) await database.put('vault', state, 'state');
  expect(await cardsOf(stores)).toEqual({ values: [{ id: 'b' }, { id: 'c' }], damaged: 0 });
  expect(await damageOf(stores)).toEqual({ cards: 'recovered', appsLost: false });
  expect(await stores.reopen().vault.status()).toMatchObject({ hasPassphrase: true });
});

test('a record that has vanished comes back', async () => {
  const stores = await withCards();
  await stores.database.delete('sealed', 'card/a');
  expect(await damageOf(stores)).toMatchObject({ cards: 'recovered' });
  expect(await cardsOf(stores)).toEqual(WHOLE);
});

test('damage to any file on a shelf is mended, so that the database can be lost next', async () => {
  const stores = await withCards();
  expect(stores.shelves.map(({ files }) => files.size)).toEqual([4, 1]);
  for (const { files } of stores.shelves) {
    for (const path of [...files.keys()]) {
      files.get(path)?.fill(0, 40, 41);
      expect(await cardsOf(stores)).toEqual(WHOLE);
      await damageOf(stores);
      await wipe(stores);
      expect(await cardsOf(stores)).toEqual(WHOLE);
    }
  }
});

test('cards whose key is lost are said to be lost, and their records are kept', async () => {
  const stores = await withCards();
  for (const { files } of stores.shelves) files.clear();
  expect(await damageOf(stores)).toEqual({ cards: 'lost', appsLost: false });
  expect(await cardsOf(stores)).toEqual({ values: [], damaged: 2 });
});

test('a key that is out of reach for a while is not replaced', async () => {
  const stores = await withCards();
  const spies = stores.shelves.map((shelf) =>
    vi.spyOn(shelf, 'read').mockRejectedValue(new Error()),
  );
  await expect(cardsOf(stores)).rejects.toThrow('Nothing has been deleted');
  for (const spy of spies) spy.mockRestore();
  expect(await cardsOf(stores)).toEqual(WHOLE);
});

test('a write touches one shard and the index, however many records there are', async () => {
  const { vault, shelves } = await newStores();
  const cards = vault.collection('card');
  await cards.put(Array.from({ length: 500 }, (_, id) => ({ id: String(id) })));
  const write = vi.spyOn(shelves[0], 'write');
  await cards.put([{ id: '7' }]);
  expect(write).toHaveBeenCalledTimes(2);
});

test('a stop at any step on the shelves leaves one state whole, and the next start tidies up', async () => {
  const outcomes = new Set<boolean>();
  for (let stopAt = 1, finished = false; !finished; stopAt++) {
    const stores = await withCards();
    let steps = 0;
    const stopped = new Promise<false>((resolve) => {
      const orStop =
        <Given extends unknown[]>(work: (...given: Given) => Promise<void>) =>
        (...given: Given) =>
          ++steps < stopAt ? work(...given) : new Promise<void>(() => resolve(false));
      for (const shelf of stores.shelves)
        Object.assign(shelf, { write: orStop(shelf.write), remove: orStop(shelf.remove) });
    });
    // Erasing changes the key by the same steps as a passphrase does, and needs no Argon2.
    finished = await Promise.race([stores.vault.erase().then(() => true), stopped]);
    steps = -Infinity;
    const { values, damaged } = await cardsOf(stores);
    expect([[], CARDS]).toContainEqual(values);
    expect(damaged).toBe(0);
    outcomes.add(values.length === 0);
    for (const shelf of stores.shelves) expect(await shelf.folders()).toHaveLength(1);
    expect(await damageOf(stores)).toBeUndefined();
    await wipe(stores);
    expect((await cardsOf(stores)).values).toEqual(values);
  }
  expect(outcomes.size).toBe(2);
});

test('a device key in the database is replaced, and serves until there is room for that', async () => {
  const stores = await newStores();
  const { database, shelves } = stores;
  const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ]);
  await database.put('vault', { protection: 'device', key }, 'header');
  for (const card of CARDS) await database.put('sealed', await seal(key, `card/${card.id}`, card));

  const full = new DOMException('', 'QuotaExceededError');
  const spies = shelves.map((shelf) => vi.spyOn(shelf, 'write').mockRejectedValue(full));
  expect(await cardsOf(stores)).toEqual(WHOLE);
  for (const spy of spies) spy.mockRestore();

  expect(await cardsOf(stores)).toEqual(WHOLE);
  expect(await database.getAllKeys('vault')).toEqual(['state']);
  expect(await stores.reopen().vault.mayHaveOldKey()).toBe(true);
  await wipe(stores);
  expect(await cardsOf(stores)).toEqual(WHOLE);
});
