import type { ListApp } from '../apps/app.ts';
import type { ScriptStores } from '../apps/stores.ts';
import type { AppStore } from '../lists/worker/store.ts';
import type { SettingsStore } from '../platform/worker/store/settings.ts';
import type { Vault } from '../platform/worker/store/vault.ts';
import type { PinStore } from '../cards/pins.ts';

/** Everything that a backup is made from and restored to. */
export interface Stores extends ScriptStores {
  apps: AppStore<ListApp>;
  settings: SettingsStore;
  pins: PinStore;
  vault: Vault;
}
