/** One item as it stands once this device's edits and the other devices' have been put together. */
import type { Attachments, Fields, Own, SyncedKind } from '../../platform/synced.ts';
import {
  DELETED,
  differingFields,
  ERASED,
  lastTexts,
  PRESENT,
  STATE,
  type Item,
  type Texts,
} from './item.ts';
import {
  recordEdits,
  recordFirstSight,
  recordIncoming,
  settleErasure,
  write,
  type Registers,
} from './record.ts';
import { fromText, toText, type Writer } from './register.ts';

export interface Merging {
  writer: Writer;
  attachments: Attachments;
  /** Whether the user has erased the thing with this id. One that is merely missing is put back. */
  wasErased: (id: string) => boolean;
  /** Whether the place is the browser's sync storage. */
  isSmall: boolean;
}

export interface Draft {
  /** A copy of the ledger's. */
  item: Item;
  /** The thing here, and its fields. */
  here?: { own: Own<unknown>; texts: Texts };
  /** Set if what is here takes no part, and must not be touched. */
  stays: boolean;
}

export function toTexts(fields: Fields, isDeleted: boolean): Texts {
  const texts: Texts = new Map([[STATE, isDeleted ? DELETED : PRESENT]]);
  for (const [field, value] of fields) if (value !== undefined) texts.set(field, toText(value));
  return texts;
}

export function toFields(texts: Texts = new Map()): Fields {
  const fields: Fields = new Map();
  for (const [field, text] of texts) if (!field.startsWith('#')) fields.set(field, fromText(text));
  return fields;
}

export function whyStays(own: Own<unknown>, isSmall: boolean): string | undefined {
  return (
    own.stays?.reason ?? (isSmall && own.needsFolder ? 'It needs a WebDAV folder.' : undefined)
  );
}

async function textsOf(
  kind: SyncedKind<unknown>,
  own: Own<unknown>,
  [item, last]: [Item, Texts | undefined],
  attachments: Attachments,
): Promise<Texts> {
  const before = last && { fields: toFields(last), stamp: item.own?.stamp };
  return toTexts(await kind.fields(own, before, attachments), own.isDeleted);
}

/** Whether the user has changed it since the last sync. It reads nothing that is costly. */
export async function isEdited(
  kind: SyncedKind<unknown>,
  own: Own<unknown>,
  item: Item | undefined,
  { attachments, isSmall }: Merging,
): Promise<boolean> {
  if (whyStays(own, isSmall)) return item?.own !== undefined && own.stays?.withdraws === true;
  if (item?.own?.id !== own.id || item.own.stamp !== own.stamp) return true;
  const last = lastTexts(kind, item);
  return differingFields(last, await textsOf(kind, own, [item, last], attachments)).length > 0;
}

/** Nothing if it has changed nowhere, and the copy here is as merged. */
export async function draftOf(
  kind: SyncedKind<unknown> | undefined,
  known: Item,
  found: Own<unknown> | undefined,
  incoming: Registers | undefined,
  { writer, attachments, wasErased, isSmall }: Merging,
): Promise<Draft | undefined> {
  const stays = !kind || (found !== undefined && whyStays(found, isSmall) !== undefined);
  const own = stays ? undefined : found;
  const last = known.own && known.own.id === found?.id ? lastTexts(kind, known) : undefined;
  const here = kind && own && { own, texts: await textsOf(kind, own, [known, last], attachments) };
  const isAsLast = here && last && differingFields(last, here.texts).length === 0;
  const isSettled = here
    ? isAsLast &&
      known.own?.stamp === here.own.stamp &&
      !known.waiting &&
      !known.problem &&
      [...known.cells.values()].every((cell) => cell.here === undefined)
    : !known.own && (stays || known.isHollow);
  if (isSettled && !incoming) return undefined;

  const item = { ...known, cells: new Map(known.cells) };
  const recording = { rules: kind, writer, item };
  // The edits come first, since the user made them without seeing what now arrives.
  if (here && last) recordEdits(recording, last, here.texts);
  if (known.own && (found ? found.stays?.withdraws : wasErased(known.own.id)))
    write(recording, STATE, ERASED);
  if (incoming) recordIncoming(recording, incoming);
  if (here && !last) recordFirstSight(recording, here.texts);
  settleErasure(recording, here !== undefined);
  return { item, here, stays };
}
