import { parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { CardcaseError } from './errors.ts';
import { checkCount, limits } from './limits.ts';
import { linesOf } from './text.ts';
import { excerpt } from './words.ts';

export function checkDepth(text: string): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (character === '\n') inString = false;
    else if (inString) continue;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if (character === '[' || character === '{') {
      checkCount('JSON', ++depth, limits.nestingDepth, 'nested level');
    }
  }
}

function refuse(text: string, { error, offset }: ParseError): never {
  const before = text.slice(0, offset);
  const line = before.split('\n').length;
  const fault = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const [near = ''] = text.slice(offset, offset + 40).split(/[\r\n]/);
  const place = near ? `at “${excerpt(near, 30)}”` : 'where the text ends';
  throw new CardcaseError('bad-file', `This JSON is broken on line ${line}, ${place}: ${fault}.`);
}

const LENIENT = { allowTrailingComma: true };

/** The lenient parser reads on after an error; the first one is all that is needed. */
function refusingFirst(text: string): ParseError[] {
  const errors: ParseError[] = [];
  errors.push = (first: ParseError) => refuse(text, first);
  return errors;
}

/** JSON as people write it, with comments and trailing commas. An error names its line. */
export function parseJson(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch {
    return parse(text, refusingFirst(text), LENIENT);
  }
}

/** For a document in which a name may stand twice: `JSON.parse` would keep only its last value. */
export function parseJsonTree(text: string): Node | undefined {
  checkDepth(text);
  return parseTree(text, refusingFirst(text), LENIENT);
}

/** One JSON document, or one on each line (JSON Lines). */
export function parseJsonDocuments(text: string): unknown[] {
  if (!/^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text.slice(0, 65_536))) return [parseJson(text)];
  const documents: unknown[] = [];
  for (const line of linesOf(text)) {
    if (line.text.trim() === '') continue;
    try {
      documents.push(parseJson(line.text));
    } catch (error) {
      if (!(error instanceof CardcaseError)) throw error;
      throw new CardcaseError(error.code, error.message.replace('line 1', `line ${line.number}`));
    }
  }
  return documents;
}

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 4096).replace(/^(\s*(\/\/.*\n|\/\*[^]*?\*\/))+/, '');
  return /^\s*(\{|\[\s*(["'{[\]/]|$))/.test(start);
}
