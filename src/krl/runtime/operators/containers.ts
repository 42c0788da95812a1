import type { Operators } from '../../catalog.ts';
import {
  identityOf,
  isMap,
  toArray,
  toMap,
  toNumber,
  valueAt,
  withValueAt,
} from '../../../apps/libraries/values.ts';

function groupsOf(list: unknown): Map<string, { item: unknown; times: number }> {
  const groups = new Map<string, { item: unknown; times: number }>();
  for (const item of toArray(list)) {
    const identity = identityOf(item);
    groups.set(identity, { item, times: (groups.get(identity)?.times ?? 0) + 1 });
  }
  return groups;
}

function distinct(list: unknown, keep: (times: number, identity: string) => boolean): unknown[] {
  return [...groupsOf(list)]
    .filter(([id, { times }]) => keep(times, id))
    .map(([, { item }]) => item);
}

function sharing(list: unknown, other: unknown, shared: boolean): unknown[] {
  const others = groupsOf(other);
  return distinct(list, (_, identity) => others.has(identity) === shared);
}

export const arrayOperators: Operators<'array'> = {
  head: (list) => toArray(list)[0] ?? null,
  tail: (list) => toArray(list).slice(1),
  reverse: (list) => toArray(list).toReversed(),
  append: (list, ...others) => [list, ...others].flatMap(toArray),
  /** Both ends are included, and a single number is the last. */
  slice: (list, ...ends) =>
    toArray(list).slice(ends.length > 1 ? toNumber(ends[0]) : 0, toNumber(ends.at(-1)) + 1),
  splice: (list, start, length, items) =>
    toArray(list).toSpliced(toNumber(start), toNumber(length), ...toArray(items)),
  index: (list, item) => toArray(list).map(identityOf).indexOf(identityOf(item)),
  has: (list, items) => sharing(items, list, false).length === 0,
  union: (list, other) => distinct([list, other].flatMap(toArray), () => true),
  difference: (list, other) => sharing(list, other, false),
  intersection: (list, other) => sharing(list, other, true),
  unique: (list) => distinct(list, () => true),
  once: (list) => distinct(list, (times) => times === 1),
  duplicates: (list) => distinct(list, (times) => times > 1),
};

export const mapOperators: Operators<'map'> = {
  /** A map is merged into the one that is there. */
  put(map, ...given) {
    const [path, value] = [given.length > 1 ? toArray(given[0]) : [], given.at(-1) ?? null];
    const merged = isMap(value) ? { ...toMap(valueAt(map, path)), ...value } : value;
    return withValueAt(map, path, merged);
  },
  delete: (map, path) => withValueAt(map, toArray(path), undefined) ?? {},
  keys: (map, path = []) => Object.keys(toMap(valueAt(map, path))),
  values: (map, path = []) => Object.values(toMap(valueAt(map, path))),
};
