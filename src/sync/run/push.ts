/** Writes this device's changes: always under new names, and the old files go only afterwards. */
import { pack } from '../format/sync-files.ts';
import { newName } from '../format/sync-names.ts';
import { sendWhole } from '../merge/record.ts';
import { uploadAttachments } from './attachments.ts';
import { fittingHead, NO_ROOM } from './fit.ts';
import { outgoing, packHead, type Outgoing } from './outgoing.ts';
import type { Session, SyncFile } from './session.ts';
import { writerOf, type Segment } from './state.ts';

/** Every edit writes a head and reads it back, so a larger one moves its registers into a segment. */
const HEAD_BYTES = 2500;
/** Beyond this many characters, no JSON is worth trying in a head. */
const HEAD_CHARS = 100_000;
/** nginx takes no more than 1 MB unless it is told to. */
const PART_BYTES = 900_000;
/** Each makes every listing longer. */
const MOST_SEGMENTS = 3;

function nameFor({ state }: Session, role: 'head' | 'part'): string {
  const { key, outbox, counter } = state;
  return newName({ sync: key.sync, device: outbox.device, counter, role });
}

function changesAfter({ ledger }: Session, segments: Segment[]): Outgoing[] {
  const since = segments.at(-1)?.upTo ?? 0;
  return ledger.all().flatMap((item) => outgoing(item, since));
}

/** The new segment takes in those before it that are not much larger, so a large one is seldom rewritten. */
async function spill(session: Session, before: Segment[], chars: number): Promise<Segment[]> {
  const { state, place, cipher } = session;
  const kept = [...before];
  for (
    let size = chars;
    kept.length >= MOST_SEGMENTS || (kept.at(-1)?.chars ?? Infinity) < 2 * size;
  )
    size += kept.pop()?.chars ?? 0;
  const text = JSON.stringify(changesAfter(session, kept));
  const packed = await pack(text);
  const parts: string[] = [];
  for (let start = 0; start < packed.length; start += PART_BYTES) {
    const name = nameFor(session, 'part');
    const sealed = await cipher.seal(name, packed.subarray(start, start + PART_BYTES));
    state.seen[name] = await place.write(name, sealed);
    parts.push(name);
  }
  return [...kept, { parts, upTo: state.counter, chars: text.length }];
}

async function writeToFolder(session: Session, head: string): Promise<Segment[]> {
  const { state, place, cipher } = session;
  let segments = state.due.everything ? [] : state.outbox.segments;
  const packWith = (items: Outgoing[]): ReturnType<typeof packHead> =>
    packHead(session, { segments: segments.map(({ parts }) => parts), items });
  const items = changesAfter(session, segments);
  const { length } = JSON.stringify(items);
  let packed = length < HEAD_CHARS ? await packWith(items) : undefined;
  if (!packed || (packed.length > HEAD_BYTES && items.length > 0)) {
    segments = await spill(session, segments, length);
    packed = await packWith([]);
  }
  state.seen[head] = await place.write(head, await cipher.seal(head, packed));
  return segments;
}

/** Takes on the other devices' registers too, so that this device's files are enough by themselves. */
async function adoptEverything({ state, ledger }: Session): Promise<void> {
  const items = ledger.all().map((item) => ({ ...item, cells: new Map(item.cells) }));
  for (const item of items) sendWhole({ rules: undefined, writer: writerOf(state), item });
  await ledger.save(items);
}

async function hasNews({ state, ledger, place }: Session, old: string[]): Promise<boolean> {
  const { due, counter, outbox, unsent } = state;
  if (due.head === true || due.everything === true || counter > outbox.sent) return true;
  if (ledger.all().some((item) => outgoing(item, outbox.sent).length > 0)) return true;
  const waitsForRoom = unsent.items.some(({ reason }) => reason === NO_ROOM);
  return waitsForRoom && ((await place.small?.room(old)) ?? 0) > (unsent.room ?? 0) * 1.1;
}

export async function push(session: Session, files: SyncFile[]): Promise<void> {
  const { state, place, cipher } = session;
  const { outbox } = state;
  const old = files
    .filter(({ device }) => device === outbox.device || state.toClear.includes(device))
    .map(({ name }) => name);
  if (state.due.everything) await adoptEverything(session);
  await uploadAttachments(session);
  if (!(await hasNews(session, old))) return;

  // Noted first: a counter is never used twice, and a head that is found later is known as our own.
  state.counter++;
  const head = nameFor(session, 'head');
  outbox.heads = [...outbox.heads.filter((name) => old.includes(name)), head];
  await session.save();
  let segments: Segment[] = [];
  if (place.small) {
    const room = await place.small.room(old);
    const { packed, leftOut } = await fittingHead(session, room);
    state.seen[head] = await place.small.replace(head, await cipher.seal(head, packed), old);
    state.unsent = { items: leftOut, room };
  } else {
    segments = await writeToFolder(session, head);
  }

  const isRepair = state.due.everything === true && outbox.files.length > 0;
  state.outbox = {
    ...{ device: outbox.device, sent: state.counter, heads: [head], segments },
    floor: isRepair ? outbox.floor : state.counter,
    files: [head, ...segments.flatMap(({ parts }) => parts)],
  };
  Object.assign(state, { due: {}, toClear: [] });
  await session.save();
  // The head before this one stays, for a device that is reading it just now.
  const kept = [...state.outbox.files, ...(isRepair ? [] : outbox.files)];
  for (const name of place.small ? [] : old) if (!kept.includes(name)) await place.remove(name);
}
