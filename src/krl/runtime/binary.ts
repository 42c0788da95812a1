import { regexOf } from './regex.ts';
import * as values from '../../apps/libraries/values.ts';

const { isNull, isNumeric, toNumber, toText } = values;

function areNumbers(a: unknown, b: unknown): boolean {
  return [a, b].every((one) => isNumeric(one) || isNull(one) || typeof one === 'boolean');
}

/** Numbers by value, and anything else as text. */
export function compare(a: unknown, b: unknown): number {
  if (areNumbers(a, b)) return Math.sign(toNumber(a) - toNumber(b));
  return values.compareText(toText(a), toText(b));
}

function areEqual(a: unknown, b: unknown): boolean {
  const containers = [a, b].every((one) => typeof one === 'object' && one !== null);
  return containers ? values.identityOf(a) === values.identityOf(b) : compare(a, b) === 0;
}

function divisor(value: unknown): number {
  if (toNumber(value) === 0) throw new RangeError('Division by zero.');
  return toNumber(value);
}

/** Whether `+` adds these, or else joins them. */
export function adds(a: unknown, b: unknown): boolean {
  return areNumbers(a, b) && (typeof a === 'number' || typeof b === 'number');
}

export const binaryOperators: Record<string, (a: unknown, b: unknown) => unknown> = {
  '+': (a, b) => toNumber(a) + toNumber(b),
  '-': (a, b) => toNumber(a) - toNumber(b),
  '*': (a, b) => toNumber(a) * toNumber(b),
  '/': (a, b) => toNumber(a) / divisor(b),
  '%': (a, b) => ((toNumber(a) % divisor(b)) + divisor(b)) % divisor(b),
  '==': areEqual,
  '!=': (a, b) => !areEqual(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '<=>': compare,
  eq: (a, b) => toText(a) === toText(b),
  neq: (a, b) => toText(a) !== toText(b),
  cmp: (a, b) => values.compareText(toText(a), toText(b)),
  like: (a, b) => regexOf(b).test(toText(a)),
  '><': (a, b) =>
    values.isMap(a)
      ? Object.hasOwn(a, toText(b))
      : values.toArray(a).some((item) => values.identityOf(item) === values.identityOf(b)),
};
