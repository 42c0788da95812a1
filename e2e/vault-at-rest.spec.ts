import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { call } from './support/call.ts';
import { fixture } from './support/fixtures.ts';
import { hasKey, salvage } from './support/salvage.ts';
import { loadDatabase, STORED, STORED_PASSPHRASE } from './support/stored.ts';
import { expect, test } from './support/test.ts';
import { importFile, openManager } from './support/user.ts';

const [FIRST, SECOND] = ['the first passphrase', 'the second passphrase'];

test('nothing in the profile opens a card without the passphrase in force', async ({
  session,
  manager,
  profile,
}) => {
  const set = (current: string, next?: string) =>
    call(manager, 'vault.setPassphrase', { current, next });
  await importFile(manager, fixture('three-cards.vcf'));

  await test.step('with no passphrase the files do open the cards', async () => {
    expect(await salvage(profile)).toMatchObject({ found: 3, opened: 3 });
    // The database's own records are among those tried, and not only the second copy's.
    expect(await salvage(join(profile, 'Default', 'IndexedDB'))).toMatchObject({ found: 3 });
  });
  await test.step('set', async () => {
    await set('', FIRST);
    expect(await salvage(profile)).toMatchObject({ found: 3, opened: 0 });
    expect(await salvage(profile, [FIRST])).toMatchObject({ opened: 3 });
  });
  await test.step('changed', async () => {
    await set(FIRST, SECOND);
    expect(await salvage(profile, [FIRST])).toMatchObject({ found: 3, opened: 0 });
  });
  await test.step('removed and set again', async () => {
    await set(SECOND);
    expect(await salvage(profile)).toMatchObject({ opened: 3 });
    await set('', FIRST);
    expect(await salvage(profile, [SECOND])).toMatchObject({ found: 3, opened: 0 });
    expect(await call(manager, 'vault.status')).toMatchObject({ mayHaveOldKey: false });
  });
  await test.step('erased', async () => {
    await call(manager, 'vault.erase');
    await session.context.close();
    expect(await salvage(profile, [FIRST])).toMatchObject({ opened: 0 });
  });
});

/** As version 0.1.0 did before a passphrase was set: a device key and a card, both overwritten since. */
const USE_A_DEVICE_KEY = `(async () => {
  const done = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });
  const database = await done(indexedDB.open('cardcase'));
  const write = (name, work) => new Promise((resolve) => {
    const transaction = database.transaction(name, 'readwrite', { durability: 'strict' });
    work(transaction.objectStore(name));
    transaction.oncomplete = resolve;
  });
  const header = await done(database.transaction('vault').objectStore('vault').get('header'));
  const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt']);
  const [id, iv, utf8] = ['card/old', crypto.getRandomValues(new Uint8Array(12)), new TextEncoder()];
  const data = await crypto.subtle.encrypt({ name: 'AES-GCM', iv, additionalData: utf8.encode(id) }, key, utf8.encode('{}'));
  await write('vault', (store) => store.put({ protection: 'device', key }, 'header'));
  await write('sealed', (store) => store.put({ id, iv, data }));
  await write('sealed', (store) => store.delete(id));
  await write('vault', (store) => store.put(header, 'header'));
  database.close();
})()`;

test('the key that an earlier version left in the log is erased, or else the user is told', async ({
  session,
  manager: page,
  profile,
}) => {
  const dump = readFileSync(join(STORED, '1', 'database.json'), 'utf8');
  const advice = 'An earlier version of Cardcase kept a key';
  await loadDatabase(session, page, dump);
  await page.evaluate(USE_A_DEVICE_KEY);
  const [key = new Uint8Array()] = (await salvage(profile)).keys;
  expect(key).toHaveLength(32);

  let manager = await openManager(session, 'settings');
  await expect(manager.getByText('Your cards are locked').first()).toBeVisible();
  expect(await hasKey(profile, key)).toBe(false);
  expect(await salvage(profile)).toMatchObject({ opened: 0 });
  await expect(manager.getByText(advice)).toBeHidden();
  await manager.close();

  await test.step('a database too large to be sure of', async () => {
    await loadDatabase(session, page, dump);
    await page.evaluate(`new Promise((resolve) => {
      indexedDB.open('cardcase').onsuccess = ({ target: { result } }) => {
        const transaction = result.transaction('scriptParts', 'readwrite');
        for (let part = 0; part < 80; part++)
          transaction.objectStore('scriptParts').put(crypto.getRandomValues(new Uint8Array(50_000)), ['bulk', String(part)]);
        transaction.oncomplete = () => resolve(result.close());
      };
    })`);
    manager = await openManager(session, 'settings');
    await call(manager, 'vault.unlock', { passphrase: STORED_PASSPHRASE });
    await expect(manager.getByText(advice)).toBeVisible();
  });
});
