import { download, type Fetch } from '../../core/download.ts';
import type { Job } from '../../core/job.ts';
import type { Database } from '../schema.ts';
import { openSettings, type SettingsStore } from '../settings.ts';
import type { Vault } from '../vault.ts';
import { announce, onAnnounce } from './announce.ts';
import { keySession } from './key-session.ts';
import { ownFetch } from './own-fetch.ts';
import { browserPlaces, spareDatabases } from './shelves.ts';
import { connect } from './store/connection.ts';
import { openVault } from './store/vault.ts';

/** Fetches the files whose addresses have a scheme of Cardcase's own. `rest` follows the colon. */
export type FileSource = (services: Services, rest: string, job: Job) => Promise<Blob>;

/** The browser's storage, clock and network. A feature extends this with its own stores. */
export interface Services {
  now: () => number;
  fetch: Fetch;
  database: Database;
  vault: Vault;
  settings: SettingsStore;
  /** For a store that keeps what it has read: `listener` hears when the database has changed underneath. */
  onReload: (listener: () => void) => void;
  download: (url: string, job?: Job) => Promise<Blob>;
  getText: (url: string) => Promise<string>;
  /** With the higher limits of a file that is imported. */
  downloadList: (url: string, job: Job) => Promise<Blob>;
  fileSources: Record<string, FileSource>;
}

export async function openServices(fileSources: Services['fileSources']): Promise<Services> {
  const reloaders: (() => void)[] = [];
  function reload(): void {
    settings.reload();
    for (const reloader of reloaders) reloader();
    for (const topic of ['vault', 'cards', 'apps', 'settings', 'engines'] as const) announce(topic);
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
  const vault = openVault(connection, {
    ...environment,
    ...browserPlaces,
    onRestored: reload,
    session: keySession,
    idleMinutes: () => settings.get('idleMinutes'),
  });
  return {
    ...{ ...environment, database, vault, settings, fileSources },
    onReload: (listener) => void reloaders.push(listener),
    download: (url, job) => download(fetch, url, { job }),
    getText: async (url) => (await download(fetch, url)).text(),
    downloadList: (url, job) => download(fetch, url, { list: true, job }),
  };
}
