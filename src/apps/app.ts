import type { AppManifest } from '../core/app-file/app-file.ts';
import type { App, Installed } from '../platform/installed.ts';

export type ScriptSource =
  { kind: 'file'; fileName: string } | { kind: 'web'; url: string } | { kind: 'editor' };

/** An app-data context whose app is JavaScript or KRL. */
export interface ScriptApp extends Omit<Installed, 'sites'>, Omit<AppManifest, 'serviceType'> {
  serviceType: 'higgins' | 'kynetx';
  source: ScriptSource;
  /** SHA-256 of its stored code. */
  codeHash: string;
  /** What its messages are known by. Only its own world holds it, and no export does. */
  secret: string;
  enabledSites: string[];
  /** The card whose values for `entityParam` the user has granted. */
  cardId?: string;
}

export function isScript(app: App): app is ScriptApp {
  return 'appId' in app;
}

/** A ruleset asks for its datasets itself, since it says how fresh they must be. */
export function getsDatasetsFirst({ serviceType, datasetUrls }: ScriptApp): boolean {
  return serviceType === 'higgins' && datasetUrls.length > 0;
}

declare module '../platform/installed.ts' {
  interface InstalledKinds {
    script: ScriptApp;
  }
}
