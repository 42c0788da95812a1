/** The sheets of a spreadsheet, and the bounds on what a small archive can unfold to. */
import { checkCount, checkSize, limits } from '../../../core/limits.ts';

export interface SheetRow {
  /** Counted from 1, as the spreadsheet shows it. */
  number: number;
  cells: string[];
  /** Where cells lead, by column. */
  links?: Map<number, string>;
}

export interface Sheet {
  name: string;
  /** Only those that hold something. */
  rows: SheetRow[];
}

/** Puts a text into a sheet. Cells come in the order of their rows; `column` is counted from 0. */
export type PutCell = (
  sheet: Sheet,
  number: number,
  column: number,
  text: string,
) => SheetRow | undefined;

/** One for each file, since a text that is stored once can stand in any number of cells. */
export function cellWriter(): PutCell {
  let [rows, cells, characters] = [0, 0, 0];
  return (sheet, number, column, text) => {
    if (text === '') return undefined;
    checkCount('A sheet', column + 1, limits.listColumns, 'column');
    checkSize('The text of a spreadsheet', (characters += text.length), limits.listBytes);
    let row = sheet.rows.at(-1);
    if (row?.number !== number) {
      // The header is a row too.
      checkCount('A list', rows++, limits.listRows, 'row');
      row = { number, cells: [] };
      sheet.rows.push(row);
    }
    for (; row.cells.length <= column; cells++) row.cells.push('');
    checkCount('A spreadsheet', cells, limits.sheetCells, 'cell');
    row.cells[column] = text;
    return row;
  };
}
