import { compareText, holds, isMap, isNull, toNumber, toText, valueAt } from '../values.ts';
import { readAnyDate } from '../time/strptime.ts';

export interface SortOption {
  path?: (string | number)[];
  reverse?: boolean | number;
  compare?: 'datetime' | 'numeric' | 'string';
  /** A `strptime` format, for `datetime`. */
  format?: string;
  date_format?: string;
}

export interface Window {
  /** How many to skip. */
  index?: number;
  limit?: number;
}

interface Key {
  text: string;
  number?: number;
}

function keyOf(item: unknown, { path, compare, format, date_format }: SortOption): Key {
  const value = valueAt(item, path ?? []);
  const text = toText(value);
  if (compare === 'datetime') return { text, number: readAnyDate(text, date_format ?? format) };
  return {
    text: compare === 'numeric' ? '' : text,
    number: compare === 'string' ? 0 : toNumber(value),
  };
}

function compareKeys(a: Key, b: Key, { compare, reverse }: SortOption): number {
  const order = a.number === undefined || b.number === undefined ? undefined : a.number - b.number;
  const settled = order === 0 && compare !== 'datetime' ? undefined : order;
  return (settled ?? compareText(a.text, b.text)) * (holds(reverse) ? -1 : 1);
}

/** An array's items, or a map's keys, in order. Null for anything that cannot be sorted so. */
export function transform(
  source: unknown,
  sort?: SortOption | SortOption[],
  window?: Window | null,
): unknown[] | null {
  const options: unknown[] = [sort].flat();
  const isOption = (one: unknown): one is SortOption =>
    isMap(one) && (isNull(one.path) || Array.isArray(one.path));
  if (!options.every(isOption) || !(isMap(source) || Array.isArray(source))) return null;
  const rows = Object.entries<unknown>(source as Record<string, unknown>).map(([name, item]) => ({
    result: isMap(source) ? name : item,
    keys: options.map((option) => keyOf(item, option)),
  }));
  rows.sort((a, b) => {
    for (const [index, option] of options.entries()) {
      const [first, second] = [a.keys[index], b.keys[index]];
      const order = first && second && compareKeys(first, second, option);
      if (order) return order;
    }
    return 0;
  });
  const limit = isNull(window?.limit) ? undefined : Math.max(0, toNumber(window.limit));
  return rows
    .slice(Math.max(0, toNumber(window?.index)))
    .slice(0, limit)
    .map(({ result }) => result);
}
