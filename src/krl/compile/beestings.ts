import type { Expression } from '../ast.ts';
import { parseBeesting } from '../parse.ts';

/** The offset of the `}` that closes the beesting whose inside starts at `start`. */
function endOf(text: string, start: number): number | undefined {
  let depth = 0;
  let quote = '';
  // Beestings do not nest, which keeps the search linear.
  for (let index = start; index < text.length && !text.startsWith('#{', index); index++) {
    const character = text.charAt(index);
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return index;
  }
  return undefined;
}

/** Text and expressions by turns, with text at both ends. What is no expression stays text. */
export function splitBeestings(text: string): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  let taken = 0;
  for (let open = text.indexOf('#{'); open >= 0; open = text.indexOf('#{', open + 2)) {
    const end = endOf(text, open + 2);
    const expression = end === undefined ? undefined : parseBeesting(text.slice(open + 2, end));
    if (end === undefined || !expression) continue;
    parts.push(text.slice(taken, open), expression);
    taken = end + 1;
  }
  return [...parts, text.slice(taken)];
}
