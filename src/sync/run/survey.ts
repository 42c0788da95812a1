/** What a listing says of the folder: whether it is still this sync's, and what has happened to it. */
import { utf8 } from '../../core/bytes.ts';
import { keyName, parseName } from '../format/sync-names.ts';
import type { Place } from '../places/place.ts';
import type { Session, SyncFile } from './session.ts';
import { newOutbox, Stopped, type SyncState } from './state.ts';

export type Harm = 'damaged' | 'missing';

/** As they were known before this run. */
type Peers = SyncState['peers'];

export async function listFiles(place: Place): Promise<SyncFile[]> {
  return (await place.list()).flatMap(({ name, stamp }) => {
    const parsed = parseName(name);
    return parsed ? { ...parsed, stamp } : [];
  });
}

/** The syncs that have a key and a device. If two were started in one place, the first is the one to use. */
export function liveSyncs(files: SyncFile[]): string[] {
  const used = new Set(files.filter(({ role }) => role === 'head').map(({ sync }) => sync));
  return files.flatMap(({ role, sync }) => (role === 'key' && used.has(sync) ? sync : [])).sort();
}

/** This sync's files. Throws if nothing may be written here. */
export function ownFiles({ state, place }: Session, all: SyncFile[], refills: boolean): SyncFile[] {
  const { sync } = state.key;
  const files = all.filter((file) => file.sync === sync);
  const [first = sync] = liveSyncs(all);
  if (files.length === 0 ? first !== sync : first < sync) {
    throw new Stopped(
      `There is now a different sync in ${place.label}. Nothing here was deleted. To join that sync, connect again with its passphrase.`,
      'reconnect',
    );
  }
  if (files.length === 0 && !refills) {
    throw new Stopped(
      `All of this sync’s files are gone from ${place.label}. Nothing here was deleted. Put them back, or fill it again from this device.`,
      'refill',
    );
  }
  return files;
}

/**
 * A copy of this profile, or this one before it was put back from a backup, has written under its
 * id. It goes on as a new device, and reads those files like any other's.
 */
export function leaveSharedId({ state, ledger }: Session, files: SyncFile[]): void {
  const { device, sent, heads } = state.outbox;
  const isShared = files.some(
    (file) =>
      file.role === 'head' &&
      file.device === device &&
      file.counter >= sent &&
      !heads.includes(file.name),
  );
  if (!isShared && !ledger.isDamaged) return;
  Object.assign(state, { outbox: newOutbox(state.counter), seen: {} });
  state.due.everything = true;
}

async function isIntact({ state, place, cipher }: Session, file: SyncFile): Promise<boolean> {
  const bytes = await place.read(file.name);
  // Its device has just removed it. If it was needed, the next listing shows that.
  if (!bytes) return true;
  return file.role === 'key'
    ? new TextDecoder().decode(bytes) === state.key.file
    : (await cipher.open(file.name, bytes)) !== undefined;
}

function isMissingSome({ state }: Session, files: SyncFile[], before: Peers): boolean {
  const listed = new Set(files.map(({ name }) => name));
  const newest = (id: string): number =>
    Math.max(
      0,
      ...files.flatMap((one) => (one.role === 'head' && one.device === id ? one.counter : [])),
    );
  let isMissing = false;
  for (const [id, peer] of Object.entries(before)) {
    const isWhole = peer.files.every((name) => listed.has(name));
    if (isWhole || newest(id) > peer.counter || state.retired.includes(id)) continue;
    if (state.peers[id] === peer) state.peers[id] = { ...peer, counter: 0, files: [] };
    isMissing = true;
  }
  const { device, sent, floor, files: written } = state.outbox;
  if (written.every((name) => listed.has(name))) return isMissing;
  state.due.everything = true;
  // Where only a repair has been undone, the folder is as it was before the harm.
  return isMissing || newest(device) < floor || newest(device) >= sent;
}

/** Checks the files that have been read before. No file is ever changed, so another stamp is suspect. */
export async function findHarm(
  session: Session,
  files: SyncFile[],
  before: Peers,
): Promise<Harm | undefined> {
  const { state, place } = session;
  const key = keyName(state.key.sync);
  let harm: Harm | undefined = isMissingSome(session, files, before) ? 'missing' : undefined;
  let hasKey = false;
  for (const file of files) {
    const stamp = state.seen[file.name];
    const isSuspect = file.stamp !== stamp && (stamp !== undefined || file.name === key);
    const isDamaged = isSuspect && !(await isIntact(session, file));
    if (isSuspect) state.seen[file.name] = file.stamp;
    if (isDamaged) harm = 'damaged';
    else if (file.name === key) hasKey = true;
  }
  const listed = new Set(files.map(({ name }) => name));
  state.seen = Object.fromEntries(Object.entries(state.seen).filter(([name]) => listed.has(name)));
  if (hasKey) return harm;
  state.seen[key] = await place.write(key, utf8(state.key.file));
  return harm ?? 'missing';
}
