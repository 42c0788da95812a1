/** Finds words without which a regular expression cannot match. Most results are ruled out by them. */
import type { AST } from '@eslint-community/regexpp';

const MOST_GROUPS = 3;

function shortest(words: string[]): number {
  return Math.min(...words.map(({ length }) => length));
}

/** Nearly every address has these, so they tell nothing. */
function worth(words: string[]): number {
  return shortest(words.map((word) => word.replace(/https?|:\/\/|www\.|\.com/g, '')));
}

function letterOf(element: AST.Element, ignoreCase: boolean): string | undefined {
  if (element.type !== 'Character') return undefined;
  const letter = String.fromCodePoint(element.value);
  if (!ignoreCase) return letter;
  // Outside ASCII, `i` and `toLowerCase` do not always agree.
  const plain = element.value < 0x80 || letter.toLowerCase() === letter.toUpperCase();
  return plain ? letter.toLowerCase() : undefined;
}

function needsOfElement(element: AST.Element, ignoreCase: boolean): string[][] {
  if (element.type === 'Quantifier') {
    return element.min > 0 ? needsOfElement(element.element, ignoreCase) : [];
  }
  const required =
    element.type === 'Assertion'
      ? 'negate' in element && !element.negate
      : element.type === 'Group' || element.type === 'CapturingGroup';
  return required && 'alternatives' in element ? needsOf(element.alternatives, ignoreCase) : [];
}

function needsOfSequence({ elements }: AST.Alternative, ignoreCase: boolean): string[][] {
  const groups: string[][] = [];
  let word = '';
  for (const element of elements) {
    const letter = letterOf(element, ignoreCase);
    if (letter === undefined) groups.push([word], ...needsOfElement(element, ignoreCase));
    word = letter === undefined ? '' : word + letter;
  }
  return [...groups, [word]]
    .filter((words) => shortest(words) > 0)
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, MOST_GROUPS);
}

/** A match holds one word of each group. The most telling group comes first. */
export function needsOf(alternatives: AST.Alternative[], ignoreCase: boolean): string[][] {
  const each = alternatives.map((one) => needsOfSequence(one, ignoreCase));
  if (each.length === 1) return each.flat();
  return each.every(([best]) => best) ? [each.flatMap(([best = []]) => best)] : [];
}
