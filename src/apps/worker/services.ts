import type { CardServices } from '../../cards/worker/services.ts';
import { openAppData } from '../app-data.ts';
import type { ScriptApp } from '../app.ts';
import type { Languages } from '../languages.ts';
import type { FetchWithin } from '../network.ts';
import type { ScriptStores } from '../stores.ts';
import { fetchWithin } from './offscreen.ts';
import { openScriptStore } from './store.ts';

export interface AppServices extends CardServices, ScriptStores {
  fetchWithin: FetchWithin;
}

export function withApps<Base extends CardServices>(
  base: Base,
  languages: Languages,
): Base & AppServices {
  const scripts = openScriptStore<ScriptApp>(base.database);
  base.onReload(scripts.reload);
  return { ...base, scripts, languages, fetchWithin, appData: openAppData(base.vault) };
}
