import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { standIn } from '../../e2e/support/stand-in.ts';
import { newStores } from '../../e2e/support/stores.ts';
import { readContents } from './contents.ts';
import { needsBackup } from './reminder.ts';
import { isBackupDue, runBackup, scheduleStatus, setSchedule, stopSchedule } from './schedule.ts';
import { webdavDestination } from './webdav.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const PASSPHRASE = 'for the backups';

/** A profile with one card and a daily backup, to a folder that holds one that the user made. */
async function scheduled() {
  const files = new Map([['/Backup%201960.cardcase', Buffer.alloc(1)]]);
  const server: { refuses?: [method: string, status: number]; spoils?: boolean } = {};
  const origin = await standIn(async (request, response) => {
    const [{ method, url = '' }, body] = [request, await buffer(request)];
    if (server.refuses && server.refuses[0] === method)
      return response.writeHead(server.refuses[1]).end();
    if (method === 'PUT') files.set(url, server.spoils ? body.fill(0, body.length - 9) : body);
    if (method === 'DELETE') files.delete(url);
    return response.end(method === 'GET' ? files.get(url) : '');
  });
  const stores = await newStores();
  await stores.registry.create([{ name: 'Card', color: '#000', claims: {} }]);
  await setSchedule(stores, { to: 'webdav', days: 1 }, PASSPHRASE);
  const destination = webdavDestination(fetch, { id: 'place', url: `${origin}/` });
  /** Whether it tried. */
  async function after(time: number) {
    stores.world.time += time;
    const isDue = await isBackupDue(stores);
    if (isDue) await runBackup(stores, () => Promise.resolve(destination));
    return isDue;
  }
  const problem = async () => (await scheduleStatus(stores))?.problem;
  return { files, server, stores, after, problem };
}

test('one backup a day, of which the last ten stay, even if the clock goes back', async () => {
  const { files, server, stores, after, problem } = await scheduled();
  stores.world.time += 1000 * DAY;
  expect([await after(0), await after(23 * HOUR), await after(HOUR)]).toEqual([true, false, true]);
  for (let day = 0; day < 8; day++) await after(DAY);
  const before = [...files.keys()];
  server.refuses = ['DELETE', 423];
  expect([await after(-500 * DAY), files.size, await problem()]).toEqual([true, 12, undefined]);
  server.refuses = undefined;
  await after(DAY);
  expect([...files.keys()].slice(0, -2)).toEqual(before.toSpliced(1, 2));

  const newest = new Blob([...files.values()].slice(-1));
  expect((await readContents(await newStores(), newest, PASSPHRASE)).entries).toHaveLength(1);
  expect(JSON.stringify(await stores.vault.collection('backup-schedule').all())).not.toContain(
    PASSPHRASE,
  );
  await stopSchedule(stores);
  expect([await after(DAY), await scheduleStatus(stores), files.size]).toEqual([
    false,
    undefined,
    11,
  ]);
});

test('a backup that does not come back whole does not count, and is tried again', async () => {
  const { files, server, stores, after, problem } = await scheduled();
  const isNeeded = async () => needsBackup(stores, (await stores.registry.list()).entries);
  server.spoils = true;
  await after(0);
  expect([await problem(), await isNeeded(), files.size]).toEqual([
    expect.stringContaining('did not keep the whole'),
    true,
    1,
  ]);
  Object.assign(server, { spoils: false, refuses: ['GET', 500] });
  expect([await after(60_000), await after(HOUR)]).toEqual([false, true]);
  expect(await problem()).toContain('could not be read back');
  server.refuses = ['PUT', 401];
  expect([await after(HOUR), await after(HOUR)]).toEqual([true, false]);
  server.refuses = undefined;
  await after(DAY);
  expect([await problem(), await isNeeded(), files.size]).toEqual([undefined, false, 2]);
});

test('it waits for locked cards and says so, and ends when they are erased', async () => {
  const { stores, after, problem } = await scheduled();
  await after(0);
  await stores.vault.setPassphrase('', 'for the vault');
  await stores.vault.lock();
  expect(await problem()).toBeUndefined();
  expect([await after(DAY), await problem()]).toEqual([false, expect.stringContaining('unlock')]);
  await stores.vault.unlock('for the vault');
  expect([await after(0), await problem()]).toEqual([true, undefined]);
  await stores.vault.erase();
  expect([await after(DAY), await stores.settings.get('backupDueAt')]).toEqual([false, 0]);
});
