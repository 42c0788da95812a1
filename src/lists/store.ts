import type { Job } from '../core/job.ts';
import type { Write } from '../platform/schema.ts';

export interface ListReader {
  /** The greatest entry that sorts before `bound`. */
  before: (bound: string) => Promise<string | undefined>;
}

export interface EntryChange {
  remove: string[];
  add: string[];
}

/** The part of a change that made a difference. */
export interface EntryOutcome {
  removed: string[];
  added: string[];
}

/** List apps and their entries. They are outside the vault, so that annotation never waits on it. */
export interface AppStore<App> {
  all: () => Promise<App[]>;
  /** For when the database has changed underneath. */
  reload: () => void;
  update: (id: string, change: (app: App) => App) => Promise<void>;
  /** Writes an app and replaces its entries, both or neither. `make` gets the stored app, if any. */
  saveList: (
    id: string,
    make: (stored: App | undefined) => App,
    entries: readonly string[],
    job: Job,
  ) => Promise<void>;
  /** The same as a step of a wider change. */
  listWrite: (app: App, entries: readonly string[], job: Job) => Write;
  /** Changes some entries and the app with them. If `update` throws, nothing changes. */
  editList: (
    id: string,
    change: EntryChange,
    update: (app: App, outcome: EntryOutcome) => App,
  ) => Promise<void>;
  /** Stores the app and changes some entries, as a step of a wider change. */
  editWrite: (app: App, change: EntryChange) => Write;
  entriesFrom: (id: string, start: string) => AsyncIterable<string[]>;
  /** Readers that share one transaction: await nothing but them while they are in use. */
  readLists: () => (id: string) => ListReader;
  erase: (id: string) => Promise<void>;
}
