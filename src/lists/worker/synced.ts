import { announce } from '../../platform/worker/announce.ts';
import type { SyncedKind } from '../../platform/synced.ts';
import { syncedLists, type KeptList } from '../synced-lists.ts';
import type { ListServices } from './services.ts';
import { refreshDueLists, scheduleRefresh } from './subscriptions.ts';

export function listKind(services: ListServices): SyncedKind<KeptList> {
  const kind = syncedLists(services);
  let refreshing: Promise<void> = Promise.resolve();
  return {
    ...kind,
    async commit(changes, alongside) {
      await services.index.during(() => kind.commit(changes, alongside));
      // Pages ask the worker until the index is whole, which takes long for a large list.
      services.index.rebuild().catch(console.warn);
      announce('apps');
      if (changes[0].after.app.source.kind !== 'subscription') return;
      await scheduleRefresh(services);
      // The sync does not wait for somebody else's server.
      refreshing = refreshing.then(() => refreshDueLists(services)).catch(console.warn);
    },
  };
}
