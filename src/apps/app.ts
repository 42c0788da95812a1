import { engineAt } from '../search/engines/index.ts';
import { isPresent, type Removable } from '../core/removal.ts';
import { coversHost, isListed } from '../core/app-sites.ts';
import { plainHost } from '../core/same-site.ts';
import type { AppManifest } from '../core/app-file/app-file.ts';

/** The user's switches, named as in the Higgins app-data vocabulary. */
export interface Switches {
  appEnabled: boolean;
  /** In the forms of `core/app-sites.ts`. */
  disabledSites: string[];
}

/** Where a list's rows come from. */
export type ListSource =
  | { kind: 'file'; fileName: string }
  | { kind: 'subscription'; url: string; hours: number; codePage?: string }
  | { kind: 'service'; url: string }
  | { kind: 'personal' };

/** An app without code: a table of notes for search results. */
export interface ListApp extends Switches, Removable {
  id: string;
  serviceType: 'list';
  name: string;
  source: ListSource;
  rowCount: number;
  installedAt: number;
  updatedAt: number;
  /** Whether the user has changed rows since the import. */
  edited?: boolean;
  /** Why the last request to its address failed. */
  problem?: { message: string; at: number };
}

export type ScriptSource =
  { kind: 'file'; fileName: string } | { kind: 'web'; url: string } | { kind: 'editor' };

/** An app-data context whose app is JavaScript or KRL. */
export interface ScriptApp extends Switches, Removable, Omit<AppManifest, 'serviceType'> {
  id: string;
  serviceType: 'higgins' | 'kynetx';
  source: ScriptSource;
  /** SHA-256 of its stored code. */
  codeHash: string;
  /** What its messages are known by. Only its own world holds it, and no export does. */
  secret: string;
  enabledSites: string[];
  /** The card whose values for `entityParam` the user has granted. */
  cardId?: string;
  installedAt: number;
  updatedAt: number;
}

export type App = ListApp | ScriptApp;

export function isSameSource(a: ListSource, b: ListSource): boolean {
  if (a.kind === 'file' && b.kind === 'file') return a.fileName === b.fileName;
  return a.kind === b.kind && ('url' in a && a.url) === ('url' in b && b.url);
}

/** Whether the app is made for this site or was added to it, whatever its switches say. */
export function appliesAt(app: App, host: string): boolean {
  if (!isPresent(app)) return false;
  if (app.serviceType === 'list') return engineAt(plainHost(host)) !== undefined;
  return isListed([...app.sites, ...app.enabledSites], host);
}

/** A ruleset asks for its datasets itself, since it says how fresh they must be. */
export function getsDatasetsFirst({ serviceType, datasetUrls }: ScriptApp): boolean {
  return serviceType === 'higgins' && datasetUrls.length > 0;
}

export function isOn(app: App): boolean {
  return isPresent(app) && app.appEnabled;
}

export function runsAt(app: App, host: string): boolean {
  return appliesAt(app, host) && app.appEnabled && !isListed(app.disabledSites, host);
}

/** Sets the switch for one site, or with no host the switch for everywhere. */
export function withSwitch<Kind extends App>(app: Kind, on: boolean, spelled?: string): Kind {
  if (spelled === undefined) return { ...app, appEnabled: on };
  const host = plainHost(spelled);
  if (!on) return { ...app, disabledSites: [...new Set([...app.disabledSites, host])] };
  const disabledSites = app.disabledSites.filter((site) => !coversHost(site, host));
  if (app.serviceType === 'list' || appliesAt(app, host)) return { ...app, disabledSites };
  return { ...app, disabledSites, enabledSites: [...app.enabledSites, host] };
}

/** Takes back the last thing that the user said about a site: turning it off, or else adding it. */
export function withoutSwitch<Kind extends App>(app: Kind, site: string): Kind {
  const without = (sites: string[]): string[] => sites.filter((other) => other !== site);
  return app.serviceType === 'list' || app.disabledSites.includes(site)
    ? { ...app, disabledSites: without(app.disabledSites) }
    : { ...app, enabledSites: without(app.enabledSites) };
}
