import { CardcaseError } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import { atomically } from './database.ts';
import { pagesOf, readPages, writePages, type ListReader } from './list-pages.ts';
import type { Database } from './schema.ts';

/** Apps and their list entries. They are outside the vault, so that annotation never waits on it. */
export interface AppStore<App> {
  all: () => Promise<App[]>;
  update: (id: string, change: (app: App) => App) => Promise<void>;
  /** Writes an app and replaces its entries, both or neither. `make` gets the stored app, if any. */
  saveList: (
    id: string,
    make: (stored: App | undefined) => App,
    entries: readonly string[],
    job: Job,
  ) => Promise<void>;
  /** Readers that share one transaction: await nothing but them while they are in use. */
  readLists: () => (id: string) => ListReader;
  erase: (id: string) => Promise<void>;
}

export function openAppStore<App extends { id: string }>(database: Database): AppStore<App> {
  const both = ['apps', 'listPages'] as const;
  return {
    all: async () => (await database.getAll('apps')) as App[],

    update(id, change) {
      const transaction = database.transaction('apps', 'readwrite');
      return atomically(transaction, async () => {
        const app = (await transaction.store.get(id)) as App | undefined;
        if (!app) throw new CardcaseError('not-found', 'That app is no longer installed.');
        await transaction.store.put(change(app));
      });
    },

    saveList(id, make, entries, job) {
      const transaction = database.transaction(both, 'readwrite');
      const apps = transaction.objectStore('apps');
      return atomically(transaction, async () => {
        await apps.put(make((await apps.get(id)) as App | undefined));
        await writePages(transaction.objectStore('listPages'), id, entries, job);
      });
    },

    readLists() {
      const { store } = database.transaction('listPages');
      return (id) => readPages(store, id);
    },

    erase(id) {
      const transaction = database.transaction(both, 'readwrite');
      return atomically(transaction, async () => {
        await transaction.objectStore('apps').delete(id);
        await transaction.objectStore('listPages').delete(pagesOf(id));
      });
    },
  };
}
