/** What a feature syncs, as the merging code sees it. `entry/` has the table. */
import { CardcaseError } from '../core/errors.ts';
import type { Alongside } from './vault.ts';

/**
 * A thing taken apart into JSON values that merge one by one. A name that starts with `@` holds a
 * list of attachments, and one that starts with `#` is the merging code's own.
 */
export type Fields = Map<string, unknown>;

/** Texts of under 1 MB each, which travel apart from the fields. The same text gets the same name. */
export interface Attachments {
  put: (text: string) => Promise<string>;
  /** Throws `damaged` if neither this device nor the folder has it. */
  get: (name: string) => Promise<string>;
}

/** One thing on this device. */
export interface Own<Kept> {
  /** As Recently deleted knows it. */
  id: string;
  /** The same for the same thing on every device. */
  key: string;
  /** Set if one device can have several with this key, of which only the first is matched by it. */
  mayHaveTwins?: boolean;
  name: string;
  isDeleted: boolean;
  /** Changes whenever the fields that are costly to read do. */
  stamp?: string;
  /** Why it is not synced. If it `withdraws`, other devices move their copies to Recently deleted. */
  stays?: { reason: string; withdraws?: boolean };
  /** Set if the browser's sync storage is not to have it. */
  needsFolder?: boolean;
  kept: Kept;
}

/** What the user must agree to on this device. */
export interface Asked {
  lines: string[];
  /** For the kind's own review, such as an app's code. */
  file?: string;
}

export interface Arrival<Kept> {
  key: string;
  own?: Own<Kept>;
  /** The fields of `own`. */
  had: Fields;
  /** The fields as merged. */
  fields: Fields;
  isDeleted: boolean;
  /** Whether the user has agreed to what the plan would otherwise ask. */
  isAgreed: boolean;
  /** All of this kind that are here, by id. */
  others: ReadonlyMap<string, Own<Kept>>;
}

export interface Plan<Kept> {
  name: string;
  /** The thing as it is to be, and the fields that it will then have. Absent if it cannot come yet. */
  after?: { own: Own<Kept>; fields: Fields };
  asked?: Asked;
}

export interface Change<Kept> {
  before?: Kept;
  after: Kept;
}

export interface SyncedKind<Kept> {
  /** Such as "Card". */
  label: string;
  /** With those in Recently deleted. */
  all: () => Promise<Own<Kept>[]>;
  /** `last` is what it gave or planned the last time. */
  fields: (
    own: Own<Kept>,
    last: { fields: Fields; stamp?: string } | undefined,
    attachments: Attachments,
  ) => Fields | Promise<Fields>;
  /** Changes nothing. Throws `damaged`, `limit` or `not-allowed` if the thing cannot be taken in. */
  plan: (arrival: Arrival<Kept>, attachments: Attachments) => Plan<Kept> | Promise<Plan<Kept>>;
  /** One transaction. Calls `changedMeanwhile` if any `before` is out of date. */
  commit: (changes: [Change<Kept>, ...Change<Kept>[]], alongside: Alongside[]) => Promise<void>;
  /** Set if `commit` takes more than one change. */
  commitsMany?: boolean;
  /** One value for several that were set at the same time, where that loses nothing. */
  combine?: (field: string, values: unknown[]) => unknown;
  /** For showing a conflict. Nothing if one is not worth the user's time. */
  describe: (field: string, value: unknown) => { label: string; text: string } | undefined;
  /** What to call a field that the browser's sync storage is not to have, such as "history". */
  bulkOf?: (field: string, chars: number) => string | undefined;
}

/** By the name that a kind has in the format. They are merged in this order. */
export type SyncedKinds = Record<string, SyncedKind<unknown>>;

/** For the table. A kind is only ever given back what it has itself made. */
export function anyKind<Kept>(kind: SyncedKind<Kept>): SyncedKind<unknown> {
  return kind as SyncedKind<unknown>;
}

export function changedMeanwhile(): never {
  throw new CardcaseError('conflict', 'Something was edited during the sync. Sync again.');
}

/** The fields `<prefix> <name>`, by name. */
export function fieldsUnder(fields: Fields, prefix: string): [name: string, value: unknown][] {
  return [...fields].flatMap(([field, value]): [string, unknown][] =>
    field.startsWith(`${prefix} `) ? [[field.slice(prefix.length + 1), value]] : [],
  );
}

/** A field for each member of a set, so that members come and go one by one. */
export function setFields(prefix: string, members: readonly string[]): [string, unknown][] {
  return members.map((member) => [`${prefix} ${member}`, true]);
}

/** The members of such a set. Those that are in `order` keep it. */
export function setUnder(fields: Fields, prefix: string, order: readonly string[] = []): string[] {
  const members = new Set(fieldsUnder(fields, prefix).map(([name]) => name));
  return [...new Set([...order.filter((member) => members.has(member)), ...members])];
}
