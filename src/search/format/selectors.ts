/** What can be said of a definition's selectors without a page to try them on. */
import type { Engine } from '../engine.ts';

const ESCAPES_AND_STRINGS = /\\[^]|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g;

/**
 * Whether the browser can match it in little time on any page. Each combinator inside another pair
 * of brackets multiplies the work by the page's depth, and `~` or `of` by the number of siblings.
 */
export function isQuick(selector: string): boolean {
  const bare = selector
    .replace(ESCAPES_AND_STRINGS, 'x')
    .replace(/\[[^[\]()]*\]/g, 'x')
    .replace(/\s+/g, ' ')
    .replace(/ ?([,)])|([,(]) /g, '$1$2')
    .replace(/, /g, ',');
  if (/[~"'[\]{}&]|\/\*| of /i.test(bare)) return false;
  let depth = 0;
  for (const character of bare) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth < 0 || depth > 3 || (depth > 1 && ' >+'.includes(character))) return false;
  }
  return true;
}

const NOT_SELECTORS = new Set(
  'name extends hosts pages adLinks redirects kind attribute key'.split(' '),
);

/** Each selector with its place in the definition, such as `cards.0.result`. */
export function selectorsIn(engine: Partial<Engine>): [place: string, selector: string][] {
  const walk = (value: unknown, path: string[]): [string, string][] => {
    if (typeof value === 'string') return [[path.join('.'), value]];
    if (typeof value !== 'object' || !value) return [];
    return Object.entries(value).flatMap(([key, inner]) =>
      NOT_SELECTORS.has(key) ? [] : walk(inner, [...path, key]),
    );
  };
  return walk(engine, []);
}
