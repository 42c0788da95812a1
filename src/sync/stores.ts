import type { Registry } from '../cards/registry.ts';
import type { SettingsStore } from '../platform/settings.ts';
import type { Collections, StoredChanges, StoredCollection } from '../platform/stored.ts';
import type { Vault } from '../platform/vault.ts';

/** Everything that a backup is made from and restored to. */
export interface Stores {
  registry: Registry;
  collections: Collections;
  settings: SettingsStore;
  vault: Vault;
  now: () => number;
}

type Name = keyof StoredChanges;

/** For code that treats them all alike, and gives each collection back only its own changes. */
export function eachCollection({ collections }: Stores): [Name, StoredCollection<unknown>][] {
  return Object.entries(collections) as [Name, StoredCollection<unknown>][];
}
