/** The browser's stores beside the database. Content scripts can reach only the marker. */
import browser from 'webextension-polyfill';
import type { Places } from './store/copying.ts';
import type { Shelf } from './store/shelf.ts';

const VAULT = 'vault';

async function directory(folder?: string, create = false): Promise<FileSystemDirectoryHandle> {
  const root = await navigator.storage.getDirectory();
  const vault = await root.getDirectoryHandle(VAULT, { create: true });
  return folder === undefined ? vault : vault.getDirectoryHandle(folder, { create });
}

/** The extension's private file system. */
const files: Shelf = {
  async folders() {
    const names = [];
    for await (const name of (await directory()).keys()) names.push(name);
    return names;
  },
  async read(folder, name) {
    try {
      const file = await (await (await directory(folder)).getFileHandle(name)).getFile();
      return new Uint8Array(await file.arrayBuffer());
    } catch (error) {
      if (error instanceof Error && error.name === 'NotFoundError') return undefined;
      throw error;
    }
  },
  async write(folder, name, content) {
    const file = await (await directory(folder, true)).getFileHandle(name, { create: true });
    const stream = await file.createWritable();
    await stream.write(await content.arrayBuffer());
    await stream.close();
  },
  remove: async (folder) => (await directory()).removeEntry(folder, { recursive: true }),
};

const cacheOf = (folder: string): string => `${VAULT}/${folder}`;
/** A cache takes only web addresses as keys. Nothing is fetched. */
const addressOf = (name: string): string => `https://cardcase.invalid/${name}`;

/** Cache storage, which shares no file with the file system or the database. */
const cached: Shelf = {
  folders: async () =>
    (await caches.keys())
      .filter((name) => name.startsWith(cacheOf('')))
      .map((name) => name.slice(cacheOf('').length)),
  async read(folder, name) {
    const response = await caches.match(addressOf(name), { cacheName: cacheOf(folder) });
    return response && new Uint8Array(await response.arrayBuffer());
  },
  async write(folder, name, content) {
    const response = new Response(await content.arrayBuffer());
    await (await caches.open(cacheOf(folder))).put(addressOf(name), response);
  },
  async remove(folder) {
    // A deleted cache keeps its files until nothing refers to it, but a deleted entry does not.
    const cache = await caches.open(cacheOf(folder));
    for (const request of await cache.keys()) await cache.delete(request);
    await caches.delete(cacheOf(folder));
  },
};

const MARKER = 'hasCards';

export const browserPlaces: Pick<Places, 'shelves' | 'marker'> = {
  shelves: [files, cached],
  marker: {
    get: () =>
      browser.storage.local.get(MARKER).then(
        (stored) => stored[MARKER] === true,
        () => false,
      ),
    // Cards work without it, so damage to its store must not stop a write.
    set: (hasCards) => browser.storage.local.set({ [MARKER]: hasCards }).catch(() => undefined),
  },
};

interface Bucket {
  indexedDB: IDBFactory;
}

interface Buckets {
  open: (name: string, options: { persisted: boolean }) => Promise<Bucket>;
}

/** Kept, since a database stops answering once its bucket has been garbage-collected. */
let spare: Bucket | undefined;

/** Chromium's storage buckets each have database files of their own. */
export async function spareDatabases(): Promise<IDBFactory | undefined> {
  const { storageBuckets } = navigator as { storageBuckets?: Buckets };
  // With no sign of a vault to recover, an empty database would pass for a new profile.
  if ((await files.folders()).length === 0 && !(await browserPlaces.marker.get())) return undefined;
  spare ??= await storageBuckets?.open('spare', { persisted: true });
  return spare?.indexedDB;
}
