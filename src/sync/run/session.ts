/** What a run works with. */
import type { SyncedKinds } from '../../platform/synced.ts';
import type { Vault } from '../../platform/vault.ts';
import type { Bytes, Cipher, Derive } from '../format/sync-key.ts';
import type { SyncName } from '../format/sync-names.ts';
import type { Ledger } from '../merge/ledger.ts';
import type { Address, Listed, Place } from '../places/place.ts';
import type { SyncState } from './state.ts';

/** This device's copies of attachments, still sealed. Losing them costs only a download. */
export interface AttachmentCache {
  names: () => Promise<string[]>;
  get: (name: string) => Promise<Bytes | undefined>;
  put: (name: string, sealed: Bytes) => Promise<void>;
  remove: (name: string) => Promise<void>;
}

/** What the user has erased for good since the last run. */
export interface Erasures {
  read: () => Promise<{ has: (id: string) => boolean; forget: () => Promise<void> }>;
}

export interface Syncing {
  vault: Vault;
  kinds: SyncedKinds;
  placeAt: (address: Address) => Place;
  cache: AttachmentCache;
  erasures: Erasures;
  derive: Derive;
  now: () => number;
  /** Long enough for another device to finish writing a small file. */
  pause: () => Promise<void>;
}

export interface Session extends Syncing {
  /** A copy, which the run changes in place. */
  state: SyncState;
  save: () => Promise<void>;
  ledger: Ledger;
  place: Place;
  cipher: Cipher;
}

export type SyncFile = SyncName & Listed;
