import type { DBSchema, IDBPDatabase } from 'idb';

/** A value encrypted with AES-GCM, with its id as additional data. */
export interface SealedRecord {
  /** `<collection>/<id>` */
  id: string;
  iv: Uint8Array<ArrayBuffer>;
  data: ArrayBuffer;
}

/** How the vault's key is kept. */
export interface VaultHeader {
  protection: 'device';
  key: CryptoKey;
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
  vault: { key: 'header'; value: VaultHeader };
  sealed: { key: string; value: SealedRecord };
  apps: { key: string; value: { id: string } };
  listPages: { key: [list: string, to: string]; value: ListPage };
}

export type Database = IDBPDatabase<Schema>;
