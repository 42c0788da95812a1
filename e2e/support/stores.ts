import type { ListApp } from '../../src/apps/app.ts';
import type { Stores } from '../../src/backup/stores.ts';
import { openRegistry } from '../../src/cards/registry.ts';
import { openAppStore } from '../../src/store/apps.ts';
import { openDatabase } from '../../src/store/database.ts';
import type { HeldKey } from '../../src/store/keyring.ts';
import type { Database } from '../../src/store/schema.ts';
import { openSettings } from '../../src/store/settings.ts';
import { openVault, type Vault } from '../../src/store/vault.ts';
import { openAppData } from '../../src/apps/scripts/app-data.ts';
import { openScriptStore } from '../../src/store/scripts.ts';
import type { Environment } from '../../src/cards/provider.ts';
import { openPins } from '../../src/cards/pins.ts';

export interface TestStores extends Stores, Environment {
  database: Database;
  vault: Vault;
  /** What lies outside the worker: the clock, and session storage. */
  world: { time: number; held?: HeldKey };
  /** The same data, as a worker that has just started sees it. */
  reopen: () => TestStores;
}

/** A new profile for unit tests. */
export async function newStores(): Promise<TestStores> {
  const database = await openDatabase(crypto.randomUUID());
  const world: TestStores['world'] = { time: 1000 };
  const now = (): number => world.time;
  const settings = openSettings(database);
  const session = {
    get: () => Promise.resolve(world.held),
    set: (held?: HeldKey) => Promise.resolve(void (world.held = held)),
  };
  function reopen(): TestStores {
    const vault = openVault(database, {
      now,
      session,
      idleMinutes: () => settings.get('idleMinutes'),
    });
    const registry = openRegistry(vault, { now });
    return {
      database,
      world,
      now,
      fetch,
      settings,
      vault,
      registry,
      apps: openAppStore<ListApp>(database),
      scripts: openScriptStore(database),
      appData: openAppData(vault),
      pins: openPins(vault),
      reopen,
    };
  }
  return reopen();
}
