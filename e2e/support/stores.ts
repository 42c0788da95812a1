import { openAppData } from '../../src/apps/app-data.ts';
import type { ListApp } from '../../src/apps/app.ts';
import { openScriptStore } from '../../src/apps/worker/store.ts';
import { openPins } from '../../src/cards/pins.ts';
import type { Environment } from '../../src/cards/provider.ts';
import { openRegistry } from '../../src/cards/registry.ts';
import { cardProviders } from '../../src/entry/worker/card-kinds.ts';
import { openAppStore } from '../../src/lists/worker/store.ts';
import type { Database } from '../../src/platform/schema.ts';
import { openSettings } from '../../src/platform/settings.ts';
import type { Vault } from '../../src/platform/vault.ts';
import { connect } from '../../src/platform/worker/store/connection.ts';
import type { HeldKey } from '../../src/platform/worker/store/keyring.ts';
import { openVault } from '../../src/platform/worker/store/vault.ts';
import type { Stores } from '../../src/sync/stores.ts';
import { memoryShelf, type MemoryShelf } from './memory-shelf.ts';

export interface TestStores extends Stores, Environment {
  database: Database;
  vault: Vault;
  /** What lies outside the worker: the clock, session storage, and the marker. */
  world: { time: number; held?: HeldKey; hasCards?: boolean };
  shelves: [MemoryShelf, MemoryShelf];
  /** The same data, as a worker that has just started sees it. */
  reopen: () => TestStores;
}

/** A new profile for unit tests. */
export async function newStores(): Promise<TestStores> {
  const connection = await connect({ name: crypto.randomUUID() });
  const { database } = connection;
  const shelves: TestStores['shelves'] = [memoryShelf(), memoryShelf()];
  const world: TestStores['world'] = { time: 1000 };
  const now = (): number => world.time;
  const settings = openSettings(database);
  const session = {
    get: () => Promise.resolve(world.held),
    set: (held?: HeldKey) => Promise.resolve(void (world.held = held)),
  };
  function reopen(): TestStores {
    const vault = openVault(connection, {
      shelves,
      marker: {
        get: () => Promise.resolve(world.hasCards === true),
        set: (hasCards) => Promise.resolve(void (world.hasCards = hasCards)),
      },
      onRestored: settings.reload,
      now,
      session,
      idleMinutes: () => settings.get('idleMinutes'),
    });
    const registry = openRegistry(vault, cardProviders, { now });
    return {
      database,
      world,
      shelves,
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
