/** Works out which column of a table holds what: by its header if it has one, else by its cells. */
import { listColumns, type ListRow } from '../../core/list-row.ts';
import { cleanCell, isSite, looksLikePhone, toColor } from './row.ts';

type Field = (typeof listColumns)[number];

export type Columns = Partial<Record<Field, number>>;

/** The usual names of each column, best first, in lower case and without spaces or accents. */
const names: Record<Field, string> = {
  site: `site domain domainname website web host hostname url uri siteurl websiteurl webaddress homepage
    webpage page pattern prefix address webseite seite siteweb domaine sitio sitioweb dominio sito`,
  phone: `phone phonenumber phoneno telephone telephonenumber tel mobile telefon telefonnummer
    telefono telefone`,
  note: `note comment annotation description text message remark memo label reason detail info offer
    discount tag category notiz kommentar bemerkung beschreibung commentaire remarque nota comentario`,
  link: 'link href linkurl infourl moreinfo url lien enlace',
  color: 'color colour highlight farbe couleur colore',
};

const ranks = new Map(listColumns.map((field) => [field, names[field].split(/\s+/)] as const));

function rank(field: Field, header: string): number {
  const name = header
    .normalize('NFD')
    .toLowerCase()
    .replace(/\([^()]*\)|[^a-z]/g, '');
  return ranks.get(field)?.findIndex((known) => name === known || name === `${known}s`) ?? -1;
}

/** The columns whose headers could mean this field, best first. */
function candidates(field: Field, header: string[]): number[] {
  return header
    .map((name, index) => ({ index, rank: rank(field, name) }))
    .filter((column) => column.rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ index }) => index);
}

export function isKey(cell: string): boolean {
  const text = cleanCell(cell);
  return isSite(text) || looksLikePhone(text);
}

export function isHeader(cells: string[]): boolean {
  const fields = ['site', 'phone', 'link'] as const;
  return fields.some((field) => candidates(field, cells).length > 0) && !cells.some(isKey);
}

export function findColumns(header: string[], sample: string[][]): Columns {
  const columns: Columns = {};
  const width = Math.max(header.length, ...sample.map((cells) => cells.length));
  const all = Array.from({ length: width }, (_, index) => index);
  const free = (index: number): boolean => !Object.values(columns).includes(index);
  const mostly = (test: (cell: string) => boolean) => (index: number) => {
    const cells = sample.map((row) => cleanCell(row[index])).filter(Boolean);
    return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
  };
  const named = (field: Field): number[] => candidates(field, header).filter(free);
  const guess = (test: (cell: string) => boolean): number | undefined =>
    all.filter(free).find(mostly(test));
  const guessUnnamed: typeof guess = (test) => (isHeader(header) ? undefined : guess(test));

  columns.phone = named('phone')[0];
  // A column called "Site" may hold names, with the addresses under "URL".
  columns.site =
    named('site').find(mostly(isKey)) ??
    (columns.phone === undefined ? (guess(isSite) ?? named('site')[0]) : undefined);
  columns.phone ??= guessUnnamed(
    (cell) => looksLikePhone(cell) && (columns.site === undefined || /\D/.test(cell)),
  );
  if (columns.phone === undefined) columns.site ??= 0;
  columns.link = named('link')[0] ?? guessUnnamed((cell) => /^https?:\/\/\S+$/i.test(cell));
  columns.color =
    named('color')[0] ?? guessUnnamed((cell) => cell.startsWith('#') && !!toColor(cell));
  columns.note =
    named('note')[0] ??
    guess((cell) => !/^\d+$/.test(cell)) ??
    all.findLast((index) => free(index) && index > (columns.site ?? 0));
  return columns;
}

export function fieldsOf(columns: Columns, cells: string[]): Partial<ListRow> {
  const { site = -1, phone = -1, note = -1, link = -1, color = -1 } = columns;
  return {
    site: cells[site],
    phone: cells[phone],
    note: cells[note],
    link: cells[link],
    color: cells[color],
  };
}

export function unusedColumns(columns: Columns, header: string[]): string[] {
  const used = Object.values(columns);
  return header.map(cleanCell).filter((name, index) => name && !used.includes(index));
}
