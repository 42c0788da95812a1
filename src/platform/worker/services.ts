import { openAppData } from '../../apps/app-data.ts';
import type { ListApp } from '../../apps/app.ts';
import type { FetchWithin } from '../../apps/network.ts';
import type { ScriptStores } from '../../apps/stores.ts';
import { fetchWithin } from '../../apps/worker/offscreen.ts';
import { openScriptStore } from '../../apps/worker/store.ts';
import { openPins, type PinStore } from '../../cards/pins.ts';
import type { Environment } from '../../cards/provider.ts';
import { openRegistry } from '../../cards/registry.ts';
import { download } from '../../core/download.ts';
import type { Job } from '../../core/job.ts';
import { cardProviders } from '../../entry/worker/card-kinds.ts';
import type { AppStore } from '../../lists/store.ts';
import { openAppStore } from '../../lists/worker/store.ts';
import { openSettings, type SettingsStore } from '../settings.ts';
import type { Vault } from '../vault.ts';
import { announce, onAnnounce } from './announce.ts';
import { keySession } from './key-session.ts';
import { ownFetch } from './own-fetch.ts';
import { browserPlaces, spareDatabases } from './shelves.ts';
import { connect } from './store/connection.ts';
import { openVault } from './store/vault.ts';

/** The domain, wired to the browser's storage, clock and network. */
export interface Services extends Environment, ScriptStores {
  vault: Vault;
  apps: AppStore<ListApp>;
  settings: SettingsStore;
  pins: PinStore;
  fetchWithin: FetchWithin;
  download: (url: string, job?: Job) => Promise<Blob>;
  getText: (url: string) => Promise<string>;
  downloadList: (url: string, job: Job) => Promise<Blob>;
}

export async function openServices(): Promise<Services> {
  function reload(): void {
    for (const store of [settings, apps, scripts]) store.reload();
    for (const topic of ['vault', 'cards', 'apps', 'settings'] as const) announce(topic);
  }
  // The change itself is saved, and the next one takes note of both.
  const noteSurroundings = (): Promise<void> => vault.noteSurroundings().catch(() => undefined);
  onAnnounce((topic) => {
    if (topic === 'apps') void noteSurroundings();
  });

  const connection = await connect({ onLost: reload, spare: spareDatabases });
  const { database } = connection;
  const environment = { now: () => Date.now(), fetch: ownFetch };
  const settings = openSettings(database, noteSurroundings);
  const apps = openAppStore<ListApp>(database);
  const scripts: Services['scripts'] = openScriptStore(database);
  const vault = openVault(connection, {
    ...environment,
    ...browserPlaces,
    onRestored: reload,
    session: keySession,
    idleMinutes: () => settings.get('idleMinutes'),
  });
  return {
    ...environment,
    vault,
    registry: openRegistry(vault, cardProviders, environment),
    apps,
    scripts,
    appData: openAppData(vault),
    pins: openPins(vault),
    settings,
    fetchWithin,
    download: (url, job) => download(fetch, url, { job }),
    getText: async (url) => (await download(fetch, url)).text(),
    downloadList: (url, job) => download(fetch, url, { list: true, job }),
  };
}
