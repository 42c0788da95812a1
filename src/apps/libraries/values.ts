/** KRL's values are JSON's, regular expressions and functions. They convert as loosely as Perl's. */

export type KrlMap = Record<string, unknown>;

export function isMap(value: unknown): value is KrlMap {
  return (
    typeof value === 'object' && !!value && !Array.isArray(value) && !(value instanceof RegExp)
  );
}

export function isNull(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function holds(value: unknown): boolean {
  return Boolean(value) && value !== '0';
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isNull(value) || typeof value === 'function') return '';
  if (value instanceof RegExp) return value.source;
  // Fifteen digits, so that 0.1 + 0.2 reads 0.3.
  if (typeof value !== 'number') return JSON.stringify(value);
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** Text counts as the number that it starts with, or else as 0. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return Number(/^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?/i.exec(toText(value))?.[0] ?? 0);
}

export function isNumeric(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number';
  return /^\s*[-+]?(\d+(\.\d*)?|\.\d+)\s*$/.test(value);
}

export function toArray(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isNull(value) ? [] : [value];
}

export function toMap(value: unknown): KrlMap {
  return isMap(value) ? value : {};
}

/** By code point, where `<` would go by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return Math.sign((a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1));
}

/** Equal values have the same one, whatever the order of their keys. */
export function identityOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (!isMap(value)) return isNull(value) ? 'null' : JSON.stringify(toText(value));
  return `{${Object.entries(value).map(identityOf).sort().join()}}`;
}

/** Follows a key, or an array of keys. Only a value's own members count. */
export function valueAt(target: unknown, path: unknown): unknown {
  return [path].flat().reduce((value: unknown, step) => {
    const key = toText(step);
    if (Array.isArray(value) && /^-?\d+$/.test(key)) return (value as unknown[]).at(+key) ?? null;
    const isContainer = isMap(value) || Array.isArray(value);
    return isContainer && Object.hasOwn(value, key) ? ((value as KrlMap)[key] ?? null) : null;
  }, target);
}

/** A copy with `value` at the path. `undefined` removes what is there. */
export function withValueAt(target: unknown, [first, ...rest]: unknown[], value: unknown): unknown {
  if (first === undefined) return value;
  const key = toText(first);
  const old = valueAt(target, key);
  if (value === undefined && rest.length > 0 && old === null) return target;
  const inner = withValueAt(old, rest, value);
  if (Array.isArray(target) && /^\d+$/.test(key)) {
    return target.toSpliced(+key, 1, ...(inner === undefined ? [] : [inner]));
  }
  const entries = Object.entries({ ...toMap(target), [key]: inner });
  return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}
