import type { App } from '../apps/app.ts';
import type { Environment } from '../cards/provider.ts';
import { openRegistry, type Registry } from '../cards/registry.ts';
import { download } from '../core/download.ts';
import type { Job } from '../core/job.ts';
import { openAppStore, type AppStore } from '../store/apps.ts';
import { openDatabase } from '../store/database.ts';
import { openSettings, type SettingsStore } from '../store/settings.ts';
import { openVault } from '../store/vault.ts';

/** The domain, wired to the browser's storage, clock and network. */
export interface Services extends Environment {
  registry: Registry;
  apps: AppStore<App>;
  settings: SettingsStore;
  getText: (url: string) => Promise<string>;
  downloadList: (url: string, job: Job) => Promise<Blob>;
}

export async function openServices(): Promise<Services> {
  const database = await openDatabase();
  const environment = { now: Date.now };
  return {
    ...environment,
    registry: openRegistry(openVault(database), environment),
    apps: openAppStore(database),
    settings: openSettings(database),
    getText: async (url) => (await download(fetch, url)).text(),
    downloadList: (url, job) => download(fetch, url, { list: true, job }),
  };
}
