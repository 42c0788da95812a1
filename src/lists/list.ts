import type { ListAction } from '../core/list-row.ts';
import { plainHost } from '../core/same-site.ts';
import type { Installed } from '../platform/installed.ts';
import { engineAt } from '../search/engine-at.ts';
import type { Engine } from '../search/engine.ts';
import type { ColumnChoices } from './format/choices.ts';

/** Where a list's rows come from. */
export type ListSource =
  | { kind: 'file'; fileName: string }
  | { kind: 'subscription'; url: string; hours: number; codePage?: string; columns?: ColumnChoices }
  | { kind: 'service'; url: string }
  | { kind: 'personal' };

/** An app without code: a table of notes for search results. */
export interface ListApp extends Installed {
  serviceType: 'list';
  source: ListSource;
  /** For the rows that have none of their own. Absent means `note`. */
  action?: ListAction;
  rowCount: number;
  /** Whether the user has changed rows since the import. */
  edited?: boolean;
  /** Why the last request to its address failed. */
  problem?: { message: string; at: number };
}

/** What of a list shows in its notes. */
export interface ListTerms {
  name: string;
  action?: ListAction;
  /** Set for the user's own notes. */
  isOwn?: boolean;
}

export function termsOf({ name, action, source }: ListApp): ListTerms {
  return { name, action, isOwn: source.kind === 'personal' || undefined };
}

export function isSameSource(a: ListSource, b: ListSource): boolean {
  if (a.kind === 'file' && b.kind === 'file') return a.fileName === b.fileName;
  return a.kind === b.kind && ('url' in a && a.url) === ('url' in b && b.url);
}

/** Lists are for search pages, whatever their switches say. */
export function showsListsAt(engines: Engine[], host: string): boolean {
  return engineAt(engines, plainHost(host)) !== undefined;
}

declare module '../platform/installed.ts' {
  interface InstalledKinds {
    list: ListApp;
  }
}
