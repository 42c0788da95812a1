/**
 * JSONPath, in the loose dialect of `pick`: `$.[0]`, `$..@id`, `eq`. The usual libraries either refuse
 * that dialect or evaluate a filter as code, and a path may hold text from the page.
 */
import { binaryOperators } from './binary.ts';
import { holds, isMap, isNumeric, valueAt } from '../../apps/libraries/values.ts';

const STEP = /(\.*)(?:\[((?:'[^']*'|"[^"]*"|\[[^\]]*\]|[^[\]'"])*)\]|([^.[]+))/gy;
const TEST = /^\s*(!?)@((?:[^\s=!<>])*)\s*(?:(==?|!=|<=?|>=?|eq|neq?|like)\s*(.*?))?\s*$/;
const SPELLINGS: Record<string, string> = { '=': '==', ne: 'neq' };

const unquoted = (text: string): string => text.trim().replace(/^(['"])(.*)\1$/, '$2');

function childrenOf(value: unknown): unknown[] {
  return isMap(value) || Array.isArray(value) ? Object.values(value) : [];
}

function withDescendants(value: unknown): unknown[] {
  return [value, ...childrenOf(value).flatMap(withDescendants)];
}

function passes(item: unknown, test: string): boolean {
  const [, not, path, sign, operand = ''] = TEST.exec(test) ?? [];
  if (path === undefined) throw new SyntaxError(`pick cannot read the filter “${test}”.`);
  const [value = null] = pick(item, `$${path}`);
  if (!sign) return holds(value) !== Boolean(not);
  const other = /^(true|false)$/.test(operand) ? operand === 'true' : unquoted(operand);
  return value !== null && holds(binaryOperators[SPELLINGS[sign] ?? sign]?.(value, other));
}

function member(value: unknown, key: string): unknown[] {
  if (key === '*') return childrenOf(value);
  const found = valueAt(value, key);
  return found !== null || (isMap(value) && Object.hasOwn(value, key)) ? [found] : [];
}

function inBrackets(value: unknown, inside: string): unknown[] {
  const filter = /^\?\((.*)\)$/.exec(inside)?.[1];
  if (filter !== undefined) {
    const cases = filter.split('||').map((all) => all.split('&&'));
    return childrenOf(value).filter((item) =>
      cases.some((all) => all.every((test) => passes(item, test))),
    );
  }
  if (/^-?\d*:-?\d*(:\d*)?$/.test(inside)) {
    const [start, end, step] = inside.split(':').map((one) => (isNumeric(one) ? +one : undefined));
    const items: unknown[] = Array.isArray(value) ? value.slice(start, end) : [];
    return items.filter((_, index) => index % (step ?? 1) === 0);
  }
  const keys = inside
    .replace(/^\(@\.length\s*-\s*(\d+)\)$/, '-$1')
    .match(/'[^']*'|"[^"]*"|[^,\s]+/g);
  return (keys ?? []).flatMap((key) => member(value, unquoted(key)));
}

/** Every match. */
export function pick(root: unknown, path: string): unknown[] {
  let found = [root];
  for (const [, dots = '', inside, name = ''] of path.trim().replace(/^\$/, '').matchAll(STEP)) {
    found = (dots.length > 1 ? found.flatMap(withDescendants) : found).flatMap((value) =>
      inside === undefined ? member(value, name) : inBrackets(value, inside.trim()),
    );
  }
  return found;
}
