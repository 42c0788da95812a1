import { isPastUndo, isPresent } from '../core/removal.ts';
import type { AppStore } from '../store/apps.ts';
import type { App } from './app.ts';

/** Oldest first. */
export async function installedApps(store: AppStore<App>): Promise<App[]> {
  return (await store.all()).filter(isPresent).sort((a, b) => a.installedAt - b.installedAt);
}

export async function eraseRemovedApps(store: AppStore<App>, now: number): Promise<void> {
  for (const app of await store.all()) {
    if (isPastUndo(app, now)) await store.erase(app.id);
  }
}
