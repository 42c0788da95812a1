import type { App } from '../apps/app.ts';
import type { Environment } from '../cards/provider.ts';
import { openRegistry, type Registry } from '../cards/registry.ts';
import { download } from '../core/download.ts';
import type { Job } from '../core/job.ts';
import { openAppStore, type AppStore } from '../store/apps.ts';
import { openDatabase } from '../store/database.ts';
import { openSettings, type SettingsStore } from '../store/settings.ts';
import { openVault, type Vault } from '../store/vault.ts';
import { keySession } from './key-session.ts';

/** The domain, wired to the browser's storage, clock and network. */
export interface Services extends Environment {
  vault: Vault;
  registry: Registry;
  apps: AppStore<App>;
  settings: SettingsStore;
  getText: (url: string) => Promise<string>;
  downloadList: (url: string, job: Job) => Promise<Blob>;
}

export async function openServices(): Promise<Services> {
  const database = await openDatabase();
  const environment = { now: () => Date.now() };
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
    settings,
    getText: async (url) => (await download(fetch, url)).text(),
    downloadList: (url, job) => download(fetch, url, { list: true, job }),
  };
}
