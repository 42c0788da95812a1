import type { IDBPTransaction, StoreNames } from 'idb';
import type { Database, Schema } from '../../schema.ts';

/** Runs inside the upgrade transaction, so it may await IndexedDB requests and nothing else. */
export type Migration = (
  database: Database,
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
) => void | Promise<void>;

/** Step n takes the database from version n to n + 1. Released steps never change: append. */
export const migrations: readonly Migration[] = [
  (database) => {
    database.createObjectStore('settings');
    database.createObjectStore('vault');
    database.createObjectStore('sealed', { keyPath: 'id' });
    database.createObjectStore('apps', { keyPath: 'id' });
    database.createObjectStore('listPages', { keyPath: ['list', 'to'] });
    database.createObjectStore('scripts', { keyPath: 'id' });
    database.createObjectStore('scriptParts');
  },
];
