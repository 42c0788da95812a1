/** The rows of a spreadsheet. Each sheet has its own header. */
import Papa from 'papaparse';
import { checkCount, limits } from '../../../core/limits.ts';
import { excerpt } from '../../../core/words.ts';
import { hasCodeMark, refuseCode, refusePasswords } from '../../../platform/unwanted.ts';
import type { ColumnChoices } from '../choices.ts';
import { fieldsOf, type Columns } from '../columns.ts';
import { checkNotCode, firstLines } from '../first-lines.ts';
import { holdsPasswords } from '../passwords.ts';
import type { TableRecord } from '../records.ts';
import { holdsSites, isKey } from '../sites.ts';
import { tooLong, type ListSource, type RawRow } from '../source.ts';
import { isBlank, startOf } from '../table.ts';
import { leftOut, openTables, type Table } from '../tables.ts';
import type { Sheet } from './sheet.ts';

const JUDGED_ROWS = 200;

function checkWanted({ rows }: Sheet, hasHeader: boolean): void {
  const cells = rows.slice(0, JUDGED_ROWS).map((row) => row.cells);
  const lines = cells.map((row) => row.join(' ').trim()).join('\n');
  if (hasCodeMark(lines)) refuseCode();
  // A text file that was pasted into a sheet has each of its lines in one cell.
  const isPasted = cells.every((row) => row.filter(Boolean).length === 1);
  if (holdsPasswords(isPasted ? lines : Papa.unparse(cells), false)) refusePasswords();
  if (!hasHeader) checkNotCode(firstLines(lines));
}

/** The columns in which a name leads to an address. Each gets one more column, for the addresses. */
function linkedColumns({ rows }: Sheet): number[] {
  const linked = new Set<number>();
  for (const { cells, links } of rows) {
    for (const [column, link] of links ?? []) {
      if (/^https?:/i.test(link) && !isKey(cells[column] ?? '')) linked.add(column);
    }
  }
  return [...linked].sort((a, b) => a - b);
}

function tableOf(sheet: Sheet, isOnlyOne: boolean): Table {
  const linked = linkedColumns(sheet);
  const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const widen = (cells: string[], more: (column: number) => string): string[] =>
    linked.length === 0
      ? cells
      : [...Array.from({ length: width }, (_, index) => cells[index] ?? ''), ...linked.map(more)];
  function* records(): Generator<TableRecord> {
    for (const [start, { number, cells, links }] of sheet.rows.entries()) {
      const own = (column: number): string =>
        isKey(cells[column] ?? '') ? (cells[column] ?? '') : '';
      const wide = widen(cells, (column) => links?.get(column) ?? own(column));
      yield { number, start, text: cells.join(', '), cells: wide };
    }
  }

  const { header, sample } = startOf(records());
  checkWanted(sheet, (header?.cells.length ?? 0) > 1);
  const name = `“${excerpt(sheet.name)}”`;
  const namesSite = ({ cells }: TableRecord): boolean =>
    cells.some((cell) => isKey(cell) || holdsSites(cell));
  if (!isOnlyOne && !header && !sample.some(namesSite)) {
    return leftOut(`The sheet ${name}`, sample[0]?.text ?? '', 'its first rows name no site');
  }

  function* rows(columns: Columns): Generator<RawRow> {
    for (const record of records()) {
      const { number, start, text, cells } = record;
      if (number <= (header?.number ?? 0) || text === header?.text || isBlank(record)) continue;
      const where = isOnlyOne ? `Row ${number}` : `Row ${number} of ${name}`;
      const progress = start / sheet.rows.length;
      yield {
        number,
        where,
        progress,
        text,
        fields: fieldsOf(columns, cells),
        problem: tooLong(text),
      };
    }
  }
  const names = header?.cells.slice(0, width);
  return {
    header: names ? widen(names, (column) => `Link in ${names[column] ?? ''}`) : [],
    sample: sample.map(({ cells }) => cells),
    rows,
  };
}

export function openSheets(all: Sheet[], choices: ColumnChoices): ListSource {
  const sheets = all.filter(({ rows }) => rows.length > 0);
  checkCount('A spreadsheet', sheets.length, limits.listColumns, 'sheet');
  const tables = sheets.map((sheet) => tableOf(sheet, sheets.length === 1));
  return { unit: 'line', ...openTables(tables, choices) };
}
