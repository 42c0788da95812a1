/** Turns a list's sorted entries into buckets, holding only one range of them in memory. */
import { toRowAction } from '../../core/list-row.ts';
import { cellsOf, keyOf, rowOf, RULE_KEY } from '../entries.ts';
import { withRule } from '../lookup.ts';
import {
  bucketKey,
  depthOf,
  filterPlace,
  hashOf,
  PATHS,
  rulesKey,
  type Bucket,
  type Cells,
  type Parts,
  type StoredRules,
} from './layout.ts';

/** A page reads about a bucket of each list for each result. A huge list has larger ones, which are quicker to write. */
const BUCKET_CHARS = { usual: 600, huge: 2000 };
/** Small enough for what is made from a range to be garbage before the collector has moved it. */
const RANGE_CHARS = 400_000;
const USUAL_RANGES = 10;
/** A host with more paths than this gets a slot for each. */
const FEW_PATHS = 32;
/** A list with more rows than this for one key is left to the worker, which reads only the first. */
const SLOT_ROWS = 5000;

type Slot = [name: string, content: NonNullable<Bucket[string]>];

interface Member {
  hash: number;
  text: string;
}

function isPlain(entry: string): boolean {
  const action = entry.slice(entry.lastIndexOf('\0') + 1);
  return !entry.startsWith('#') && !entry.startsWith(RULE_KEY) && !toRowAction(action);
}

function storedCells(entry: string): Cells {
  const cells = cellsOf(rowOf(entry));
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** Takes entries in order, and gives slots in order. Within a slot, the longest keys come first. */
function intoSlots(give: (slot: Slot, chars: number) => void): {
  add: (entry: string) => void;
  end: () => void;
} {
  /** What the entries that are held share: their key, or their host and a slash. */
  let group = '';
  let held: string[] = [];
  const lengths = new Set<number>();

  function giveRows(name: string, entries: string[]): void {
    const chars = entries.reduce((sum, entry) => sum + entry.length, 0);
    if (entries.length > 0) give([name, entries.map(storedCells).reverse()], chars);
  }

  function giveByKey(): void {
    for (let start = 0; start < held.length;) {
      const key = keyOf(held[start] ?? '');
      let end = start;
      while (end < held.length && keyOf(held[end] ?? '') === key) end++;
      lengths.add(key.length);
      giveRows(key, held.slice(start, end));
      start = end;
    }
    held = [];
  }

  function end(): void {
    const paths = group.slice(0, -1) + PATHS;
    if (!group.endsWith('/')) {
      giveRows(group, held);
    } else if (lengths.size === 0 && held.length <= FEW_PATHS) {
      giveRows(paths, held);
    } else {
      giveByKey();
      give([paths, { lengths: [...lengths].sort((a, b) => b - a) }], 0);
    }
    held = [];
    lengths.clear();
  }

  return {
    add(entry) {
      const key = keyOf(entry);
      const next = key.slice(0, key.indexOf('/') + 1) || key;
      if (next !== group) end();
      else if (held.length > FEW_PATHS && key !== keyOf(held.at(-1) ?? '')) giveByKey();
      group = next;
      if (held.push(entry) > SLOT_ROWS) throw new RangeError('Too many rows share one address.');
    },
    end,
  };
}

/** `members` are of JSON objects. As text they take far less memory than the rows do. */
function intoBuckets(members: Member[], count: number): string[] {
  const buckets = Array.from({ length: count }, (): string[] => []);
  for (const { hash, text } of members) buckets[hash % count]?.push(text);
  return buckets.map((texts) => `{${texts.join()}}`);
}

/** Two characters for each slot let about one look-up in twelve through in vain. */
function filterOf(members: Member[]): string {
  const codes = new Uint8Array(2 * members.length).fill(0x40);
  for (const { hash } of members) {
    const [at, bit] = filterPlace(hash, codes.length);
    codes[at] = (codes[at] ?? 0) | bit;
  }
  return new TextDecoder().decode(codes);
}

export interface Building {
  generation: string;
  entries: AsyncIterable<string[]>;
  /** The longest list that may lie in the root itself. */
  inlineChars: number;
  put: (values: Record<string, string>) => Promise<void>;
}

/** Every bucket is written, even an empty one, so that a missing one means damage. */
export async function buildParts({
  generation,
  entries,
  inlineChars,
  put,
}: Building): Promise<Parts> {
  const parts: Parts = { generation, ranges: [], depths: [], isPlain: true };
  const rules: StoredRules = [];
  let slots: Member[] = [];
  let firstSlot = '';
  let chars = 0;
  const slotter = intoSlots(([name, content], size) => {
    const depth = depthOf(name);
    if (!parts.depths.includes(depth)) parts.depths.push(depth);
    if (slots.length === 0 && parts.ranges.length > 0) firstSlot = name;
    slots.push({
      hash: hashOf(name),
      text: [name, content].map((part) => JSON.stringify(part)).join(':'),
    });
    chars += size;
  });

  function putRange(): Promise<void> {
    const range = parts.ranges.length;
    const size = BUCKET_CHARS[range < USUAL_RANGES ? 'usual' : 'huge'];
    const buckets = intoBuckets(slots, Math.ceil((chars + 1) / size));
    parts.ranges.push([firstSlot, buckets.length]);
    [slots, chars] = [[], 0];
    return put(
      Object.fromEntries(buckets.map((text, at) => [bucketKey(generation, range, at), text])),
    );
  }

  for await (const batch of entries) {
    for (const entry of batch) {
      if (!isPlain(entry)) parts.isPlain = false;
      if (entry.startsWith(RULE_KEY)) {
        for (const [rule] of withRule(rowOf(entry))) rules.unshift([rule, storedCells(entry)]);
      } else {
        slotter.add(entry);
      }
      if (chars >= RANGE_CHARS) await putRange();
    }
  }
  slotter.end();
  const mayJoinRoot = parts.ranges.length === 0 && inlineChars > 0;
  if (mayJoinRoot && chars > inlineChars) parts.filter = filterOf(slots);
  if (parts.ranges.length === 0 && chars <= inlineChars) [parts.bucket] = intoBuckets(slots, 1);
  else if (slots.length > 0) await putRange();
  if (rules.length > 0) {
    await put({ [rulesKey(generation)]: JSON.stringify(rules) });
    parts.hasRules = true;
  }
  return parts;
}
