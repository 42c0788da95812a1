/** Delimited text, as address books and spreadsheets save it. */
import Papa from 'papaparse';
import { CardcaseError } from '../../core/errors.ts';
import { checkCount, limits } from '../../core/limits.ts';
import { cleanText } from '../../core/text.ts';

export interface Table {
  header: string[];
  rows: string[][];
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEAD_CHARS = 30_000;
/** A title may stand above the header. */
const HEAD_LINES = 20;

/** Spreadsheets keep a number as text with an apostrophe or a formula, or give it a fraction. */
function cellText(cell: string): string {
  return cleanText(cell)
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[+\d=-])/, '')
    .replace(/^(\d+)\.0$/, '$1')
    .replace(/^[-–—]$/, '');
}

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  const config = { delimiter, newline: '\n', preview, skipEmptyLines: 'greedy' } as const;
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) +"`, 'gm');
  const isSpaced = spaceBeforeQuote.test(text.slice(0, text.indexOf('\n')));
  return Papa.parse<string[]>(isSpaced ? text.replace(spaceBeforeQuote, '$1"') : text, config);
}

function rowsOf(text: string, delimiter: string, linesAbove: number): string[][] {
  const { data, errors } = parse(text, delimiter, 0);
  const [fault] = errors;
  if (fault) {
    const line = linesAbove + text.slice(0, fault.index).split('\n').length;
    throw new CardcaseError(
      'bad-file',
      `A quotation mark on line ${line} is not closed, so the file is damaged or cut short.`,
    );
  }
  return data.slice(1).map((cells) => cells.map(cellText));
}

/** The table under the first line that `isHeader` accepts. Nothing if it accepts none. */
export function findTable(file: string, isHeader: (cells: string[]) => boolean): Table | undefined {
  const unixLines = (text: string): string => text.replace(/\r{1,2}\n?/g, '\n');
  const lines = unixLines(file.slice(0, HEAD_CHARS)).split('\n', HEAD_LINES);
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const header = parse(`${line}\n`, delimiter, 1).data[0]?.map(cellText) ?? [];
      if (!isHeader(header)) continue;
      checkCount('A table of contacts', header.length, limits.contactColumns, 'column');
      const body = unixLines(file).slice(lines.slice(0, index).join('').length + index);
      const names = header.join();
      const rows = rowsOf(body, delimiter, index).filter((cells) => cells.join() !== names);
      return { header, rows };
    }
  }
  return undefined;
}
