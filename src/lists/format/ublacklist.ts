/** The lines of a uBlacklist subscription that are more than a site. */
import { looksLikeRule, REGULAR_EXPRESSION, STRING } from '../rules/signs.ts';
import type { Reading } from './source.ts';

const MARK = /^@(\d*)\s*/;
const PATTERN = /^(\*|https?):\/\/\S*/i;

/** Where the comment starts. A `#` in a pattern, a text or a regular expression starts none. */
function commentStart(rule: string): number {
  let at = PATTERN.exec(rule)?.[0].length ?? 0;
  for (;;) {
    const next = rule.slice(at).search(/[#"'/]/);
    if (next < 0) return rule.length;
    at += next;
    if (rule[at] === '#') return at;
    const rest = rule.slice(at);
    const literal = STRING.exec(rest) ?? REGULAR_EXPRESSION.exec(rest);
    if (!literal) return rule.length;
    at += literal[0].length;
  }
}

/** Nothing if the line is neither a rule nor marked as an exception or a highlight. */
export function readRuleLine(line: string): Reading[] | undefined {
  const [mark = '', color] = MARK.exec(line) ?? [];
  const rule = line.slice(mark.length);
  if (!looksLikeRule(rule) && !(mark && PATTERN.test(rule))) return undefined;
  const end = commentStart(rule);
  const action = mark && (color ? 'highlight' : 'except');
  return [{ fields: { site: rule.slice(0, end), note: rule.slice(end + 1), action } }];
}
