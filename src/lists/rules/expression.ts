/** uBlacklist's expressions, such as `host $= ".example" & !(title =~ /^Index/i)`. */
import { limits } from '../../core/limits.ts';
import { excerpt } from '../../core/words.ts';
import { fault } from './fault.ts';
import { compileProgram } from './program.ts';
import type { Rule, Variable } from './rule.ts';
import { REGULAR_EXPRESSION, STRING } from './signs.ts';

const variables = new Map<string, Variable>([
  ['url', 'url'],
  ['u', 'url'],
  ['title', 'title'],
  ['t', 'title'],
  ['scheme', 'scheme'],
  ['host', 'host'],
  ['path', 'path'],
]);
const comparisons = ['=', '^=', '$=', '*='] as const;
const escapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unquote(literal: string): string {
  const escape = /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|(.))/gi;
  return literal.slice(1, -1).replace(escape, (_, ...groups: (string | undefined)[]) => {
    const [byte, unit, point, letter = ''] = groups;
    const hex = byte ?? unit ?? point;
    return hex ? String.fromCodePoint(parseInt(hex, 16)) : (escapes[letter] ?? letter);
  });
}

export function compileExpression(text: string): Rule {
  let rest = text.trim();

  function take(token: RegExp | string): string | undefined {
    const literal = typeof token === 'string';
    const found = literal ? token : token.exec(rest)?.[0];
    if (found === undefined || !rest.startsWith(found)) return undefined;
    rest = rest.slice(found.length).trimStart();
    return found;
  }

  function expected(what: string): never {
    return fault(`the rule needs ${what} ${rest ? `at “${excerpt(rest, 20)}”` : 'at its end'}`);
  }

  function test(): Rule {
    const name = take(/^\$?[a-z_]\w*/i) ?? 'url';
    const variable =
      variables.get(name) ??
      fault(`a rule can test url, scheme, host, path and title, but not “${excerpt(name, 20)}”`);
    const comparison = take('=~') ? undefined : comparisons.find((one) => take(one));
    if (comparison) {
      const wanted = unquote(take(STRING) ?? expected('a text in quotation marks'));
      const ignoreCase = take(/^i\b/i) !== undefined;
      return [comparison, variable, ignoreCase ? wanted.toLowerCase() : wanted, ignoreCase];
    }
    const literal = take(REGULAR_EXPRESSION) ?? expected('a /regular expression/');
    const end = literal.lastIndexOf('/');
    return ['~', variable, compileProgram(literal.slice(1, end), literal.slice(end + 1))];
  }

  function single(depth: number): Rule {
    if (depth > limits.nestingDepth) fault('the rule is nested too deeply');
    if (take('!')) return ['!', [single(depth + 1)]];
    if (!take('(')) return test();
    const inner = either(depth + 1);
    return take(')') ? inner : expected('“)”');
  }

  function joined(sign: '&' | '|', part: () => Rule): Rule {
    const first = part();
    const others: Rule[] = [];
    while (take(sign)) others.push(part());
    return others.length > 0 ? [sign, [first, ...others]] : first;
  }

  function either(depth: number): Rule {
    return joined('|', () => joined('&', () => single(depth)));
  }

  const rule = either(0);
  return rest ? expected('“&” or “|”') : rule;
}
