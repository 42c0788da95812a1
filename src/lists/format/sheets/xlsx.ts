/** Excel's workbooks. A formula counts as the value that was saved with it. */
import { CardcaseError } from '../../../core/errors.ts';
import { cellWriter, type PutCell, type Sheet } from './sheet.ts';
import type { XmlReader } from './xml.ts';

/** Reads a member once. False if there is none of that name. */
export type ReadPart = (name: string, reader: XmlReader) => Promise<boolean>;

type Attributes = Partial<Record<string, string>>;

/** Excel writes a control character as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function relationOf(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
}

/** "C7" is column 2 of row 7. */
function placeOf(reference = ''): { column: number; number: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)/.exec(reference) ?? [];
  if (!letters) return undefined;
  const column = Array.from(letters).reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  );
  return { column: column - 1, number: Number(digits) };
}

async function relationsOf(read: ReadPart, part: string): Promise<Map<string, string>> {
  const targets = new Map<string, string>();
  await read(part.replace(/[^/]*$/, '_rels/$&.rels'), {
    open: (_, { Id, Target }) => Id && Target && targets.set(Id, Target),
  });
  return targets;
}

/** Gathers the text of a string or a cell, without the guides to pronunciation that it may have. */
function textReader(container: string, take: (text: string) => void): Required<XmlReader> {
  let [text, inText, inGuide] = ['', false, false];
  return {
    open(tag) {
      if (tag === container) text = '';
      inGuide ||= tag === 'rPh';
      inText = !inGuide && (tag === 't' || tag === 'v');
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') inGuide = false;
      if (tag === container) take(unescaped(text));
    },
    text: (piece) => inText && (text += piece),
  };
}

function valueOf(text: string, type: string, strings: string[]): string {
  if (text === '') return text;
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  // A number is stored with more digits than it has, and a phone number as 3.05555E9.
  return type === 'n' && Number.isFinite(Number(text))
    ? String(Number(Number(text).toPrecision(15)))
    : text;
}

async function fillSheet(
  read: ReadPart,
  part: string,
  sheet: Sheet,
  strings: string[],
  put: PutCell,
): Promise<boolean> {
  const targets = await relationsOf(read, part);
  const links: { reference?: string; target?: string }[] = [];
  let [number, column, type] = [0, -1, 'n'];
  const cell = textReader('c', (text) => put(sheet, number, column, valueOf(text, type, strings)));
  const found = await read(part, {
    ...cell,
    open(tag, attributes) {
      const { r, t = 'n', ref } = attributes;
      if (tag === 'row') [number, column] = [Number(r) || number + 1, -1];
      if (tag === 'c') [column, type] = [placeOf(r)?.column ?? column + 1, t];
      if (tag === 'hyperlink')
        links.push({ reference: ref, target: targets.get(relationOf(attributes)) });
      cell.open(tag, attributes);
    },
  });
  const rows = new Map(links.length > 0 ? sheet.rows.map((row) => [row.number, row]) : []);
  for (const { reference, target } of links) {
    const place = placeOf(reference);
    const row = place && rows.get(place.number);
    if (row?.cells[place?.column ?? -1] && place && target)
      (row.links ??= new Map()).set(place.column, target);
  }
  return found;
}

export async function readXlsx(read: ReadPart): Promise<Sheet[]> {
  const listed: { name: string; relation: string }[] = [];
  await read('xl/workbook.xml', {
    open: (tag, attributes) =>
      tag === 'sheet' &&
      listed.push({ name: attributes.name ?? '', relation: relationOf(attributes) }),
  });
  const targets = await relationsOf(read, 'xl/workbook.xml');
  const strings: string[] = [];
  await read(
    'xl/sharedStrings.xml',
    textReader('si', (text) => strings.push(text)),
  );

  const put = cellWriter();
  const sheets: Sheet[] = [];
  for (const { name, relation } of listed) {
    const target = targets.get(relation) ?? '';
    if (/(chart|dialog|macro)sheets\//.test(target)) continue;
    const sheet: Sheet = { name, rows: [] };
    const part = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    if (!(await fillSheet(read, part, sheet, strings, put))) {
      throw new CardcaseError(
        'bad-file',
        'This spreadsheet is damaged: one of its sheets is missing.',
      );
    }
    sheets.push(sheet);
  }
  return sheets;
}
