/** What this device remembers of its sync between runs. It holds the key and the sign-in, so it is in the vault. */
import { CardcaseError, type Failure } from '../../core/errors.ts';
import type { SealedCollection, Vault } from '../../platform/vault.ts';
import type { SyncKey } from '../format/sync-key.ts';
import { newId } from '../format/sync-names.ts';
import type { LeftOut } from '../merge/reconcile.ts';
import type { Writer } from '../merge/register.ts';
import type { Address } from '../places/place.ts';

/** Registers that have outgrown the head. */
export interface Segment {
  parts: string[];
  /** The counter with which it was written. */
  upTo: number;
  /** Of its JSON. */
  chars: number;
}

export interface Peer {
  name: string;
  /** Absent until one of its heads has been read. */
  writtenAt?: number;
  /** Of the newest head that has been read. */
  counter: number;
  /** That head and its parts. */
  files: string[];
}

/** What this device has written. */
export interface Outbox {
  device: string;
  /** The counter of the last head that was written and read back. */
  sent: number;
  /** The same, but for heads that only repaired the folder. */
  floor: number;
  /** That head, and any whose writing has begun since. */
  heads: string[];
  /** That head and its parts. */
  files: string[];
  segments: Segment[];
}

export interface SyncState {
  id: 'state';
  address: Address;
  key: SyncKey;
  /** This device's. */
  name: string;
  /** The last that has been used, whether or not its head was written. */
  counter: number;
  outbox: Outbox;
  /** The stamp that each file had when it was read or written. */
  seen: Record<string, string>;
  peers: Record<string, Peer>;
  retired: string[];
  /** Devices retired from here, whose files go once this device's hold all that they did. */
  toClear: string[];
  /** The attachments that this device has put in the folder, or found there. */
  attachments: string[];
  lacks: boolean;
  /** What the next run must do besides sending edits. `everything` is others' registers too. */
  due: { head?: boolean; everything?: boolean; attachments?: boolean };
  /** What stays here by its nature, and what found no room when the place had `room` bytes. */
  staying: LeftOut[];
  unsent: { items: LeftOut[]; room?: number };
  /** Harm to the folder that has been repaired. It shows until the user has had it as an answer. */
  fault?: { message: string; isTold?: boolean };
  /** How the last run failed. */
  failure?: Failure & { remedy?: Remedy };
}

/** What the user can do about a failure that will not pass by itself. */
export type Remedy = 'refill' | 'reconnect';

export class Stopped extends CardcaseError {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super('not-allowed', message);
  }
}

export function syncStates(vault: Vault): SealedCollection<SyncState> {
  return vault.collection<SyncState>('sync');
}

export function newOutbox(counter: number): Outbox {
  return { device: newId(), sent: counter, floor: counter, heads: [], files: [], segments: [] };
}

export function newState(address: Address, key: SyncKey, name: string): SyncState {
  return {
    ...{ id: 'state', address, key, name, counter: 0, outbox: newOutbox(0) },
    ...{ seen: {}, peers: {}, retired: [], toClear: [], attachments: [], lacks: false },
    ...{ due: { head: true }, staying: [], unsent: { items: [] } },
  };
}

export function writerOf({ outbox: { device }, counter }: SyncState): Writer {
  return { device, counter: counter + 1 };
}
