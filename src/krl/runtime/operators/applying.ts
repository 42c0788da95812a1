/** The operators that take a function, any call of which may have to wait. */
import type { Operators } from '../../catalog.ts';
import { compare } from '../binary.ts';
import { run, type Steps } from '../steps.ts';
import {
  compareText,
  holds,
  isMap,
  toArray,
  toNumber,
  toText,
} from '../../../apps/libraries/values.ts';

function call(given: unknown, ...args: unknown[]): unknown {
  if (typeof given !== 'function') throw new TypeError('This operator needs a function.');
  return Reflect.apply(given, undefined, args);
}

/** Calls the function with each item, or with each key and value, and then `finish` with the results. */
function applied(finish: (results: unknown[], rows: unknown[][], wasMap: boolean) => unknown) {
  return (target: unknown, given: unknown): unknown =>
    run(
      (function* (): Steps {
        const rows = isMap(target) ? Object.entries(target) : toArray(target).map((item) => [item]);
        const results: unknown[] = [];
        for (const row of rows) results.push(yield call(given, ...row));
        return finish(results, rows, isMap(target));
      })(),
    );
}

/** A merge sort, since `Array.sort` cannot wait. `true` means that the first comes after. */
function* sorted(items: unknown[], order: unknown): Steps<unknown[]> {
  if (items.length < 2) return items;
  const left = (yield* sorted(items.slice(0, items.length >> 1), order)).toReversed();
  const right = (yield* sorted(items.slice(items.length >> 1), order)).toReversed();
  const merged: unknown[] = [];
  while (left.length > 0 && right.length > 0) {
    const after = toNumber(yield call(order, left.at(-1), right.at(-1))) > 0;
    merged.push((after ? right : left).pop());
  }
  return [...merged, ...left.reverse(), ...right.reverse()];
}

function* reduced(items: unknown[], given: unknown): Steps {
  let [result = 0] = items;
  for (const item of items.slice(1)) result = yield call(given, result, item);
  return result;
}

export const applyingOperators: Operators<'applying'> = {
  map: applied((results, rows, wasMap) =>
    wasMap
      ? Object.fromEntries(rows.map(([key], index) => [toText(key), results[index]]))
      : results,
  ),
  filter: applied((results, rows, wasMap) => {
    const kept = rows.filter((_, index) => holds(results[index]));
    return wasMap ? Object.fromEntries(kept as [string, unknown][]) : kept.map(([item]) => item);
  }),
  collect: applied((results, rows) => {
    const groups = new Map(results.map((key): [string, unknown[]] => [toText(key), []]));
    for (const [index, row] of rows.entries()) groups.get(toText(results[index]))?.push(row.at(-1));
    return Object.fromEntries(groups);
  }),
  all: applied((results) => results.every(holds)),
  notall: applied((results) => !results.every(holds)),
  any: applied((results) => results.some(holds)),
  none: applied((results) => !results.some(holds)),
  reduce: (list, given, ...start) => run(reduced([...start, ...toArray(list)], given)),
  pairwise(lists, given) {
    const all = toArray(lists).map(toArray);
    const length = Math.max(0, ...all.map((list) => list.length));
    const rows = Array.from({ length }, (_, index) => all.map((list) => list[index] ?? null));
    return applyingOperators.map(rows, (row: unknown[]) => call(given, ...row));
  },
  sort(list, order) {
    if (typeof order === 'function') return run(sorted(toArray(list), order));
    const how = toText(order);
    const byText = (a: unknown, b: unknown): number => compareText(toText(a), toText(b));
    const items = toArray(list).toSorted(/^(default|reverse)$/.test(how) ? byText : compare);
    return how === 'reverse' || how === 'ciremun' ? items.reverse() : items;
  },
};
