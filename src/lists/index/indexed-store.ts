import type { ListApp } from '../list.ts';
import type { AppStore } from '../store.ts';
import type { IndexKeeper } from './keeper.ts';

/** A change to a large list does not wait for its index. Pages ask the worker until that is whole. */
const EDIT_WAITS_MILLISECONDS = 500;

/** The store, with the index kept in step. `listWrite` and `editWrite` are part of a wider change, which must see to that. */
export function indexedStore(store: AppStore<ListApp>, index: IndexKeeper): AppStore<ListApp> {
  // The change itself is saved, and the next search or start tries again.
  const rebuild = (): Promise<void> => index.rebuild().catch(console.warn);

  async function edit(work: () => Promise<void>): Promise<void> {
    await index.during(work);
    await Promise.race([
      rebuild(),
      new Promise((resolve) => setTimeout(resolve, EDIT_WAITS_MILLISECONDS)),
    ]);
  }

  return {
    ...store,
    update: (...given) => edit(() => store.update(...given)),
    editList: (...given) => edit(() => store.editList(...given)),
    erase: (id) => edit(() => store.erase(id)),
    saveList: (...given) => edit(() => store.saveList(...given)),
  };
}
