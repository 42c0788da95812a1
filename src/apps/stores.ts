import type { Registry } from '../cards/registry.ts';
import type { AppCode } from '../core/app-file/app-file.ts';
import { sha256 } from '../core/bytes.ts';
import { CardcaseError } from '../core/errors.ts';
import { isPresent } from '../core/removal.ts';
import { notInstalled } from '../platform/installed.ts';
import type { Write } from '../platform/schema.ts';
import type { AppData } from './app-data.ts';
import type { ScriptApp } from './app.ts';
import type { Languages } from './languages.ts';

/** Script apps, and their bulky parts by name: code and cached datasets. None is in the vault. */
export interface ScriptStore<App> {
  all: () => Promise<App[]>;
  /** For when the database has changed underneath. */
  reload: () => void;
  update: (id: string, change: (app: App) => App) => Promise<[changed: App, old: App]>;
  /** A step that stores an app and replaces all of its parts, if any are given. */
  write: (app: App, parts?: Record<string, unknown>) => Write;
  /** Takes such steps, all or none. */
  commit: (steps: Write[]) => Promise<void>;
  part: (id: string, name: string) => Promise<unknown>;
  setPart: (id: string, name: string, value: unknown) => Promise<void>;
  erase: (id: string) => Promise<void>;
}

/** Everything that script apps keep or read. */
export interface ScriptStores {
  scripts: ScriptStore<ScriptApp>;
  appData: AppData;
  registry: Registry;
  languages: Languages;
  now: () => number;
}

export function hashOf({ appJS, eventHandlerJS, params, datasets }: AppCode): Promise<string> {
  return sha256(JSON.stringify([appJS, eventHandlerJS, params, datasets]));
}

export async function scriptApp(scripts: ScriptStore<ScriptApp>, id: string): Promise<ScriptApp> {
  return (await scripts.all()).find((app) => app.id === id && isPresent(app)) ?? notInstalled();
}

/** Only ever the code that the user reviewed. */
export async function pinnedCode(
  scripts: ScriptStore<ScriptApp>,
  app: ScriptApp,
): Promise<AppCode> {
  const code = (await scripts.part(app.id, 'code')) as AppCode | undefined;
  if (code && (await hashOf(code)) === app.codeHash) return code;
  throw new CardcaseError(
    'damaged',
    `The stored code of “${app.name}” is not the code that was installed. Install the app again.`,
  );
}
