import { expect, test } from 'vitest';
import {
  addCard,
  cardsOn,
  editCard,
  joined,
  memoryFolder,
  memoryStorage,
  namesOn,
  newDevice,
  rowsOn,
  syncAll,
} from '../../../e2e/support/sync-devices.ts';
import { toBase64, randomBytes } from '../../core/bytes.ts';
import { unattended } from '../../core/job.ts';
import { installList } from '../../lists/install.ts';
import { loadList } from '../../lists/load.ts';
import { browserPlace } from '../places/browser-storage.ts';
import { noticeOf } from '../stall.ts';
import { withRetired } from './connect.ts';
import { NO_ROOM } from './fit.ts';
import { openSession } from './run.ts';
import { syncStates } from './state.ts';

async function twoCards() {
  const folder = memoryFolder();
  const a = await joined(folder, 'A');
  const b = await joined(folder, 'B');
  const early = new Map(folder.files);
  const id = await addCard(a, 'One');
  await addCard(b, 'Two');
  await syncAll(a, b, a);
  const replace = (files: typeof early) => {
    folder.files.clear();
    for (const [name, bytes] of files) folder.files.set(name, bytes);
  };
  return { folder, a, b, id, early, replace };
}

test('an idle run only lists, and the folder stays small', async () => {
  const { folder, a, b, id } = await twoCards();
  for (let n = 0; n < 25; n++) {
    await editCard(a, id, { [`urn:x:${n}`]: toBase64(randomBytes(900)) });
    await syncAll(a);
  }
  await syncAll(b);
  expect(await cardsOn(b)).toEqual(await cardsOn(a));
  expect(folder.files.size).toBeLessThan(12);
  folder.log.length = 0;
  await syncAll(a, b);
  expect(folder.log).toEqual([
    ['list', 0],
    ['list', 0],
  ]);
});

test('an emptied folder is reported and left alone until the user has it filled', async () => {
  const { folder, a, b } = await twoCards();
  folder.files.clear();
  expect(await a.sync()).toContain('are gone');
  expect(await a.sync()).toContain('are gone');
  expect(folder.files.size).toBe(0);
  expect(await a.sync({ refills: true })).toBeUndefined();
  expect(await namesOn(await joined(folder))).toEqual(['One', 'Two']);
  expect(await b.sync()).toContain('missing');
  await syncAll(b, a);
});

test('a swapped folder is reported, and joining it is a union', async () => {
  const { folder, a, replace } = await twoCards();
  const other = memoryFolder();
  const stranger = await joined(other);
  await addCard(stranger, 'Theirs');
  await syncAll(stranger);
  replace(other.files);
  expect(await a.sync()).toContain('a different sync');
  expect(folder.files).toEqual(other.files);
  await a.join();
  await syncAll(a);
  expect(await namesOn(a)).toEqual(['One', 'Theirs', 'Two']);
});

test('a rolled-back folder is reported on each device, even after a run that nobody watched', async () => {
  const { folder, a, b, early, replace } = await twoCards();
  replace(early);
  await a.sync({ isAsked: false });
  for (const device of [a, b]) expect(await device.sync()).toContain('earlier state');
  await syncAll(a, b, a);
  expect(await namesOn(await joined(folder))).toEqual(['One', 'Two']);
});

test.each(['.key', '.head'])('damage to every %s file is reported and repaired', async (ending) => {
  const { folder, a, b } = await twoCards();
  for (const [name, bytes] of folder.files)
    if (name.endsWith(ending))
      folder.files.set(
        name,
        bytes.map((byte, at) => (at === 70 ? byte ^ 1 : byte)),
      );
  expect(await a.sync()).toContain('damaged');
  await b.sync();
  await syncAll(a, b, a);
  expect(await namesOn(await joined(folder))).toEqual(['One', 'Two']);
});

test('a file under another name is not believed, and the run fails until its device has synced', async () => {
  const { folder, a, b, id } = await twoCards();
  const before = new Map(folder.files);
  await editCard(a, id, {}, 'New');
  await syncAll(a);
  const fresh = [...folder.files.keys()].find((name) => !before.has(name)) ?? '';
  folder.files.set(fresh, [...before.values()].at(-1) ?? new Uint8Array());
  expect(await b.sync()).toContain('from “A” are damaged');
  expect(await b.sync()).toContain('from “A” are damaged');
  expect(await a.sync()).toContain('damaged');
  await syncAll(b);
  expect(await namesOn(b)).toEqual(['New', 'Two']);
});

test('a lost attachment is reported, and sent again by a device that has it', async () => {
  const { folder, a, b } = await twoCards();
  const text = Array.from({ length: 1100 }, (_, n) => `s${n}.example`).join('\n');
  await installList(
    a.apps,
    { name: 'Big', source: { kind: 'file', fileName: 'a' } },
    await loadList({ text }, unattended),
    1,
    unattended,
  );
  await syncAll(a);
  for (const name of folder.files.keys()) if (name.includes('/')) folder.files.delete(name);
  expect(await b.sync()).toContain('Part of a list');
  await syncAll(a, b);
  expect(await rowsOn(b)).toHaveLength(1100);
});

test('a new device that cannot read another never says that it has synced', async () => {
  const { folder } = await twoCards();
  const whole = new Map(folder.files);
  for (const [name, bytes] of whole)
    if (name.endsWith('.head')) folder.files.set(name, bytes.slice(0, 30));
  const c = await newDevice(folder);
  await c.join();
  for (let turn = 0; turn < 3; turn++) expect(await c.sync()).toContain('Unknown device');
  for (const [name, bytes] of whole) folder.files.set(name, bytes);
  await syncAll(c);
  expect(await namesOn(c)).toEqual(['One', 'Two']);
});

test('connecting again to an emptied folder keeps its key', async () => {
  const { folder, a, b } = await twoCards();
  folder.files.clear();
  await a.join();
  await a.sync({ refills: true });
  expect(await b.sync()).toContain('missing');
});

test('nothing is written beside a later format', async () => {
  const { folder, a } = await twoCards();
  folder.files.set('cardcase2-0123456789ab.key', new Uint8Array());
  const before = new Map(folder.files);
  await addCard(a, 'Three');
  expect(await a.sync()).toContain('newer Cardcase');
  expect(folder.files).toEqual(before);
});

test('a wrong or short passphrase is refused', async () => {
  const { folder } = await twoCards();
  await expect((await newDevice(folder)).join('something else')).rejects.toThrow('not the right');
  await expect((await newDevice(memoryFolder())).join('short')).rejects.toThrow('at least 8');
});

test('two devices that start a sync at once settle on one key', async () => {
  const folder = memoryFolder();
  const devices = [await newDevice(folder), await newDevice(folder)];
  for (const [at, device] of devices.entries()) await addCard(device, `${at}`);
  await Promise.all(devices.map((device) => device.join()));
  await syncAll(...devices, ...devices);
  for (const device of devices) expect(await namesOn(device)).toEqual(['0', '1']);
});

test('a profile that is put back to an earlier state goes on as a new device, and loses no edit', async () => {
  const { a, b, id } = await twoCards();
  const names = ['sync', 'sync-items', 'card'];
  const saved = await Promise.all(
    names.map(async (name) => (await a.vault.collection(name).all()).values),
  );
  for (const name of ['Second', 'Third']) await editCard(a, id, {}, name).then(() => syncAll(a, b));
  for (const [at, name] of names.entries()) await a.vault.collection(name).put(saved[at] ?? []);
  await editCard(a, id, {}, 'After');
  await syncAll(a, b, a);
  const [conflict] = (await b.review()).conflicts;
  expect([conflict?.current, conflict?.other].sort()).toEqual(['After', 'Third']);
  expect(await cardsOn(a)).toEqual(await cardsOn(b));
});

test('a retired device stops and keeps its cards, and what it sent stays in the sync', async () => {
  const { folder, a, b } = await twoCards();
  const c = await joined(folder, 'C');
  const { device } = (await openSession(b.syncing)).state.outbox;
  await syncStates(a.vault).put([withRetired((await openSession(a.syncing)).state, device)]);
  await syncAll(a, c);
  expect([...folder.files.keys()].filter((name) => name.includes(device))).toEqual([]);
  await addCard(b, 'Three');
  expect(await b.sync()).toContain('was retired');
  expect(await namesOn(await joined(folder))).toEqual(['One', 'Two']);
  await b.join();
  await syncAll(b, a);
  expect(await namesOn(a)).toEqual(['One', 'Three', 'Two']);
});

test('the browser’s storage takes what fits, names the rest, and leaves room for another device', async () => {
  const place = browserPlace(memoryStorage());
  const a = await joined(place, 'A');
  const drafts = Array.from({ length: 70 }, (_, n) => ({
    name: `Card ${n}`,
    color: '#000',
    claims: { 'urn:x:a': toBase64(randomBytes(1200)) },
  }));
  const image = `data:image/png;base64,${toBase64(randomBytes(9000))}`;
  await a.registry.create([...drafts, { name: 'Pictured', color: '#000', image, claims: {} }]);
  await installList(
    a.apps,
    { name: 'File', source: { kind: 'file', fileName: 'a' } },
    await loadList({ text: 'a.example' }, unattended),
    1,
    unattended,
  );
  await syncAll(a);
  const b = await joined(place, 'B');
  const { unsent, staying } = (await openSession(a.syncing)).state;
  const named = unsent.items.filter(({ reason }) => reason === NO_ROOM).map(({ name }) => name);
  expect(named.length).toBeGreaterThan(0);
  expect([...(await namesOn(b)), ...named].sort()).toEqual(await namesOn(a));
  expect(unsent.items).toContainEqual({
    label: 'Card',
    name: 'Pictured',
    reason: 'It syncs without its picture.',
  });
  expect(staying).toMatchObject([{ name: 'File' }]);

  const id = (await cardsOn(b)).find(({ name }) => name === 'Pictured')?.id ?? '';
  await editCard(b, id, {}, 'Renamed');
  await syncAll(b, a, b);
  expect((await a.registry.get(id)).card).toMatchObject({ name: 'Renamed', image });
});

test('a stall is told of after a failure, or after a day even if the cards are only locked', () => {
  const summary = { since: 0, succeededAt: 0, isFailing: false, questions: 0 };
  expect(noticeOf(summary, 3_600_000, true)).toBeUndefined();
  expect(noticeOf({ ...summary, isFailing: true }, 0, false)?.isStall).toBe(true);
  expect(noticeOf(summary, 3 * 86_400_000, true)?.text).toMatch(/locked.*3 days ago/);
});
