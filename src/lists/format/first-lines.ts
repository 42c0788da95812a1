/** The first lines of a text, by which its syntax is told and program code is refused. */
import { linesOf } from '../../core/text.ts';
import { refuseCode } from '../../platform/unwanted.ts';
import { isCode } from './code.ts';
import { isComment } from './lines.ts';
import { hasOwnSyntax } from './syntax.ts';

const SAMPLE_LINES = 200;
const SAMPLE_LINE_CHARS = 2000;

/** Trimmed, and without blank lines and comments. */
export function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    const start = line.text.slice(0, SAMPLE_LINE_CHARS).trim();
    const isRemark = isComment(start) || /^(\/\*|\*( |\/|$))(?!.*\*\/.)/.test(start);
    if (start && (!isRemark || start.startsWith('!function')) && lines.push(start) === SAMPLE_LINES)
      break;
  }
  return lines;
}

/** A rule such as `host = "a.example"` reads as code too, so it counts as a line that is none. */
export function checkNotCode(lines: string[]): void {
  if (isCode(lines.map((line) => (hasOwnSyntax(line) ? '' : line)))) refuseCode();
}
