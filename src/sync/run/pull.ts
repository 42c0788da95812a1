/** Reads what the other devices have written since the last run. */
import { headSchema, itemsSchema, readPacked, type Head } from '../format/sync-files.ts';
import type { Bytes } from '../format/sync-key.ts';
import type { Incoming } from '../merge/reconcile.ts';
import type { Registers } from '../merge/record.ts';
import { join } from '../merge/register.ts';
import type { Session, SyncFile } from './session.ts';
import type { Peer } from './state.ts';

export interface Pulled {
  incoming: Incoming;
  /** Newest heads that are damaged or unfinished, or whose parts are. */
  unreadable: SyncFile[];
}

/** A device whose files cannot be read is listed too, so that the user can retire it. */
const UNKNOWN: Peer = { name: 'Unknown device', counter: 0, files: [] };

function take(incoming: Incoming, items: Head['items']): void {
  for (const { kind, key, fields } of items) {
    const keys = incoming.get(kind) ?? new Map<string, Registers>();
    const registers: Registers = keys.get(key) ?? new Map<string, never>();
    incoming.set(kind, keys.set(key, registers));
    for (const [field, register] of fields)
      registers.set(field, join(registers.get(field) ?? [], register));
  }
}

/** Nothing unless all of them are there and whole. */
async function openAll({ place, cipher }: Session, names: string[]): Promise<Bytes[] | undefined> {
  const pieces: Bytes[] = [];
  for (const name of names) {
    const sealed = await place.read(name);
    const piece = sealed && (await cipher.open(name, sealed));
    if (!piece) return undefined;
    pieces.push(piece);
  }
  return pieces;
}

/** Takes a head with all of its segments, or nothing of it. Gives whether it could. */
async function readHead(
  session: Session,
  file: SyncFile,
  files: SyncFile[],
  incoming: Incoming,
): Promise<boolean> {
  const { state } = session;
  const packed = await openAll(session, [file.name]);
  if (!packed) return false;
  const head = await readPacked(headSchema, packed);
  const names = [file.name, ...head.segments.flat()];
  const known = state.peers[file.device]?.files ?? [];
  const batches = [head.items];
  for (const parts of head.segments) {
    if (parts.every((name) => known.includes(name) && name in state.seen)) continue;
    const pieces = await openAll(session, parts);
    if (!pieces) {
      state.peers[file.device] ??= { ...UNKNOWN, name: head.name };
      return false;
    }
    batches.push(await readPacked(itemsSchema, pieces));
  }
  for (const items of batches) take(incoming, items);
  const read = files.filter(({ name }) => names.includes(name));
  for (const { name, stamp } of read) state.seen[name] = stamp;
  const { name, writtenAt, retired, lacks } = head;
  state.peers[file.device] = { name, writtenAt, counter: file.counter, files: names };
  state.retired = [...new Set([...state.retired, ...retired])];
  if (lacks) state.due.attachments = true;
  return true;
}

export async function pull(session: Session, files: SyncFile[]): Promise<Pulled> {
  const { state } = session;
  const pulled: Pulled = { incoming: new Map(), unreadable: [] };
  const heads = files
    .filter(({ role, device }) => role === 'head' && device !== state.outbox.device)
    .sort((a, b) => b.counter - a.counter);
  for (const device of new Set(heads.map((head) => head.device))) {
    // A head holds all that the earlier ones did, so these are tried only if it cannot be read.
    for (const [at, head] of heads.filter((one) => one.device === device).entries()) {
      const peer = state.peers[device];
      // With no files, the device has been reported, and only a head that is new or put back counts.
      const isRead =
        head.name in state.seen &&
        (peer?.files.length
          ? peer.files.includes(head.name)
          : state.seen[head.name] === head.stamp);
      if (isRead || (await readHead(session, head, files, pulled.incoming))) break;
      if (at === 0) pulled.unreadable.push(head);
    }
  }
  pulled.unreadable = pulled.unreadable.filter(({ device }) => !state.retired.includes(device));
  for (const { device } of pulled.unreadable) state.peers[device] ??= UNKNOWN;
  return pulled;
}
