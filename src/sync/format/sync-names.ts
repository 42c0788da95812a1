/** The names of a sync's files. They hold random ids and counters, and nothing else. See docs/sync.md. */
import { bytesToHex } from '@noble/hashes/utils.js';
import { randomBytes } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';

export const SYNC_VERSION = 1;
const PREFIX = `cardcase${SYNC_VERSION}`;
const NAME = new RegExp(
  `^${PREFIX}-([\\da-f]{12})(?:\\.key|-([\\da-f]{12})-(\\d{1,12})-[\\da-f]{8}\\.(head|part))$`,
);

export interface SyncName {
  name: string;
  role: 'key' | 'head' | 'part';
  /** The id of the sync that it belongs to. */
  sync: string;
  /** Empty and 0 for a key file. */
  device: string;
  counter: number;
}

export function newId(bytes = 6): string {
  return bytesToHex(randomBytes(bytes));
}

export function keyName(sync: string): string {
  return `${PREFIX}-${sync}.key`;
}

/** A different one each time, so that no file is ever written over. */
export function newName({ sync, device, counter, role }: Omit<SyncName, 'name'>): string {
  return `${PREFIX}-${sync}-${device}-${counter}-${newId(4)}.${role}`;
}

/** In a folder of their own, which an ordinary run does not list. */
export function attachmentPath(sync: string, name: string): string {
  return `${PREFIX}-${sync}-attachments/${name}`;
}

export function isSyncName(name: string): boolean {
  return /^cardcase\d+-[\da-f]{12}/.test(name);
}

/** Nothing for somebody else's file. Throws for a later format, beside which nothing may be written. */
export function parseName(name: string): SyncName | undefined {
  if (isSyncName(name) && parseInt(name.slice('cardcase'.length)) > SYNC_VERSION) {
    throw new CardcaseError(
      'bad-file',
      'Another device syncs here with a newer Cardcase. Update Cardcase to go on syncing.',
    );
  }
  const [, sync, device = '', counter = 0, role] = NAME.exec(name) ?? [];
  if (!sync) return undefined;
  const known = role === 'head' || role === 'part' ? role : 'key';
  return { name, sync, device, counter: Number(counter), role: known };
}
