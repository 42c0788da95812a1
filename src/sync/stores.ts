import type { ListApp } from '../apps/app.ts';
import type { ScriptStores } from '../apps/stores.ts';
import type { PinStore } from '../cards/pins.ts';
import type { AppStore } from '../lists/store.ts';
import type { SettingsStore } from '../platform/settings.ts';
import type { Vault } from '../platform/vault.ts';

/** Everything that a backup is made from and restored to. */
export interface Stores extends ScriptStores {
  apps: AppStore<ListApp>;
  settings: SettingsStore;
  pins: PinStore;
  vault: Vault;
}
