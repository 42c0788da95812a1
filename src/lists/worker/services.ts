import type { Services } from '../../platform/worker/services.ts';
import type { ListApp } from '../list.ts';
import type { AppStore } from '../store.ts';
import { openAppStore } from './store.ts';

export interface ListServices extends Services {
  apps: AppStore<ListApp>;
}

export function withLists<Base extends Services>(base: Base): Base & ListServices {
  const apps = openAppStore<ListApp>(base.database);
  base.onReload(apps.reload);
  return { ...base, apps };
}
