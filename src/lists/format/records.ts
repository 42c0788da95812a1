import Papa from 'papaparse';
import { linesOf, type Line } from '../../core/text.ts';
import { tooLong } from './source.ts';

export interface TableRecord extends Line {
  cells: string[];
}

/** A quoted cell that runs on for longer than this is taken for a stray quotation mark. */
const MOST_LINES = 100;

/**
 * The records of a delimited text. Papa Parse gets one record at a time: given a whole file, it
 * lets one stray quotation mark swallow the rows after it, and it knows no line numbers.
 */
export function* recordsOf(text: string, delimiter: string): Generator<TableRecord> {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) +"`, 'g');
  const parse = (record: string): Papa.ParseResult<string[]> =>
    parser.parse(record, 0, false) as Papa.ParseResult<string[]>;

  function parseQuoted(record: string): string[] | 'open' | 'broken' {
    let result = parse(record.trimEnd());
    if (result.data[0]?.some((cell) => /^ +"/.test(cell))) {
      result = parse(record.replace(spaceBeforeQuote, '$1"').trimEnd());
    }
    if (result.errors.some(({ code }) => code !== 'MissingQuotes')) return 'broken';
    return result.errors.length > 0 ? 'open' : (result.data[0] ?? []);
  }

  const lines = linesOf(text);
  const ahead: Line[] = [];
  function peek(index: number): Line | undefined {
    const next = ahead.length > index ? undefined : lines.next();
    if (next?.done === false) ahead.push(next.value);
    return ahead[index];
  }

  for (let line = peek(0); line; line = peek(0)) {
    if (tooLong(line.text)) {
      ahead.shift();
      yield { ...line, cells: [] };
      continue;
    }
    let record = line.text;
    let length = 1;
    let cells = record.includes('"') ? parseQuoted(record) : record.split(delimiter);
    while (cells === 'open' && length < MOST_LINES) {
      const next = peek(length++);
      if (!next || tooLong(next.text)) break;
      record += `\n${next.text}`;
      if (next.text.includes('"')) cells = parseQuoted(record);
    }
    ahead.splice(0, Array.isArray(cells) ? length : 1);
    // Spreading `line` would take a third of the time of a large import.
    const { text: whole, number, start } = line;
    yield {
      text: whole,
      number,
      start,
      cells: Array.isArray(cells) ? cells : whole.split(delimiter),
    };
  }
}
