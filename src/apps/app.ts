import { engineAt } from '../annotate/engines/index.ts';
import { isPresent, type Removable } from '../core/removal.ts';

/** The user's switches, named as in the Higgins app-data vocabulary. */
export interface Switches {
  appEnabled: boolean;
  /** Host names. */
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

export type App = ListApp;

export function isSameSource(a: ListSource, b: ListSource): boolean {
  if (a.kind === 'file' && b.kind === 'file') return a.fileName === b.fileName;
  return a.kind === b.kind && ('url' in a && a.url) === ('url' in b && b.url);
}

/** Whether the app is made for this site, whatever its switches say. */
export function appliesAt(app: App, host: string): boolean {
  return isPresent(app) && engineAt(host) !== undefined;
}

export function runsAt(app: App, host: string): boolean {
  return appliesAt(app, host) && app.appEnabled && !app.disabledSites.includes(host);
}

/** Sets the switch for one site, or with no host the switch for everywhere. */
export function withSwitch(app: App, on: boolean, host?: string): App {
  if (host === undefined) return { ...app, appEnabled: on };
  const others = app.disabledSites.filter((site) => site !== host);
  return { ...app, disabledSites: on ? others : [...others, host] };
}
