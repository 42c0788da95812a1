/** Turns a regular expression into an automaton that match.ts runs without backtracking. */
import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { limits } from '../../core/limits.ts';
import { fault } from './fault.ts';
import { needsOf } from './needs.ts';
import type { Pass, Program, Step } from './rule.ts';

const MATCHED = -1;

function checkNesting(source: string): void {
  let depth = 0;
  for (const [sign] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()]/g)) {
    if (sign === ')') depth--;
    if (sign === '(' && ++depth > limits.nestingDepth) fault('the rule is nested too deeply');
  }
}

function parse(source: string, flags: string): AST.Pattern {
  checkNesting(source);
  try {
    // Later editions let a group change the flags, which a step cannot express.
    const parser = new RegExpParser({ ecmaVersion: 2024 });
    return parser.parsePattern(source, 0, source.length, { unicode: flags.includes('u') });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
    return fault(`the regular expression is broken (${cause.toLowerCase()})`);
  }
}

/** Spelled anew, since `\1` or `{` would mean something else outside their expression. */
function sourceOf({ value }: AST.Character): string {
  const letter = String.fromCodePoint(value);
  if (/^[$()*+.?[\\\]^{|}]$/.test(letter)) return `\\${letter}`;
  return value < 0x20 ? `\\x${value.toString(16).padStart(2, '0')}` : letter;
}

/** Each function here adds the steps for a node, which lead to `next`, and gives the first. */
function automatonOf(pattern: AST.Pattern): Pick<Program, 'steps' | 'passes'> {
  const steps: Step[] = [];
  const passes: Pass[] = [];
  const lookarounds = new Map<AST.Node, number>();
  let visits = 0;

  const add = (step: Step): number => steps.push(step) - 1;

  function choice(alternatives: AST.Alternative[], next: number, backward: boolean): number {
    return alternatives
      .map(({ elements }) =>
        (backward ? elements : elements.toReversed()).reduce(
          (after, one) => element(one, after, backward),
          next,
        ),
      )
      .reduce((first, second) => add(['|', first, second]));
  }

  function repeat(node: AST.Quantifier, next: number, backward: boolean): number {
    let start = next;
    if (node.max === Infinity) {
      const loop: Step = ['|', next, next];
      start = add(loop);
      loop[1] = element(node.element, start, backward);
    } else {
      for (let times = node.min; times < node.max; times++) {
        start = add(['|', element(node.element, start, backward), next]);
      }
    }
    for (let times = 0; times < node.min; times++) start = element(node.element, start, backward);
    return start;
  }

  function lookaround(node: AST.LookaroundAssertion, next: number): number {
    const backward = node.kind === 'lookahead';
    const pass =
      lookarounds.get(node) ??
      passes.push([choice(node.alternatives, MATCHED, backward), backward]) - 1;
    lookarounds.set(node, pass);
    return add([node.negate ? '!' : '=', pass, next]);
  }

  function element(node: AST.Element, next: number, backward: boolean): number {
    // Counted here, since an empty group can be repeated without adding a step.
    if (++visits > limits.listRuleChars) fault('the regular expression repeats too much');
    switch (node.type) {
      case 'Character':
        return add(['c', sourceOf(node), next]);
      case 'CharacterClass':
      case 'CharacterSet':
      case 'ExpressionCharacterClass':
        return add(['c', node.raw, next]);
      case 'Group':
      case 'CapturingGroup':
        return choice(node.alternatives, next, backward);
      case 'Quantifier':
        return repeat(node, next, backward);
      case 'Assertion':
        return 'alternatives' in node ? lookaround(node, next) : add(['b', node.raw, next]);
      case 'Backreference':
        return fault(`the back-reference ${node.raw} cannot be matched in a bounded time`);
    }
  }

  passes.push([choice(pattern.alternatives, MATCHED, false), false]);
  return { steps, passes };
}

export function compileProgram(source: string, written: string): Program {
  const unknown = /[^gimsu]/.exec(written)?.[0];
  if (unknown) fault(`a regular expression cannot have the flag “${unknown}”`);
  const flags = ['i', 'm', 's', 'u'].filter((flag) => written.includes(flag)).join('');
  const pattern = parse(source, flags);
  const automaton = automatonOf(pattern);
  return { flags, needs: needsOf(pattern.alternatives, flags.includes('i')), ...automaton };
}
