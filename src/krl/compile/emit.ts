/**
 * Emitted JavaScript. A beesting in it never becomes part of the code: it is replaced by a variable,
 * and the string around it, if there is one, by a concatenation.
 */
import { parse, tokTypes, type Token } from 'acorn';
import type { Emit, Expression } from '../ast.ts';
import { splitBeestings } from './beestings.ts';
import { fault, type Needs } from './needs.ts';

const MOST_JOINED_LINES = 100;
const PLACEHOLDER = /\$krl(\d+)\$/g;
/** An address that the code itself asks for. */
const REQUEST =
  /(?:\b(?:getJSON|get|post|ajax|load|fetch)\s*\(|\burl["']?\s*:)\s*["'`](http[^"'`\s]+)/g;

function rewritten(token: Token, text: string, isKey: boolean): string {
  if (token.type === tokTypes.template) return text.replace(PLACEHOLDER, '${$$krlText($&)}');
  if (token.type === tokTypes.string) {
    const quote = text.charAt(0);
    const joined = text.replace(PLACEHOLDER, `${quote} + $$krlText($&) + ${quote}`);
    return isKey ? `[${joined}]` : `(${joined})`;
  }
  if (token.type !== tokTypes.regexp) return text;
  const end = text.lastIndexOf('/');
  const pattern = JSON.stringify(text.slice(1, end)).replace(PLACEHOLDER, '" + $$krlText($&) + "');
  return `new RegExp(${pattern}, "${text.slice(end + 1)}")`;
}

/** Kynetx joined the lines of emitted code, so a string in it may go on over several. */
function tokenised(code: string, joinsLeft = MOST_JOINED_LINES): [code: string, tokens: Token[]] {
  const onToken: Token[] = [];
  try {
    parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true, onToken });
    return [code, onToken];
  } catch (error) {
    const { message, raisedAt = 0 } = error as Error & { raisedAt?: number };
    if (joinsLeft === 0 || !message.startsWith('Unterminated string') || code[raisedAt] !== '\n') {
      throw error;
    }
    return tokenised(`${code.slice(0, raisedAt)} \\${code.slice(raisedAt)}`, joinsLeft - 1);
  }
}

function withVariables(written: string): string {
  const [code, onToken] = tokenised(written);
  let result = '';
  let taken = 0;
  for (const [index, token] of onToken.entries()) {
    const text = code.slice(token.start, token.end);
    if (!text.includes('$krl')) continue;
    const before = onToken[index - 1]?.type;
    const isKey =
      onToken[index + 1]?.type === tokTypes.colon &&
      (before === tokTypes.braceL || before === tokTypes.comma);
    result += code.slice(taken, token.start) + rewritten(token, text, isKey);
    taken = token.end;
  }
  return result + code.slice(taken);
}

export function compileEmit(
  emit: Emit,
  needs: Needs,
  compile: (node: Expression, needs: Needs) => string,
): string {
  const values: string[] = [];
  const code = splitBeestings(emit.code)
    .map((part) =>
      typeof part === 'string' ? part : `$krl${values.push(compile(part, needs)) - 1}$`,
    )
    .join('');
  for (const [, value = ''] of emit.code.matchAll(REQUEST)) {
    needs.addresses.push({ type: 'text', value, at: emit.at });
  }
  try {
    return `k.emit(s, ${JSON.stringify(withVariables(code))}, [${values.join(', ')}])`;
  } catch (error) {
    const cause = (error as Error).message.replace(/\((\d+):\d+\)$/, 'on its line $1');
    return fault(needs, `The emitted JavaScript is broken: ${cause}`);
  }
}
