/** The vault as the code that is given one sees it. `worker/store/vault.ts` has the real one. */
import type { Damage, Write } from './schema.ts';

export interface VaultStatus {
  hasPassphrase: boolean;
  locked: boolean;
  /** When it will lock if it is not used. */
  locksAt?: number;
}

export interface Opened<T> {
  values: T[];
  /** How many records failed to decrypt, in the second copy too. They are kept, and the rest still open. */
  damaged: number;
}

/** A value on its way into a collection. */
export interface Unsealed {
  id: string;
  value: unknown;
}

/** What can be written in one transaction with a collection's values. */
export type Alongside = Write | Unsealed;

/** A named set of encrypted JSON values. Reads and writes throw `locked` while the vault is. */
export interface SealedCollection<T> {
  get: (id: string) => Promise<T | undefined>;
  all: () => Promise<Opened<T>>;
  /** Writes all of the values, and whatever goes `alongside` them, or nothing. */
  put: (values: T[], alongside?: Alongside[]) => Promise<void>;
  /** The value, to go alongside those of another collection. */
  staged: (value: T) => Unsealed;
  delete: (id: string) => Promise<void>;
}

export interface Vault {
  collection: <T extends { id: string }>(name: string) => SealedCollection<T>;
  /** Writes all of these, or nothing. */
  commit: (writes: Alongside[]) => Promise<void>;
  status: () => Promise<VaultStatus>;
  markUsed: () => Promise<void>;
  unlock: (passphrase: string) => Promise<void>;
  lock: () => Promise<void>;
  /** Sets, changes or (with no `next`) removes the passphrase, and seals every record afresh. */
  setPassphrase: (current: string, next?: string) => Promise<void>;
  /** For a forgotten passphrase: erases every record and goes back to a device key. */
  erase: () => Promise<void>;
  /** Checks the second copy, once for each start, and gives the damage that the user has not read of. */
  damage: () => Promise<Damage | undefined>;
  forgetDamage: () => Promise<void>;
  /** Whether a key that opens earlier records without the passphrase may be left in the profile. */
  mayHaveOldKey: () => Promise<boolean>;
  /** To be called when settings, lists or apps have changed, which the second copy takes note of. */
  noteSurroundings: () => Promise<void>;
}
