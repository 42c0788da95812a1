/** Makes and reads the files of lists. */
import { strToU8, zipSync } from 'fflate';
import { unattended } from '../../src/core/job.ts';
import type { ListRow } from '../../src/core/list-row.ts';
import type { ColumnChoices } from '../../src/lists/format/choices.ts';
import { decodeList } from '../../src/lists/format/decode.ts';
import { readList, type ListReport } from '../../src/lists/format/read.ts';

export interface ReadFile extends ListReport {
  /** Without their empty fields. */
  rows: Partial<ListRow>[];
}

export async function read(file: string | Uint8Array, choices?: ColumnChoices): Promise<ReadFile> {
  const content =
    typeof file === 'string' ? { text: file } : await decodeList(file, undefined, unattended);
  const rows: Partial<ListRow>[] = [];
  const take = (row: ListRow): number =>
    rows.push(Object.fromEntries(Object.entries(row).filter(([, value]) => value)));
  return { ...(await readList(content, take, unattended, choices)), rows };
}

export function zipOf(members: Record<string, string>): Uint8Array {
  return zipSync(
    Object.fromEntries(Object.entries(members).map(([name, text]) => [name, strToU8(text)])),
  );
}

export function xmlText(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `sheets` holds the XML inside each worksheet, by the sheet's name. */
export function xlsxOf(
  sheets: Record<string, string>,
  more: Record<string, string> = {},
): Uint8Array {
  const each = (write: (name: string, index: number) => string): string =>
    Object.keys(sheets).map(write).join('');
  const parts = Object.values(sheets).map((xml, index): [string, string] => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet>${xml}</worksheet>`,
  ]);
  return zipOf({
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook><sheets>${each((name, index) => `<sheet name="${name}" r:id="r${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, index) => `<Relationship Id="r${index}" Target="worksheets/sheet${index}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(parts),
    ...more,
  });
}

export function xlsxRows(rows: string[][]): string {
  const cell = (text: string): string => `<c t="inlineStr"><is><t>${xmlText(text)}</t></is></c>`;
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cell).join('')}</row>`).join('')}</sheetData>`;
}

export function odsOf(rows: string): Uint8Array {
  return zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content><table:table table:name="Sites">${rows}</table:table></office:document-content>`,
  });
}

export function odsRows(rows: string[][]): string {
  const cell = (text: string): string =>
    `<table:table-cell><text:p>${xmlText(text)}</text:p></table:table-cell>`;
  return rows
    .map((cells) => `<table:table-row>${cells.map(cell).join('')}</table:table-row>`)
    .join('');
}
