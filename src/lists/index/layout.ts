/**
 * The index: a copy of the lists in `storage.local`, which a search page can read without waking the
 * worker. The database is the truth, and the index is rebuilt from it whenever they may differ.
 *
 * A root names the lists. A list's rows lie in slots, and a slot's name is hashed to one of the
 * list's buckets, so a page reads a few small values whatever the size of the list.
 *
 *     com.example.          the rows for that domain and its subdomains
 *     com.example./␡        the rows for paths on that host, or, if they are many, the lengths of their keys
 *     com.example./docs     where they are many, the rows with this key
 *     #550142               the rows for phone numbers that end so
 */
import type { Engine } from '../../search/engine.ts';
import type { ListTerms } from '../list.ts';
import type { Rule } from '../rules/compile.ts';

/** Its number changes with the layout, so that a page never misreads an older build's index. */
export const ROOT_KEY = 'lists 1';

/** Ends the name of a host's slot for paths. It sorts after every path. */
export const PATHS = '/\x7f';

/** A row's cells, without the empty ones at its end. */
export type Cells = string[];

/** By slot. It is stored as JSON text, which the browser hands over faster than an object. */
export type Bucket = Record<string, Cells[] | { lengths: number[] } | undefined>;

export type StoredRules = [rule: Rule, cells: Cells][];

export interface Parts {
  /** Starts the key of each bucket. Every build has a new one, so a page never mixes two builds. */
  generation: string;
  /** Ranges of slots, by the first of each. A large list is built one range at a time. */
  ranges: [firstSlot: string, buckets: number][];
  /** Those that its slots have. Few lists have a row for all of `com`, which spares most reads. */
  depths: number[];
  /** Of a list with one range: a bit for each slot's hash, six to a character. It spares most reads of its buckets. */
  filter?: string;
  /** The only bucket of a small list, which then costs a page no further read. */
  bucket?: string;
  hasRules?: true;
  /** Set if every row is for a site and has no action. */
  isPlain: boolean;
}

export interface IndexedList extends ListTerms {
  id: string;
  isOn: boolean;
  disabledSites: string[];
  isService?: boolean;
  /** Of the rows that `parts` were built from. */
  stamp: string;
  /** Absent until the rows are indexed. A page then asks the worker. */
  parts?: Parts;
}

export interface Root {
  engines: Engine[];
  lists: IndexedList[];
  /** Set while the database is changing. A page then asks the worker about every list. */
  isChanging?: true;
}

/** Whether a page needs the script in `page/extras/` for this list. */
export function needsExtras({ action = 'note', parts }: IndexedList): boolean {
  return action !== 'note' || !parts?.isPlain;
}

/** A host's slots share a bucket, with or without `www.` */
function siteOf(slot: string): string {
  return slot.replace(PATHS, '').replace(/\.www\.$/, '.');
}

/** How many labels the slot's host has, without `www.` */
export function depthOf(slot: string): number {
  return siteOf(slot.split('/', 1)[0] ?? '').split('.').length - 1;
}

/** FNV-1a. */
export function hashOf(slot: string): number {
  const name = siteOf(slot);
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x1000193);
  return hash >>> 8;
}

/** Where a hash has its bit in a filter of this many characters. */
export function filterPlace(hash: number, length: number): [at: number, bit: number] {
  return [(hash >> 3) % length, 1 << (hash % 6)];
}

export function bucketKey(generation: string, range: number, bucket: number): string {
  return `${generation} ${range} ${bucket}`;
}

export function rulesKey(generation: string): string {
  return `${generation} rules`;
}

/** Undefined for a value that is missing or damaged. */
export function parseStored(value: unknown): object | undefined {
  try {
    return Object(JSON.parse(value as string)) as object;
  } catch {
    return undefined;
  }
}

export function parseRoot(value: unknown): Root | undefined {
  const root = parseStored(value) as Partial<Root> | undefined;
  return root?.engines && root.lists && (root as Root);
}
