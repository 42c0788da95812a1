import { notInstalled } from '../../platform/installed.ts';
import type { Database } from '../../platform/schema.ts';
import { atomically, type Transaction } from '../../platform/worker/store/database.ts';
import type { AppStore } from '../store.ts';
import { editPages, pagesOf, readPages, scanPages, writePages } from './list-pages.ts';

export function openAppStore<App extends { id: string }>(database: Database): AppStore<App> {
  const both = ['apps', 'listPages'] as const;
  const found = (app: unknown): App => (app ?? notInstalled()) as App;
  // Every look-up starts with the apps, and only this worker writes them.
  let cached: Promise<unknown[]> | undefined;
  const write = (transaction: Transaction, work: () => Promise<void>): Promise<void> =>
    atomically(transaction, work).finally(() => (cached = undefined));

  return {
    all: async () => [...(await (cached ??= database.getAll('apps')))] as App[],
    reload: () => (cached = undefined),

    update(id, change) {
      const transaction = database.transaction('apps', 'readwrite');
      return write(transaction, async () => {
        await transaction.store.put(change(found(await transaction.store.get(id))));
      });
    },

    saveList(id, make, entries, job) {
      const transaction = database.transaction(both, 'readwrite');
      const apps = transaction.objectStore('apps');
      return write(transaction, async () => {
        await apps.put(make((await apps.get(id)) as App | undefined));
        await writePages(transaction.objectStore('listPages'), id, entries, job);
      });
    },

    listWrite: (app, entries, job) => async (transaction) => {
      // A read that starts from now on waits for this transaction.
      cached = undefined;
      await transaction.objectStore('apps').put(app);
      await writePages(transaction.objectStore('listPages'), app.id, entries, job);
    },

    editList(id, change, update) {
      const transaction = database.transaction(both, 'readwrite');
      const apps = transaction.objectStore('apps');
      return write(transaction, async () => {
        const outcome = await editPages(transaction.objectStore('listPages'), id, change);
        await apps.put(update(found(await apps.get(id)), outcome));
      });
    },

    editWrite: (app, change) => async (transaction) => {
      cached = undefined;
      await transaction.objectStore('apps').put(app);
      await editPages(transaction.objectStore('listPages'), app.id, change);
    },

    entriesFrom: (id, start) => scanPages(database, id, start),

    readLists() {
      const { store } = database.transaction('listPages');
      return (id) => readPages(store, id);
    },

    erase(id) {
      const transaction = database.transaction(both, 'readwrite');
      return write(transaction, async () => {
        await transaction.objectStore('apps').delete(id);
        await transaction.objectStore('listPages').delete(pagesOf(id));
      });
    },
  };
}
