import { openAppData } from '../../src/apps/app-data.ts';
import type { ScriptApp } from '../../src/apps/app.ts';
import { storedScripts } from '../../src/apps/saved-scripts.ts';
import type { ScriptStores } from '../../src/apps/stores.ts';
import { openScriptStore } from '../../src/apps/worker/store.ts';
import { openPins, type PinStore } from '../../src/cards/pins.ts';
import type { Environment } from '../../src/cards/provider.ts';
import { openRegistry } from '../../src/cards/registry.ts';
import { storedPins } from '../../src/cards/saved-pins.ts';
import { cardProviders } from '../../src/entry/worker/card-kinds.ts';
import { krl } from '../../src/krl/language.ts';
import type { ListApp } from '../../src/lists/list.ts';
import { storedLists } from '../../src/lists/saved-lists.ts';
import type { AppStore } from '../../src/lists/store.ts';
import { openAppStore } from '../../src/lists/worker/store.ts';
import { storedSettings } from '../../src/platform/saved-settings.ts';
import type { Database } from '../../src/platform/schema.ts';
import { openSettings } from '../../src/platform/settings.ts';
import type { Vault } from '../../src/platform/vault.ts';
import { connect } from '../../src/platform/worker/store/connection.ts';
import type { HeldKey } from '../../src/platform/worker/store/keyring.ts';
import { openVault } from '../../src/platform/worker/store/vault.ts';
import { storedEngines } from '../../src/search/saved-engines.ts';
import { openEngines } from '../../src/search/store.ts';
import type { Stores } from '../../src/sync/stores.ts';
import { memoryShelf, type MemoryShelf } from './memory-shelf.ts';

export interface TestStores extends Stores, ScriptStores, Environment {
  apps: AppStore<ListApp>;
  pins: PinStore;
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
    const stores = {
      database,
      world,
      shelves,
      now,
      fetch,
      settings,
      vault,
      registry,
      apps: openAppStore<ListApp>(database),
      scripts: openScriptStore<ScriptApp>(database),
      languages: { kynetx: krl },
      appData: openAppData(vault),
      pins: openPins(vault),
      reopen,
    };
    const collections = {
      lists: storedLists(stores),
      apps: storedScripts(stores),
      engines: storedEngines({ engines: openEngines(settings), settings }),
      pins: storedPins(stores),
      idleMinutes: storedSettings(stores),
    };
    return { ...stores, collections };
  }
  return reopen();
}

/** Brings one profile's script apps to another, as a backup does. */
export async function copyScripts(from: TestStores, to: TestStores): Promise<void> {
  const { value: scripts } = await from.collections.apps.save();
  const saved = to.collections.apps.read({ scripts });
  const { writes } = await saved.plan({ switches: {}, cardName: () => undefined });
  await to.appData.grants.put([], writes);
}
