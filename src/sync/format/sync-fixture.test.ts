import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { memoryFolder, newDevice, rowsOn, syncAll } from '../../../e2e/support/sync-devices.ts';
import { deriveKeyBytes } from '../../core/passphrase.ts';
import { answer } from '../merge/review.ts';

const FIXTURE = new URL('../../../e2e/fixtures/sync/1/', import.meta.url);

test('a folder of format 1 opens whole', async () => {
  const names = readdirSync(FIXTURE, { recursive: true, encoding: 'utf8' }).filter(
    (name) => !name.endsWith('attachments'),
  );
  const files = names.map(
    (name) => [name, new Uint8Array(readFileSync(new URL(name, FIXTURE)))] as const,
  );
  const device = await newDevice(memoryFolder(new Map(files)));
  device.syncing.derive = deriveKeyBytes;
  await device.join();
  await syncAll(device);
  const { waiting, conflicts } = await device.review();
  expect(conflicts.flatMap(({ current, other }) => [current, other]).sort()).toEqual([
    'By Desk',
    'By Laptop',
  ]);
  await answer(await device.reviewing(), waiting, true);
  await syncAll(device);

  const { entries } = await device.registry.list();
  expect(entries).toHaveLength(21);
  expect(entries.find(({ policy }) => policy === 'Never')).toMatchObject({
    card: { masterKey: 'A'.repeat(43), claims: { 'urn:x:address': { city: 'Oslo' } } },
    accessList: ['shop.example'],
    accessed: [{ origin: 'https://shop.example' }],
  });
  expect(await device.registry.removed()).toMatchObject([{ card: { name: 'Deleted' } }]);
  const rows = await rowsOn(device);
  expect([rows.length, ...rows.filter((row) => !row.endsWith('Row'))]).toEqual([
    1101,
    'Big: s1.example Edited',
    'My notes: a.example A note',
  ]);
  expect((await device.apps.all()).map(({ name }) => name)).toContain('Fetched');
  const [app] = await device.scripts.all();
  expect([app?.name, ...(await device.appData.get(app?.id ?? ''))]).toEqual([
    'Counter',
    ['count', 3],
  ]);
});
