import type { SearchServices } from '../../search/worker/services.ts';
import type { ListApp } from '../list.ts';
import type { AppStore } from '../store.ts';
import { openAppStore } from './store.ts';

export interface ListServices extends SearchServices {
  apps: AppStore<ListApp>;
}

export function withLists<Base extends SearchServices>(base: Base): Base & ListServices {
  const apps = openAppStore<ListApp>(base.database);
  base.onReload(apps.reload);
  return { ...base, apps };
}
