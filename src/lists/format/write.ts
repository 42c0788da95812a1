import Papa from 'papaparse';
import { listColumns, type ListRow } from '../../core/list-row.ts';

/** With a byte-order mark, without which Excel takes UTF-8 for a code page. */
export function csvHeader(withActions: boolean): string {
  return `\ufeff${listColumns.join()}${withActions ? ',action' : ''}\r\n`;
}

/** A cell that a spreadsheet would run as a formula gets an apostrophe, which importing removes. */
export function csvRows(rows: ListRow[], withActions: boolean): string {
  if (rows.length === 0) return '';
  const cells = rows.map((row) => [
    ...listColumns.map((column) => row[column]),
    ...(withActions ? [row.action ?? ''] : []),
  ]);
  return `${Papa.unparse(cells, { quotes: (cell) => cell !== '', escapeFormulae: /^'*[=+@-]/ })}\r\n`;
}
