/** OpenDocument spreadsheets. A cell counts as the text that it shows. */
import { cellWriter, type Sheet } from './sheet.ts';
import type { ReadPart } from './xlsx.ts';

/** Comments and drawings have paragraphs too. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes']);
const GAPS = new Map([
  ['s', ' '],
  ['tab', ' '],
  ['line-break', '\n'],
]);

function times(written?: string): number {
  return Math.max(1, Math.floor(Number(written)) || 1);
}

export async function readOds(read: ReadPart): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const put = cellWriter();
  const at = { number: 1, column: 0, rows: 1, columns: 1, asides: 0, inParagraph: false };
  let cell: { text: string; link?: string; value?: string } = { text: '' };

  function endCell(): void {
    const sheet = sheets.at(-1);
    // A long number, such as a phone number, is shown rounded.
    const shown = cell.text.trim();
    const text = (/^$|^\d[.,]\d+E\+\d+$/.test(shown) ? cell.value : undefined) ?? shown;
    // The empty rest of a row is written as one cell that is repeated thousands of times.
    for (let index = 0; sheet && text && index < at.columns; index++) {
      const row = put(sheet, at.number, at.column + index, text);
      if (row && cell.link) (row.links ??= new Map()).set(at.column + index, cell.link);
    }
    at.column += at.columns;
  }

  await read('content.xml', {
    open(tag, attributes) {
      if (ASIDES.has(tag)) at.asides++;
      if (at.asides > 0) return;
      if (tag === 'table') {
        sheets.push({ name: attributes['table:name'] ?? '', rows: [] });
        at.number = 1;
      } else if (tag === 'table-row') {
        // Rows that repeat are one row of a list.
        [at.column, at.rows] = [0, times(attributes['table:number-rows-repeated'])];
      } else if (tag.endsWith('table-cell')) {
        at.columns = times(attributes['table:number-columns-repeated']);
        cell = { text: '', value: attributes['office:string-value'] ?? attributes['office:value'] };
      } else if (tag === 'a') cell.link ??= attributes['xlink:href'];
      else if (tag === 'p') at.inParagraph = true;
      else cell.text += GAPS.get(tag) ?? '';
    },
    close(tag) {
      if (ASIDES.has(tag)) at.asides--;
      else if (at.asides > 0) return;
      if (tag === 'table-row') at.number += at.rows;
      if (tag.endsWith('table-cell')) endCell();
      if (tag === 'p') [cell.text, at.inParagraph] = [`${cell.text}\n`, false];
    },
    text(text) {
      if (at.inParagraph && at.asides === 0) cell.text += text;
    },
  });
  return sheets;
}
