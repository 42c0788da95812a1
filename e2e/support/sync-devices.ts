/** Devices for unit tests of sync: the real stores, with a folder in memory and a quick key derivation. */
import { createHash } from 'node:crypto';
import { syncedScripts } from '../../src/apps/synced-scripts.ts';
import type { Entry } from '../../src/cards/entry.ts';
import { syncedCards } from '../../src/cards/synced-cards.ts';
import type { Claims } from '../../src/core/claims.ts';
import { isPresent } from '../../src/core/removal.ts';
import { findRows } from '../../src/lists/rows.ts';
import { syncedLists } from '../../src/lists/synced-lists.ts';
import { anyKind } from '../../src/platform/synced.ts';
import { erasuresIn, noteErased } from '../../src/sync/erasures.ts';
import type { Bytes } from '../../src/sync/format/sync-key.ts';
import { openLedger } from '../../src/sync/merge/ledger.ts';
import { answer, reviewOf, type Review, type Reviewing } from '../../src/sync/merge/review.ts';
import type { SyncStorage } from '../../src/sync/places/browser-storage.ts';
import type { Place } from '../../src/sync/places/place.ts';
import { connect } from '../../src/sync/run/connect.ts';
import { openSession, runSync, type RunOptions } from '../../src/sync/run/run.ts';
import type { Syncing } from '../../src/sync/run/session.ts';
import { writerOf } from '../../src/sync/run/state.ts';
import { newStores, type TestStores } from './stores.ts';

export const SYNC_PASSPHRASE = 'correct horse';

export interface MemoryFolder extends Place {
  files: Map<string, Bytes>;
  /** Each request, with the bytes of the file that it moved. */
  log: [method: string, bytes: number][];
}

export function memoryFolder(files = new Map<string, Bytes>()): MemoryFolder {
  const log: MemoryFolder['log'] = [];
  const stampOf = (bytes: Bytes): string => createHash('md5').update(bytes).digest('hex');
  function logged<Value>(method: string, value: Value, bytes = 0): Promise<Value> {
    log.push([method, bytes]);
    return Promise.resolve(value);
  }
  return {
    ...{ files, log, label: 'the sync folder' },
    list: () =>
      logged(
        'list',
        [...files].flatMap(([name, bytes]) =>
          name.includes('/') ? [] : { name, stamp: stampOf(bytes) },
        ),
      ),
    read: (name) => logged('read', files.get(name), files.get(name)?.length),
    write(name, bytes) {
      files.set(name, bytes);
      return logged('write', stampOf(bytes), bytes.length);
    },
    remove: (name) => logged('remove', void files.delete(name)),
  };
}

/** With the browsers' quotas. */
export function memoryStorage(): SyncStorage {
  let stored: Record<string, string> = {};
  return {
    get: () => Promise.resolve(stored),
    set(values) {
      const next = { ...stored, ...values };
      const sizes = Object.entries(next).map(([key, value]) => key.length + value.length + 2);
      if (Math.max(...sizes) > 8192 || sizes.reduce((a, b) => a + b) > 102_400)
        return Promise.reject(new Error('QUOTA_BYTES quota exceeded'));
      stored = next;
      return Promise.resolve();
    },
    remove(keys) {
      stored = Object.fromEntries(Object.entries(stored).filter(([key]) => !keys.includes(key)));
      return Promise.resolve();
    },
  };
}

export interface Device extends TestStores {
  syncing: Syncing;
  join: (passphrase?: string) => Promise<void>;
  /** As by "Sync now". Gives what the user is told, if it is not success. */
  sync: (options?: RunOptions) => Promise<string | undefined>;
  review: () => Promise<Review>;
  reviewing: () => Promise<Reviewing>;
}

export async function newDevice(
  place: Place,
  name = 'A device',
  given?: TestStores,
): Promise<Device> {
  const stores = given ?? (await newStores());
  const cached = new Map<string, Bytes>();
  const syncing: Syncing = {
    vault: stores.vault,
    now: stores.now,
    kinds: {
      card: anyKind(syncedCards(stores)),
      list: anyKind(syncedLists(stores)),
      app: anyKind(syncedScripts(stores)),
    },
    placeAt: () => place,
    erasures: erasuresIn(stores.settings),
    derive: (passphrase) => Promise.resolve(createHash('sha256').update(passphrase).digest()),
    pause: () => new Promise((resolve) => setTimeout(resolve)),
    cache: {
      names: () => Promise.resolve([...cached.keys()]),
      get: (one) => Promise.resolve(cached.get(one)),
      put: (one, sealed) => Promise.resolve(void cached.set(one, sealed)),
      remove: (one) => Promise.resolve(void cached.delete(one)),
    },
  };
  return {
    ...stores,
    syncing,
    join: (passphrase = SYNC_PASSPHRASE) =>
      connect(syncing, { address: { kind: 'browser' }, passphrase, name }),
    async sync(options) {
      const { state } = await runSync(syncing, { isAsked: true, ...options });
      return (state.failure ?? state.fault)?.message;
    },
    review: async () => reviewOf({ kinds: syncing.kinds, ledger: await openLedger(stores.vault) }),
    async reviewing() {
      const session = await openSession(syncing);
      return { ...session, writer: writerOf(session.state) };
    },
  };
}

/** Runs each in turn, and throws if a run fails. */
export async function syncAll(...devices: Device[]): Promise<void> {
  for (const device of devices) {
    const failure = await device.sync();
    if (failure) throw new Error(failure);
  }
}

export async function joined(place: Place, name?: string): Promise<Device> {
  const device = await newDevice(place, name);
  await device.join();
  await syncAll(device);
  return device;
}

export async function addCard(
  { registry }: TestStores,
  name: string,
  claims: Claims = {},
): Promise<string> {
  const [id = ''] = await registry.create([{ name, color: '#000000', claims }]);
  return id;
}

export async function editCard(
  { registry }: TestStores,
  id: string,
  claims: Claims,
  name?: string,
): Promise<void> {
  const { card, provider, revision } = await registry.get(id);
  const all = { ...provider.claims(card), ...claims };
  await registry.edit(id, revision, { name: name ?? card.name, color: card.color, claims: all });
}

/** As Recently deleted does it. */
export function eraseCard({ settings, registry }: TestStores, id: string): Promise<void> {
  return noteErased(settings, [id], () => registry.erase(id));
}

export async function cardsOn({ registry }: TestStores): Promise<Entry['card'][]> {
  const { entries } = await registry.list();
  return entries.map(({ card }) => card).sort((a, b) => a.id.localeCompare(b.id));
}

export async function namesOn(stores: TestStores): Promise<string[]> {
  return (await cardsOn(stores)).map(({ name }) => name).sort();
}

/** Each list's rows, as `<list>: <site> <note>`. */
export async function rowsOn({ apps }: TestStores): Promise<string[]> {
  const all: string[] = [];
  for (const { id, name, rowCount } of (await apps.all()).filter(isPresent)) {
    const { rows } = await findRows(apps, id, '', '', Infinity);
    if (rows.length !== rowCount) throw new Error(`“${name}” has miscounted its rows.`);
    all.push(...rows.map(({ site, phone, note }) => `${name}: ${site || phone} ${note}`));
  }
  return all.sort();
}

/** Two devices that share one card. */
export async function pair(): Promise<{ folder: MemoryFolder; a: Device; b: Device; id: string }> {
  const folder = memoryFolder();
  const a = await joined(folder, 'A');
  const id = await addCard(a, 'Home', { 'urn:x:city': 'Oslo', 'urn:x:mail': 'a@example.org' });
  await syncAll(a);
  const b = await joined(folder, 'B');
  return { folder, a, b, id };
}

/** Answers all that waits, and syncs. */
export async function agree(device: Device, isYes = true): Promise<void> {
  await answer(await device.reviewing(), (await device.review()).waiting, isYes);
  await syncAll(device);
}
