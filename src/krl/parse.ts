import { CardcaseError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { excerpt } from '../core/words.ts';
import type { Expression, Ruleset } from './ast.ts';
import { parse } from './grammar/ruleset.peggy';

const SHOWN_CHARS = 160;

export class KrlSyntaxError extends CardcaseError {
  readonly line: number;
  readonly column: number;

  constructor(source: string, offset: number, fault: string) {
    const before = source.slice(0, offset).split('\n');
    const column = (before.at(-1)?.length ?? 0) + 1;
    // Of a long line, the part with the fault.
    const skipped = column > SHOWN_CHARS ? column - SHOWN_CHARS / 2 : 0;
    const [text = ''] = source.slice(offset - column + 1 + skipped).split('\n', 1);
    const shown = `${skipped > 0 ? '…' : ''}${excerpt(text.trim(), SHOWN_CHARS * 2)}`;
    super(
      'bad-file',
      `This KRL is broken on line ${before.length}, column ${column}. ${fault}${shown && `\nThe line is: ${shown}`}`,
    );
    this.line = before.length;
    this.column = column;
  }
}

/** As Peggy throws it. An error that the grammar words itself expects nothing. */
interface ParserError extends Error {
  location?: { start: { offset: number } };
  expected?: { type: string; text?: string; description?: string }[] | null;
}

function faultOf({ expected, message }: ParserError, rest: string): string {
  if (!expected) return message;
  const names = expected.flatMap(({ type, text, description }) => {
    if (type === 'end') return 'the end of the text';
    return text ? `“${text}”` : description && description !== 'space' ? description : [];
  });
  // What would close the open bracket is the likeliest, so it is never cut from the list.
  const rank = (name: string): number => (/[)\]}]/.test(name) ? 0 : name.startsWith('“') ? 2 : 1);
  const wanted = [...new Set(names)].sort((a, b) => rank(a) - rank(b));
  const shown = wanted.length > 7 ? [...wanted.slice(0, 6), 'the like'] : wanted;
  const word = /^(?:\w{1,30}|"[^"\n]{0,30}"|[^])/u.exec(rest)?.[0];
  const found =
    word === undefined
      ? 'The text ends too soon'
      : `${word.startsWith('"') ? word : `“${word}”`} is not expected here`;
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown);
  return `${found}${list && `; there should be ${list}`}.`;
}

/** `source` has line feeds only. */
export function parseRuleset(source: string): Ruleset {
  try {
    return parse(source, { startRule: 'File', deepest: limits.nestingDepth }) as Ruleset;
  } catch (cause) {
    const error = cause as ParserError;
    const offset = Math.min(error.location?.start.offset ?? 0, source.trimEnd().length);
    throw new KrlSyntaxError(source, offset, faultOf(error, source.trimEnd().slice(offset)));
  }
}

/** What stands between `#{` and `}`, if it is an expression. */
export function parseBeesting(text: string): Expression | undefined {
  try {
    return parse(text, { startRule: 'Beesting', deepest: limits.nestingDepth }) as Expression;
  } catch {
    return undefined;
  }
}
