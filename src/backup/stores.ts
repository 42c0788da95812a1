import type { App } from '../apps/app.ts';
import type { Registry } from '../cards/registry.ts';
import type { AppStore } from '../store/apps.ts';
import type { SettingsStore } from '../store/settings.ts';

/** Everything that a backup is made from and restored to. */
export interface Stores {
  registry: Registry;
  apps: AppStore<App>;
  settings: SettingsStore;
  now: () => number;
}
