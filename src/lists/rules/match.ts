/** Runs compiled rules. This is part of the search page's script, so it is kept small. */
import type { Destination } from '../../core/list-row.ts';
import { hostOf, matchesGlob, pathOf } from '../../core/site-patterns.ts';
import type { Program, Rule, Variable } from './rule.ts';

export type { Rule };

/** A regular expression sees this much of an address or a title. */
const LONGEST_TEXT = 2000;

/** By flags, and then by source. */
const atoms: Record<string, Record<string, RegExp>> = {};
const addresses = new WeakMap<Destination, Partial<Record<Variable, string>>>();

/** Follows every way through the automaton at once, so each step is tried once at each place. */
function run({ flags, steps, passes }: Program, text: string): boolean {
  const characters = flags.includes('u') ? Array.from(text) : text.split('');
  const own = (atoms[flags] ??= {});
  const fits = (source: string, after = '', before = ''): boolean => {
    const atom = (own[source] ??= new RegExp(source, `${flags}y`));
    atom.lastIndex = before.length;
    return atom.test(before + after);
  };
  const tables: boolean[][] = [];
  let matched: boolean[] = [];
  for (const [start, backward] of passes) {
    const seen = new Int16Array(steps.length);
    let waiting: number[] = [];
    matched = [];
    for (let turn = 0; turn <= characters.length;) {
      const at = backward ? characters.length - turn : turn;
      const open = [start, ...waiting];
      waiting = [];
      turn++;
      for (const index of open) {
        const step = steps[index];
        if (!step) matched[at] = true;
        else if (seen[index] !== turn) {
          seen[index] = turn;
          const [kind, what, next] = step;
          if (kind === '|') open.push(what, next);
          else if (kind === 'c') {
            if (fits(what, characters[backward ? at - 1 : at])) waiting.push(next);
          } else if (
            kind === 'b'
              ? fits(what, characters[at], characters[at - 1])
              : !tables[what]?.[at] === (kind === '!')
          ) {
            open.push(next);
          }
        }
      }
    }
    tables.push(matched);
  }
  return matched.length > 0;
}

function partsOf(destination: Destination): Partial<Record<Variable, string>> {
  const { url, domain } = destination;
  // Of a hidden address only the start is known. The last character keeps `$` from matching.
  let parts: Partial<Record<Variable, string>> = { url: `https://${domain}/\0`, host: domain };
  if (URL.canParse(url)) {
    const address = new URL(url);
    parts = {
      url,
      scheme: address.protocol.slice(0, -1),
      host: hostOf(address),
      path: address.pathname,
      target: pathOf(address),
    };
  }
  addresses.set(destination, parts);
  return parts;
}

/** Nothing if the answer depends on something unknown, so that `!` does not make a match of it. */
function judge(rule: Rule, destination: Destination): boolean | undefined {
  if (rule.length === 2) {
    let answer: boolean | undefined = rule[0] === '&';
    for (const part of rule[1]) {
      const one = judge(part, destination);
      if (one === undefined) answer = one;
      else if (rule[0] === '!') return !one;
      else if (one === (rule[0] === '|')) return one;
    }
    return answer;
  }
  const name = rule[1];
  const text =
    name === 'title'
      ? destination.title
      : (addresses.get(destination) ?? partsOf(destination))[name];
  if (text === undefined) return text;
  const plain = (rule[0] === '~' ? rule[2].flags.includes('i') : rule[3])
    ? text.toLowerCase()
    : text;
  const found =
    rule[0] === '~'
      ? rule[2].needs.every((words) => words.some((word) => plain.includes(word))) &&
        run(rule[2], text.slice(0, LONGEST_TEXT))
      : rule[0] === '*'
        ? matchesGlob(rule[2], plain)
        : rule[0] === '='
          ? plain === rule[2]
          : plain[rule[0] === '^=' ? 'startsWith' : rule[0] === '$=' ? 'endsWith' : 'includes'](
              rule[2],
            );
  return found || name !== 'url' || destination.url ? found : undefined;
}

/** `destination.url` is empty if only the domain is known. Its address is parsed once. */
export function matchesRule(rule: Rule, destination: Destination): boolean {
  return judge(rule, destination) === true;
}
