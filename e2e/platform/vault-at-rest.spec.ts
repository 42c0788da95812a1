import { join } from 'node:path';
import { call } from '../support/call.ts';
import { fixture } from '../support/fixtures.ts';
import { stopWorker } from '../support/pages.ts';
import { hasKey, salvage } from '../support/salvage.ts';
import { expect, test } from '../support/test.ts';
import { importFile, openManager, passphraseTask } from '../../demo/browser/user.ts';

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

/** Leaves the database as version 0.1.0 did: a device key in it, and a record sealed under that. */
const USE_A_DEVICE_KEY = `(async () => {
  const database = await new Promise((resolve) => { indexedDB.open('cardcase').onsuccess = ({ target }) => resolve(target.result); });
  const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
  const [id, iv, utf8] = ['card/old', crypto.getRandomValues(new Uint8Array(12)), new TextEncoder()];
  const data = await crypto.subtle.encrypt({ name: 'AES-GCM', iv, additionalData: utf8.encode(id) }, key, utf8.encode('{}'));
  const transaction = database.transaction(['vault', 'sealed'], 'readwrite', { durability: 'strict' });
  transaction.objectStore('vault').clear();
  transaction.objectStore('vault').put({ protection: 'device', key }, 'header');
  transaction.objectStore('sealed').put({ id, iv, data });
  await new Promise((resolve) => { transaction.oncomplete = resolve; });
  database.close();
})()`;

test('the key that an earlier version left in the log is erased, and the user is told how to be sure', async ({
  session,
  manager: page,
  profile,
}) => {
  await page.goto(`${session.extension}/icons/icon.svg`);
  await stopWorker(page);
  await page.evaluate(USE_A_DEVICE_KEY);
  const [key = new Uint8Array()] = (await salvage(profile)).keys;
  expect(key).toHaveLength(32);

  const manager = await openManager(session, 'settings');
  await passphraseTask(manager, 'Set passphrase', { next: FIRST });
  await expect(manager.getByText('An earlier version of Cardcase kept a key')).toBeVisible();
  await session.context.close();
  expect(await hasKey(profile, key)).toBe(false);
  expect(await salvage(profile)).toMatchObject({ opened: 0 });
  expect(await salvage(profile, [FIRST])).toMatchObject({ opened: 1 });
});
