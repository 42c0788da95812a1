import type { DBSchema, IDBPDatabase } from 'idb';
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
  | { protection: 'device'; key: CryptoKey }
  /** `check` opens only under the right key. */
  | { protection: 'passphrase'; kdf: Kdf; check: SealedRecord };

/** The sorted entries of one list in the range `from` ≤ entry < `to`. */
export interface ListPage {
  list: string;
  from: string;
  to: string;
  entries: string[];
}

export interface Schema extends DBSchema {
  settings: { key: string; value: unknown };
  vault: { key: 'header'; value: VaultHeader };
  sealed: { key: string; value: SealedRecord };
  apps: { key: string; value: { id: string } };
  listPages: { key: [list: string, to: string]; value: ListPage };
  scripts: { key: string; value: { id: string } };
  scriptParts: { key: [app: string, part: string]; value: unknown };
}

export type Database = IDBPDatabase<Schema>;
