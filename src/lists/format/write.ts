import Papa from 'papaparse';
import { listColumns, type ListRow } from '../../core/list-row.ts';

/** With a byte-order mark, without which Excel takes UTF-8 for a code page. */
export const CSV_HEADER = `\ufeff${listColumns.join()}\r\n`;

/** A cell that a spreadsheet would run as a formula gets an apostrophe, which importing removes. */
export function csvRows(rows: ListRow[]): string {
  if (rows.length === 0) return '';
  const cells = rows.map((row) => listColumns.map((column) => row[column]));
  return `${Papa.unparse(cells, { quotes: (cell) => cell !== '', escapeFormulae: /^'*[=+@-]/ })}\r\n`;
}
