import type { Database } from './schema.ts';

export interface Settings {
  /** `new` until the welcome view has been opened by itself once. */
  welcome: 'new' | 'shown' | 'dismissed';
}

const defaults: Settings = { welcome: 'new' };

export interface SettingsStore {
  get: <K extends keyof Settings>(name: K) => Promise<Settings[K]>;
  set: <K extends keyof Settings>(name: K, value: Settings[K]) => Promise<void>;
}

export function openSettings(database: Database): SettingsStore {
  return {
    get: async (name) =>
      ((await database.get('settings', name)) as Settings[typeof name] | undefined) ??
      defaults[name],
    set: async (name, value) => {
      await database.put('settings', value, name);
    },
  };
}
