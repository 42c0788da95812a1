/** Reads a list's rows from the index. */
import { rowFrom } from '../entries.ts';
import type { RowSource, RuleRow } from '../match.ts';
import {
  bucketKey,
  bucketOf,
  depthOf,
  parseStored,
  PATHS,
  rulesKey,
  type Bucket,
  type Parts,
  type StoredRules,
} from './layout.ts';

export type GetValues = (keys: string[]) => Promise<Record<string, unknown>>;

/** Rejects if the value is missing or damaged. */
export type ReadValue = (key: string) => Promise<object>;

/** Reads each key once, and in one call with all others that are wanted at the same moment. */
export function joinReads(get: GetValues): ReadValue {
  const known = new Map<string, Promise<object>>();
  const keys: string[] = [];
  let reading: ReturnType<GetValues>;

  async function read(key: string): Promise<object> {
    if (keys.push(key) === 1) reading = Promise.resolve().then(() => get(keys.splice(0)));
    const value = parseStored((await reading)[key]);
    if (!value) throw new Error('The index of the lists is damaged.');
    return value;
  }

  return (key) => {
    const value = known.get(key) ?? read(key);
    known.set(key, value);
    return value;
  };
}

export function indexedRows(
  { generation, ranges, depths, bucket, hasRules }: Parts,
  read: ReadValue,
): RowSource {
  let whole: Bucket | undefined;
  let rules: Promise<RuleRow[]> | undefined;

  async function slotAt(slot: string): Promise<Bucket[string]> {
    if (bucket) return (whole ??= JSON.parse(bucket) as Bucket)[slot];
    if (!depths.includes(depthOf(slot))) return undefined;
    const range = ranges.findLastIndex(([first]) => first <= slot);
    const key = bucketKey(generation, range, bucketOf(slot, ranges[range]?.[1] ?? 1));
    return ((await read(key)) as Bucket)[slot];
  }

  async function loadRules(): Promise<RuleRow[]> {
    const stored = hasRules ? ((await read(rulesKey(generation))) as StoredRules) : [];
    return stored.map(([rule, cells]) => [rule, rowFrom(cells)]);
  }

  return {
    async *covering(key) {
      const [host = ''] = key.split('/', 1);
      const domains = [...host.matchAll(/\./g)].map(({ index }) => host.slice(0, index + 1));
      const slots = host === key ? [key] : [host + PATHS, ...domains.reverse()];
      for (const slot of await Promise.all(slots.map(slotAt))) {
        const lengths =
          slot && 'lengths' in slot && slot.lengths.filter((one) => one <= key.length);
        const found = lengths
          ? await Promise.all(lengths.map((one) => slotAt(key.slice(0, one))))
          : [slot];
        for (const rows of found) if (Array.isArray(rows)) yield* rows.map(rowFrom);
      }
    },
    rules: () => (rules ??= loadRules()),
  };
}
