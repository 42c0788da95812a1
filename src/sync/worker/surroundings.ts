/** The browser's stores and network, as a run takes them. */
import browser from 'webextension-polyfill';
import { deriveKeyBytes } from '../../core/passphrase.ts';
import type { SyncedKinds } from '../../platform/synced.ts';
import type { Services } from '../../platform/worker/services.ts';
import { erasuresIn } from '../erasures.ts';
import { browserPlace, type SyncStorage } from '../places/browser-storage.ts';
import { folderPlace } from '../places/folder.ts';
import type { AttachmentCache, Syncing } from '../run/session.ts';

const CACHE = 'sync';
/** A cache takes only web addresses as keys. Nothing is fetched. */
const ADDRESS = 'https://cardcase.invalid/';
const PAUSE_MILLISECONDS = 1500;

const cache: AttachmentCache = {
  async names() {
    const requests = (await caches.has(CACHE)) ? await (await caches.open(CACHE)).keys() : [];
    return requests.map(({ url }) => url.slice(ADDRESS.length));
  },
  async get(name) {
    const response = await caches
      .match(ADDRESS + name, { cacheName: CACHE })
      .catch(() => undefined);
    const bytes = await response?.arrayBuffer().catch(() => undefined);
    return bytes && new Uint8Array(bytes);
  },
  put: async (name, sealed) => (await caches.open(CACHE)).put(ADDRESS + name, new Response(sealed)),
  async remove(name) {
    await (await caches.open(CACHE)).delete(ADDRESS + name);
  },
};

export const syncStorage: SyncStorage = {
  get: () => browser.storage.sync.get(null),
  set: (values) => browser.storage.sync.set(values),
  remove: (keys) => browser.storage.sync.remove(keys),
};

export function surroundings(
  { vault, settings, now, fetch }: Services,
  kinds: SyncedKinds,
): Syncing {
  return {
    ...{ vault, kinds, now, cache, derive: deriveKeyBytes, erasures: erasuresIn(settings) },
    pause: () => new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS)),
    placeAt: (address) =>
      address.kind === 'browser'
        ? browserPlace(syncStorage)
        : folderPlace(fetch, address.url, address.login),
  };
}
