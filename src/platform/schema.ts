import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { Kdf } from '../core/passphrase.ts';

/** A value encrypted with AES-GCM, with its id as additional data. */
export interface SealedRecord {
  /** `<collection>/<id>` */
  id: string;
  iv: Uint8Array<ArrayBuffer>;
  data: ArrayBuffer;
}

/** How the vault's key is kept. */
export type VaultHeader =
  /** In base64url in a file, and a `CryptoKey` where it is still in the database. */
  | { protection: 'device'; key: string | CryptoKey }
  /** `check` opens only under the right key. */
  | { protection: 'passphrase'; kdf: Kdf; check: SealedRecord };

/** What damage to the profile has cost. */
export interface Damage {
  cards: 'unharmed' | 'recovered' | 'lost';
  appsLost: boolean;
}

/** Written with every change to the sealed records. */
export interface VaultState {
  /** The one on the shelves that has the header in force, and the second copy. */
  folder: string;
  revision: number;
  /** Until the user has read of it. */
  damage?: Damage;
  /** What has become of the key that this database once held, if it did. */
  oldKey?: 'present' | 'compacted';
}

/** The sorted entries of one list in the range `from` ≤ entry < `to`. */
export interface ListPage {
  list: string;
  from: string;
  to: string;
  entries: string[];
}

export interface Schema extends DBSchema {
  settings: { key: string; value: unknown };
  vault: { key: 'state' | 'header'; value: VaultState | VaultHeader };
  sealed: { key: string; value: SealedRecord };
  apps: { key: string; value: { id: string } };
  listPages: { key: [list: string, to: string]; value: ListPage };
  scripts: { key: string; value: { id: string } };
  scriptParts: { key: [app: string, part: string]; value: unknown };
}

export type Database = IDBPDatabase<Schema>;

export type WideTransaction = IDBPTransaction<Schema, StoreNames<Schema>[], 'readwrite'>;

/** One step of a change that spans stores. It may await IndexedDB requests and nothing else. */
export type Write = (transaction: WideTransaction) => Promise<unknown>;
