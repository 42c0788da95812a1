/** Brings the ledger and what is on this device into step, with whatever has come from the others. */
import { sha256 } from '../../core/bytes.ts';
import { CardcaseError, type ErrorCode } from '../../core/errors.ts';
import type { Change, Own, Plan, SyncedKind, SyncedKinds } from '../../platform/synced.ts';
import { draftOf, isEdited, toFields, toTexts, whyStays } from './draft.ts';
import type { Draft, Merging } from './draft.ts';
import { differingFields, mergedTexts, noteTexts, PRESENT, STATE, stateOf } from './item.ts';
import type { Item } from './item.ts';
import { toStored, type Ledger } from './ledger.ts';
import { matchKeys } from './match.ts';
import type { Registers } from './record.ts';

/** By kind, then by key. */
export type Incoming = Map<string, Map<string, Registers>>;

/** Something of this device's that the others do not get. */
export interface LeftOut {
  label: string;
  name: string;
  reason: string;
}

export interface Reconciling extends Merging {
  kinds: SyncedKinds;
  ledger: Ledger;
}

/** The user is asked before at least this many go at once, if they are over this share of their kind. */
const MANY_DELETIONS = { count: 10, share: 0.2 };
const DELETION = { lines: [], digest: 'deletion', isDeletion: true };
/** These are faults of one thing, and must not hold up the rest. */
const REFUSALS: ErrorCode[] = ['bad-file', 'bad-request', 'damaged', 'limit', 'not-allowed'];

type Owns = ReadonlyMap<string, Own<unknown>>;

function refusalIn(error: unknown): string {
  if (error instanceof CardcaseError && REFUSALS.includes(error.code)) return error.message;
  throw error;
}

function itemsOf(ledger: Ledger, kind: string): Map<string, Item> {
  return new Map(ledger.all().flatMap((item) => (item.kind === kind ? [[item.key, item]] : [])));
}

function isDeletion({ item, here }: Draft): boolean {
  return here?.own.isDeleted === false && stateOf(item) !== PRESENT;
}

/** Makes the plan, and notes in the item what it waits for. */
async function planFor(
  kind: SyncedKind<unknown>,
  draft: Draft,
  [others, areManyDeleted]: [Owns, boolean],
  { attachments }: Merging,
): Promise<Plan<unknown>['after']> {
  const { item, here } = draft;
  const { waiting } = item;
  item.waiting = item.problem = undefined;
  const merged = mergedTexts(kind, item);
  if (draft.stays || item.isHollow || !merged.has(STATE)) return undefined;
  if (here && differingFields(merged, here.texts).length === 0) return undefined;
  if (isDeletion(draft) && (waiting?.isDeletion ? waiting.answer !== 'yes' : areManyDeleted)) {
    item.waiting = DELETION;
    return undefined;
  }
  const arrival = {
    ...{ key: item.key, own: here?.own, others, isAgreed: false },
    ...{ had: toFields(here?.texts), fields: toFields(merged) },
    isDeleted: merged.get(STATE) !== PRESENT,
  };
  try {
    const { name, asked, after } = await kind.plan(arrival, attachments);
    item.name = name;
    if (!asked) return after;
    const digest = await sha256(JSON.stringify(asked));
    const answer = waiting?.digest === digest ? waiting.answer : undefined;
    if (answer === 'yes')
      return (await kind.plan({ ...arrival, isAgreed: true }, attachments)).after;
    item.waiting = { ...asked, digest, answer };
    return after;
  } catch (error) {
    item.problem = refusalIn(error);
    return undefined;
  }
}

/** Finishes the draft's item, and gives the change that must be stored with it, if any. */
function finish(
  kind: SyncedKind<unknown> | undefined,
  { item, here }: Draft,
  planned: Plan<unknown>['after'],
): Change<unknown> | undefined {
  const after = planned && { ...planned, texts: toTexts(planned.fields, planned.own.isDeleted) };
  const isChange = after && (!here || differingFields(here.texts, after.texts).length > 0);
  const { own, texts } = (isChange ? after : here) ?? {};
  item.own = own && { id: own.id, stamp: own.stamp };
  item.name = own?.name ?? item.name;
  noteTexts(kind, item, texts);
  return isChange ? { before: here?.own.kept, after: after.own.kept } : undefined;
}

async function reconcileKind(
  name: string,
  incoming: ReadonlyMap<string, Registers>,
  reconciling: Reconciling,
): Promise<LeftOut[]> {
  const { ledger, kinds, wasErased, isSmall } = reconciling;
  const kind = Object.hasOwn(kinds, name) ? kinds[name] : undefined;
  const items = itemsOf(ledger, name);
  const all = (await kind?.all()) ?? [];
  const owns = matchKeys(all, { items, incoming, wasErased });
  const drafts: Draft[] = [];
  for (const key of new Set([...owns.keys(), ...items.keys(), ...incoming.keys()])) {
    const item = items.get(key) ?? { kind: name, key, name: '', cells: new Map() };
    const own = owns.get(key);
    const make = (): ReturnType<typeof draftOf> =>
      draftOf(kind, item, own, incoming.get(key), reconciling);
    const draft = await make().catch((error: unknown) => {
      if (!own) throw error;
      // What cannot be read here, such as an app whose code is damaged, takes no part.
      own.stays = { reason: refusalIn(error) };
      return make();
    });
    if (draft) drafts.push(draft);
  }

  const present = all.filter(({ isDeleted }) => !isDeleted);
  const deletions = drafts.filter((one) => isDeletion(one) && !one.item.waiting?.isDeletion).length;
  const areMany =
    deletions >= MANY_DELETIONS.count && deletions > present.length * MANY_DELETIONS.share;
  const others = new Map(all.map((own) => [own.id, own]));
  const [changes, changed, noted]: [Change<unknown>[], Item[], Item[]] = [[], [], []];
  // Each thing is stored together with its item, or an arrival could later pass for the user's edit.
  async function commit(): Promise<void> {
    const [first, ...rest] = changes.splice(0);
    if (first) await kind?.commit([first, ...rest], ledger.stage(changed.splice(0)));
  }
  const textOf = (item?: Item): string => JSON.stringify(item ? toStored(item) : null);
  for (const draft of drafts) {
    const planned = kind && (await planFor(kind, draft, [others, areMany], reconciling));
    const change = finish(kind, draft, planned);
    if (change && planned) {
      others.set(planned.own.id, planned.own);
      changes.push(change);
      changed.push(draft.item);
      if (!kind.commitsMany) await commit();
    } else if (textOf(draft.item) !== textOf(items.get(draft.item.key))) {
      noted.push(draft.item);
    }
  }
  await commit();
  await ledger.save(noted);
  return present.flatMap((own) => {
    const reason = whyStays(own, isSmall);
    return kind && reason ? { label: kind.label, name: own.name, reason } : [];
  });
}

/** Gives what stays on this device. Kinds that this version does not know are kept as they come. */
export async function reconcile(reconciling: Reconciling, incoming: Incoming): Promise<LeftOut[]> {
  const leftOut: LeftOut[][] = [];
  for (const name of new Set([...Object.keys(reconciling.kinds), ...incoming.keys()]))
    leftOut.push(await reconcileKind(name, incoming.get(name) ?? new Map(), reconciling));
  return leftOut.flat();
}

/** Whether the user has changed anything that is synced. */
export async function hasEdits(reconciling: Reconciling): Promise<boolean> {
  const { kinds, ledger, wasErased } = reconciling;
  if (ledger.all().some(({ own }) => own && wasErased(own.id))) return true;
  for (const [name, kind] of Object.entries(kinds)) {
    const items = itemsOf(ledger, name);
    for (const [key, own] of matchKeys(await kind.all(), { items, incoming: new Map(), wasErased }))
      if (await isEdited(kind, own, items.get(key), reconciling)) return true;
  }
  return false;
}
