import { checkCount, limits } from '../../../core/limits.ts';
import type { Operators } from '../../catalog.ts';
import { pick } from '../pick.ts';
import { toRegExp } from '../regex.ts';
import { holds, isMap, isNull, toArray, toNumber, toText } from '../../../apps/libraries/values.ts';

function typeOf(value: unknown): string {
  if (isNull(value)) return 'null';
  if (Array.isArray(value)) return 'array';
  if (value instanceof RegExp) return 'regexp';
  const names: Record<string, string> = { string: 'str', number: 'num', boolean: 'bool' };
  return isMap(value) ? 'hash' : (names[typeof value] ?? 'closure');
}

function convert(value: unknown, type: string): unknown {
  if (type.startsWith('str')) return toText(value);
  if (type.startsWith('num')) return toNumber(value);
  if (type.startsWith('bool')) return holds(value) && value !== 'false';
  if (type === 'array') return toArray(value);
  if (type === 'json') return JSON.stringify(value);
  if (!type.startsWith('regex')) throw new TypeError(`as() cannot convert to “${type}”.`);
  if (value instanceof RegExp) return value;
  const [, , source = toText(value), flags] =
    /^(?:re)?([/#])(.*)\1([gimsx]*)$/s.exec(toText(value)) ?? [];
  return toRegExp(source, flags);
}

export const anyOperators: Operators<'any'> = {
  as: (value, type) => convert(value, toText(type).toLowerCase()),
  typeof: typeOf,
  isnull: isNull,
  defaultsTo: (value, other) => value ?? other,
  encode: (value) => JSON.stringify(value ?? null),
  length(value) {
    if (isMap(value) || Array.isArray(value)) return Object.keys(value).length;
    return Array.from(toText(value)).length;
  },
  pick(value, path, asArray) {
    const found = pick(value, toText(path));
    return found.length === 1 && !holds(asArray) ? found[0] : found;
  },
  range(first, last) {
    const length = Math.floor(toNumber(last) - toNumber(first)) + 1;
    checkCount('A range', length, limits.rangeItems, 'item');
    return Array.from({ length }, (_, index) => toNumber(first) + index);
  },
};
