import type { ListApp } from '../apps/app.ts';
import type { Environment } from '../cards/provider.ts';
import { openRegistry } from '../cards/registry.ts';
import { download } from '../core/download.ts';
import type { Job } from '../core/job.ts';
import { openAppStore, type AppStore } from '../store/apps.ts';
import { openDatabase } from '../store/database.ts';
import { openSettings, type SettingsStore } from '../store/settings.ts';
import { openVault, type Vault } from '../store/vault.ts';
import { keySession } from './key-session.ts';
import { openAppData } from '../apps/scripts/app-data.ts';
import type { FetchWithin } from '../apps/scripts/network.ts';
import type { ScriptStores } from '../apps/scripts/stores.ts';
import { openScriptStore } from '../store/scripts.ts';
import { fetchWithin } from './offscreen.ts';
import { ownFetch } from './own-fetch.ts';
import { openPins, type PinStore } from '../cards/pins.ts';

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
  const database = await openDatabase();
  const environment = { now: () => Date.now(), fetch: ownFetch };
  const settings = openSettings(database);
  const vault = openVault(database, {
    ...environment,
    session: keySession,
    idleMinutes: () => settings.get('idleMinutes'),
  });
  return {
    ...environment,
    vault,
    registry: openRegistry(vault, environment),
    apps: openAppStore(database),
    scripts: openScriptStore(database),
    appData: openAppData(vault),
    pins: openPins(vault),
    settings,
    fetchWithin,
    download: (url, job) => download(fetch, url, { job }),
    getText: async (url) => (await download(fetch, url)).text(),
    downloadList: (url, job) => download(fetch, url, { list: true, job }),
  };
}
