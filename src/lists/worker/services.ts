import type { SearchServices } from '../../search/worker/services.ts';
import { tellSearchPages } from '../../search/worker/tell-pages.ts';
import { indexedStore } from '../index/indexed-store.ts';
import { openIndex, type IndexKeeper } from '../index/keeper.ts';
import type { ListApp } from '../list.ts';
import type { AppStore } from '../store.ts';
import { openAppStore } from './store.ts';

export interface ListServices extends SearchServices {
  apps: AppStore<ListApp>;
  index: IndexKeeper;
}

export function withLists<Base extends SearchServices>(base: Base): Base & ListServices {
  const apps = openAppStore<ListApp>(base.database);
  const index = openIndex({
    apps,
    engines: base.engines.all,
    storage: chrome.storage.local,
    onChange: ({ engines }) => void tellSearchPages(engines, { event: 'changed', topic: 'apps' }),
    onWhole: async (root) => (await import('./extras.ts')).registerExtras(root).catch(console.warn),
  });
  base.onReload(apps.reload);
  return { ...base, apps: indexedStore(apps, index), index };
}
