import type { Write } from './database.ts';
import type { Database } from './schema.ts';

export interface Settings {
  /** `new` until the welcome view has been opened by itself once. */
  welcome: 'new' | 'shown' | 'dismissed';
  /** How long the vault stays unlocked without use. 0 for as long as the browser runs. */
  idleMinutes: number;
  /** When the newest backup that this profile knows of was made. */
  backedUpAt: number;
  /** No reminder to back up before this time. */
  remindAfter: number;
}

export const defaultSettings: Settings = {
  welcome: 'new',
  idleMinutes: 15,
  backedUpAt: 0,
  remindAfter: 0,
};

export interface SettingsStore {
  get: <K extends keyof Settings>(name: K) => Promise<Settings[K]>;
  set: <K extends keyof Settings>(name: K, value: Settings[K]) => Promise<void>;
}

export function settingWrite<K extends keyof Settings>(name: K, value: Settings[K]): Write {
  return (transaction) => transaction.objectStore('settings').put(value, name);
}

export function openSettings(database: Database): SettingsStore {
  return {
    get: async (name) =>
      ((await database.get('settings', name)) as Settings[typeof name] | undefined) ??
      defaultSettings[name],
    set: async (name, value) => {
      await database.put('settings', value, name);
    },
  };
}
