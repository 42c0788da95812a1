/** What a sync leaves for the user to decide, and what the answers do to the ledger. */
import { sha256 } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';
import { excerpt } from '../../core/words.ts';
import type { SyncedKinds } from '../../platform/synced.ts';
import { idOf, lastTexts, losersOf, mergedValue, noteTexts, PRESENT } from './item.ts';
import { STATE, stateOf, type Item, type Waiting } from './item.ts';
import type { Ledger } from './ledger.ts';
import { sendWhole, write, type Recording } from './record.ts';
import { fromText, overwritten, type Writer } from './register.ts';

interface About {
  /** The item's. */
  id: string;
  kind: string;
  label: string;
  name: string;
}

export interface Conflict extends About {
  field: string;
  fieldLabel: string;
  /** Absent if the field has since been removed. */
  current?: string;
  /** The value that lost. */
  other: string;
  /** Of the value that lost. */
  digest: string;
}

export interface Review {
  waiting: (About & Waiting)[];
  conflicts: Conflict[];
  /** What has arrived and cannot be taken in. */
  refused: (About & { reason: string })[];
}

export interface Reviewing {
  kinds: SyncedKinds;
  ledger: Ledger;
  writer: Writer;
}

const SHOWN_CHARS = 2000;

export async function reviewOf({ kinds, ledger }: Omit<Reviewing, 'writer'>): Promise<Review> {
  const review: Review = { waiting: [], conflicts: [], refused: [] };
  for (const item of ledger.all()) {
    const kind = kinds[item.kind];
    if (!kind) continue;
    const about = { id: idOf(item), kind: item.kind, label: kind.label, name: item.name };
    if (item.waiting) review.waiting.push({ ...about, ...item.waiting });
    if (!item.own && stateOf(item) !== PRESENT) continue;
    if (item.problem) review.refused.push({ ...about, reason: item.problem });
    if (!item.own || stateOf(item) !== PRESENT) continue;
    for (const [field, { register }] of item.cells) {
      for (const loser of losersOf(kind, field, register)) {
        const [current, other] = [mergedValue(kind, field, register), loser].map((text) =>
          text === undefined ? undefined : kind.describe(field, fromText(text)),
        );
        review.conflicts.push({
          ...{ ...about, field, fieldLabel: other?.label ?? field },
          current: current && excerpt(current.text, SHOWN_CHARS),
          other: excerpt(other?.text ?? '', SHOWN_CHARS),
          digest: await sha256(loser),
        });
      }
    }
  }
  return review;
}

function outOfDate(): never {
  throw new CardcaseError('conflict', 'This has changed since it was shown. Look at it again.');
}

/** A copy of the item with other registers. The next reconciling brings the thing here into step. */
function changed({ kinds, writer }: Reviewing, known: Item, edit: (one: Recording) => void): Item {
  const rules = kinds[known.kind];
  const item = { ...known, cells: new Map(known.cells) };
  edit({ rules, writer, item });
  noteTexts(rules, item, known.own && lastTexts(rules, known));
  return item;
}

/** A no to a deletion brings the thing back on every device. Any other no holds only for this one. */
export async function answer(
  reviewing: Reviewing,
  shown: { id: string; digest: string }[],
  isYes: boolean,
): Promise<void> {
  const items = shown.map(({ id, digest }): Item => {
    const item = reviewing.ledger.get(id);
    if (item?.waiting?.digest !== digest) outOfDate();
    if (isYes || !item.waiting.isDeletion)
      return { ...item, waiting: { ...item.waiting, answer: isYes ? 'yes' : 'no' } };
    return changed(reviewing, item, (recording) => {
      write(recording, STATE, PRESENT);
      sendWhole(recording);
    });
  });
  await reviewing.ledger.save(items);
}

/** Ends one conflict on every device, with the value that had lost or with the current one. */
export async function resolve(
  reviewing: Reviewing,
  { id, field, digest }: Pick<Conflict, 'id' | 'field' | 'digest'>,
  usesOther: boolean,
): Promise<void> {
  const known = reviewing.ledger.get(id) ?? outOfDate();
  const rules = reviewing.kinds[known.kind];
  const cell = known.cells.get(field) ?? outOfDate();
  const losers = losersOf(rules, field, cell.register);
  const loser = losers[(await Promise.all(losers.map(sha256))).indexOf(digest)] ?? outOfDate();
  const value = usesOther ? loser : mergedValue(rules, field, cell.register);
  const rest = losers.filter((one) => one !== loser);
  const item = changed(reviewing, known, ({ item: { cells }, writer }) => {
    const register = overwritten(cell.register, writer, value, rest);
    cells.set(field, { register, sendAt: writer.counter });
  });
  await reviewing.ledger.save([item]);
}
