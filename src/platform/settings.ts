import type { Database, Write } from './schema.ts';

export interface Settings {
  /** `new` until the welcome view has been opened by itself once. */
  welcome: 'new' | 'shown' | 'dismissed';
  /** How long the vault stays unlocked without use. 0 for as long as the browser runs. */
  idleMinutes: number;
  /** When the newest backup that this profile knows of was made. */
  backedUpAt: number;
  /** No reminder to back up before this time. */
  remindAfter: number;
  /** Set by restoring a backup whose cards had a passphrase, until the user has answered. */
  offerPassphrase: boolean;
  /** When the next automatic backup is due, or 0 if there are none. It can be read while locked. */
  backupDueAt: number;
  /** The user's engine definitions. `search/store.ts` knows their shape. */
  engines: unknown[];
}

export const defaultSettings: Settings = {
  welcome: 'new',
  idleMinutes: 15,
  backedUpAt: 0,
  remindAfter: 0,
  offerPassphrase: false,
  backupDueAt: 0,
  engines: [],
};

export interface SettingsStore {
  get: <K extends keyof Settings>(name: K) => Promise<Settings[K]>;
  set: <K extends keyof Settings>(name: K, value: Settings[K]) => Promise<void>;
  /** The same as a step of a wider change. */
  write: <K extends keyof Settings>(name: K, value: Settings[K]) => Write;
  /** For when the database has changed underneath. */
  reload: () => void;
}

export function openSettings(database: Database, onSet?: () => Promise<void>): SettingsStore {
  // Every use of the vault reads some, and only this worker writes them.
  const cached = new Map<keyof Settings, Promise<unknown>>();
  return {
    async get(name) {
      const reading = cached.get(name) ?? database.get('settings', name);
      cached.set(name, reading);
      return ((await reading) as Settings[typeof name] | undefined) ?? defaultSettings[name];
    },
    async set(name, value) {
      cached.delete(name);
      await database.put('settings', value, name);
      await onSet?.();
    },
    reload: () => cached.clear(),
    write: (name, value) => (transaction) => {
      cached.delete(name);
      return transaction.objectStore('settings').put(value, name);
    },
  };
}
