/** Reads a list's rows from the index. */
import type { Destination } from '../../core/list-row.ts';
import { hostKey, rowFrom } from '../entries.ts';
import { hostsOf, type RowSource, type RuleRow } from '../match.ts';
import {
  bucketKey,
  depthOf,
  filterPlace,
  hashOf,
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

/** A slot's name, with what finding it in any list takes. */
export interface Probe {
  slot: string;
  depth: number;
  hash: number;
}

function probeFor(slot: string): Probe {
  return { slot, depth: depthOf(slot), hash: hashOf(slot) };
}

/** The slots of a host's paths and of each domain that it is in, the most specific first. */
function slotsOf(host: string): string[] {
  const domains = [...host.matchAll(/\./g)].map(({ index }) => host.slice(0, index + 1));
  return [host + PATHS, ...domains.reverse()];
}

export function probesFor(destination: Destination): Probe[] {
  return [...new Set(hostsOf(destination).map(hostKey).flatMap(slotsOf))].map(probeFor);
}

export interface IndexedRows extends RowSource {
  /** For each destination's probes, whether the list has anything there. Most have nothing, and this is quick. */
  knows: (probes: Probe[][]) => Promise<boolean[]>;
}

export function indexedRows(
  { generation, ranges, depths, filter, bucket, hasRules }: Parts,
  read: ReadValue,
): IndexedRows {
  let whole: Bucket | undefined;
  let rules: Promise<RuleRow[]> | undefined;

  function mayHave({ depth, hash }: Probe): boolean {
    const [at, bit] = filterPlace(hash, filter?.length ?? 1);
    return depths.includes(depth) && (!filter || (filter.charCodeAt(at) & bit) !== 0);
  }

  /** Gives the function that tells what is in each of these slots. */
  async function load(probes: Probe[]): Promise<(probe: Probe) => Bucket[string]> {
    if (bucket) return ({ slot }) => (whole ??= JSON.parse(bucket) as Bucket)[slot];
    const wanted = probes.filter(mayHave);
    const keys = wanted.map(({ slot, hash }) => {
      const range = ranges.findLastIndex(([first]) => first <= slot);
      return bucketKey(generation, range, hash % (ranges[range]?.[1] ?? 1));
    });
    const buckets = (await Promise.all(keys.map(read))) as Bucket[];
    const found = new Map(wanted.map((probe, at) => [probe, buckets[at]?.[probe.slot]]));
    return (probe) => found.get(probe);
  }

  async function slotsAt(slots: string[]): Promise<Bucket[string][]> {
    const probes = slots.map(probeFor);
    return probes.map(await load(probes));
  }

  async function loadRules(): Promise<RuleRow[]> {
    const stored = hasRules ? ((await read(rulesKey(generation))) as StoredRules) : [];
    return stored.map(([rule, cells]) => [rule, rowFrom(cells)]);
  }

  return {
    async *covering(key) {
      const [host = ''] = key.split('/', 1);
      for (const slot of await slotsAt(host === key ? [key] : slotsOf(host))) {
        const lengths =
          slot && 'lengths' in slot && slot.lengths.filter((one) => one <= key.length);
        const found = lengths ? await slotsAt(lengths.map((one) => key.slice(0, one))) : [slot];
        for (const rows of found) if (Array.isArray(rows)) yield* rows.map(rowFrom);
      }
    },
    rules: () => (rules ??= loadRules()),
    async knows(probes) {
      const contentOf = await load(probes.flat());
      return probes.map((own) => own.some(contentOf));
    },
  };
}
