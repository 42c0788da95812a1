/** Compiles the site of a row that is a rule: uBlacklist's syntax, without a leading `@`. */
import { limits } from '../../core/limits.ts';
import { parseSitePattern, pathOf } from '../../core/site-patterns.ts';
import { count, excerpt } from '../../core/words.ts';
import { compileExpression } from './expression.ts';
import { fault } from './fault.ts';
import type { Rule, Variable } from './rule.ts';

export type { Rule };

const LETTERS_TO_A_STEP = 16;
const PATTERN = /^(<all_urls>|(?:\*|https?):\/\/\S*)(?:\s+@if\s*\((.*)\))?$/i;
const PATTERN_PARTS = /^(\*|https?):\/\/([\w*.-]+|[^\s/*]+)(\/.*)$/i;

/** Most globs have one piece of text, and a plain comparison is quicker. */
function globTest(variable: Variable, glob: string): Rule {
  const [, before, text, after] = /^(\*?)([^*]*)(\*?)$/.exec(glob) ?? [];
  if (text === undefined) return ['*', variable, glob, false];
  if (before) return [after ? '*=' : '$=', variable, text, false];
  return [after ? '^=' : '=', variable, text, false];
}

function hostTest(glob: string): Rule {
  const name = glob.replace(/^\*\./, '');
  const host = name.includes('*')
    ? name.toLowerCase()
    : (parseSitePattern(`*.${name}`)?.host ?? fault(`“${excerpt(glob)}” is not a host name`));
  // To people, www.example.com and example.com are one site.
  const twin = host.startsWith('www.') ? host.slice(4) : `www.${host}`;
  const hosts = [host, name === glob ? twin : `*.${host}`];
  return ['|', hosts.map((one) => globTest('host', one))];
}

function patternTests(pattern: string): Rule[] {
  if (pattern === '<all_urls>') return [];
  const [, scheme = '', host = '', path = ''] =
    PATTERN_PARTS.exec(pattern) ?? fault(`“${excerpt(pattern)}” is not a match pattern`);
  const tests: Rule[] = host === '*' ? [] : [hostTest(host)];
  // As in a site pattern, the scheme of a named host does not count.
  if (host === '*' && scheme !== '*') tests.push(['=', 'scheme', scheme.toLowerCase(), false]);
  if (path !== '/*') tests.push(globTest('target', pathOf(new URL(`http://host${path}`))));
  return tests;
}

/**
 * How much work a rule can be for each character of a result. Plain letters count for little,
 * since a text that is not made for the purpose gets past few of them.
 */
export function weightOf(rule: Rule): number {
  if (rule.length === 2) return rule[1].reduce((sum, part) => sum + weightOf(part), 0);
  if (rule[0] !== '~') return 1;
  const { steps, passes } = rule[2];
  const open = steps.filter(([kind, what]) => kind !== 'c' || !/^([^.]|\\\W)$/u.test(what));
  return open.length + passes.length + Math.floor(steps.length / LETTERS_TO_A_STEP);
}

/** A pattern with a condition could pass for a site pattern, so it is stored in brackets. */
export function storedRuleText(text: string): string {
  return parseSitePattern(text) ? `(${text})` : text;
}

/** Throws a `CardcaseError` whose message is the cause, as a clause. */
export function compileRule(text: string): Rule {
  if (text.length > limits.listRuleChars) {
    fault(`a rule can have at most ${count(limits.listRuleChars, 'character')}`);
  }
  const [, pattern, condition] = PATTERN.exec(text.replace(/^\((.*)\)$/, '$1')) ?? [];
  const conditions = condition === undefined ? [] : [compileExpression(condition)];
  const rule: Rule = pattern
    ? ['&', [...patternTests(pattern), ...conditions]]
    : compileExpression(text);
  if (weightOf(rule) > limits.expressionSteps) fault('the rule is too complex');
  return rule;
}
