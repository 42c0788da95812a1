/** Chooses what goes into the browser's sync storage, and names the rest. */
import { CardcaseError } from '../../core/errors.ts';
import { listOf } from '../../core/words.ts';
import type { Bytes } from '../format/sync-key.ts';
import { PRESENT, stateOf, type Item } from '../merge/item.ts';
import type { LeftOut } from '../merge/reconcile.ts';
import { outgoing, packHead, type Outgoing } from './outgoing.ts';
import type { Session } from './session.ts';

/** What sealing adds to a file. */
const SEAL_BYTES = 28;
export const NO_ROOM = 'There is no room for it.';

interface Candidate {
  item: Item;
  sent: Outgoing;
  chars: number;
  /** Whether this device has changed it. If not, the device that has is sending it too. */
  isOwn: boolean;
  bulk: string[];
}

function candidatesOf({ ledger, kinds, state }: Session): Candidate[] {
  return ledger.all().flatMap((item) =>
    outgoing(item, 0).map((whole) => {
      const bulk = new Set<string>();
      const fields = whole.fields.filter(([field, register]) => {
        const chars = Math.max(...register.map(({ value = '' }) => value.length));
        const what = kinds[item.kind]?.bulkOf?.(field, chars);
        if (what && chars > 0) bulk.add(what);
        return !what;
      });
      const sent = { ...whole, fields };
      const isOwn = fields.some(([, register]) =>
        register.some(({ by }) => by === state.outbox.device),
      );
      return { item, sent, isOwn, bulk: [...bulk], chars: JSON.stringify(sent).length };
    }),
  );
}

/** A head with as much as fits: this device's own changes first, and the small before the large. */
export async function fittingHead(
  session: Session,
  room: number,
): Promise<{ packed: Bytes; leftOut: LeftOut[] }> {
  const candidates = candidatesOf(session).sort(
    (a, b) => Number(b.isOwn) - Number(a.isOwn) || a.chars - b.chars,
  );
  let best: { packed: Bytes; count: number } | undefined;
  for (let [least, most, count] = [0, candidates.length, candidates.length]; least <= most;) {
    const items = candidates.slice(0, count).map(({ sent }) => sent);
    const packed = await packHead(session, { segments: [], items });
    if (packed.length + SEAL_BYTES <= room) [best, least] = [{ packed, count }, count + 1];
    else most = count - 1;
    count = Math.ceil((least + most) / 2);
  }
  if (!best) {
    throw new CardcaseError(
      'storage-full',
      'The browser’s sync storage is full. Retire a device, or sync through a WebDAV folder.',
    );
  }
  const { packed, count } = best;
  const leftOut = candidates.flatMap(({ item, isOwn, bulk }, at): LeftOut[] => {
    const about = { label: session.kinds[item.kind]?.label ?? '', name: item.name };
    if (!isOwn || stateOf(item) !== PRESENT) return [];
    if (at >= count) return [{ ...about, reason: NO_ROOM }];
    return bulk.length > 0 ? [{ ...about, reason: `It syncs without its ${listOf(bulk)}.` }] : [];
  });
  return { packed, leftOut };
}
