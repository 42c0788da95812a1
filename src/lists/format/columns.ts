/** Works out which column of a table holds what: by its header if it has one, else by its cells. */
import { parseSitePattern } from '../../core/site-patterns.ts';
import type { ColumnRole } from './choices.ts';
import { candidates, isHeader } from './column-names.ts';
import { cleanCell, looksLikePhone, toAction, toColor } from './row.ts';
import { holdsSites, severalSites } from './sites.ts';
import type { Fields } from './source.ts';

/** The index of each role's column, or -1 if the user chose none. */
export type Columns = Partial<Record<ColumnRole, number>>;

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
const PICTURE = /cover|icon|image|img|logo|thumb|picture|photo|screenshot/i;
const RATING = /rating|verdict|\bfact|credib|reliab|classif|status|\bbias/i;

function placeOf(cell = ''): { host?: string; path?: string } {
  const { host, path } = parseSitePattern(severalSites(cell)?.[0] ?? cell) ?? {};
  return { host: host?.replace(/^www\./, ''), path: path?.replace(/\/?\*$/, '') };
}

/** The first rows of a table, while its columns are given out. */
class Sample {
  readonly rows: string[][];
  readonly hasHeader: boolean;
  private readonly width: number;

  constructor(
    readonly header: string[],
    rows: string[][],
    readonly columns: Columns,
  ) {
    this.rows = rows.map((cells) => cells.map((cell) => cleanCell(cell)));
    this.hasHeader = isHeader(header);
    this.width = Math.max(header.length, ...rows.map(({ length }) => length));
  }

  free(): number[] {
    const taken = Object.values(this.columns);
    return Array.from({ length: this.width }, (_, index) => index).filter(
      (index) => !taken.includes(index),
    );
  }

  named(role: ColumnRole): number[] {
    const free = new Set(this.free());
    return candidates(role, this.header).filter((index) => free.has(index));
  }

  cells(index: number): string[] {
    return this.rows.map((row) => row[index] ?? '').filter(Boolean);
  }

  /** Tells the columns in which at least half of the filled cells pass. */
  mostly(test: (cell: string, row: string[]) => boolean): (index: number) => boolean {
    return (index) => {
      const filled = this.rows.filter((row) => row[index]);
      const passed = filled.filter((row) => test(row[index] ?? '', row));
      return filled.length > 0 && passed.length * 2 >= filled.length;
    };
  }

  guess(test: (cell: string) => boolean): number | undefined {
    return this.free().find(this.mostly(test));
  }

  guessUnnamed(test: (cell: string) => boolean): number | undefined {
    return this.hasHeader ? undefined : this.guess(test);
  }

  /** As in a column of articles about the listed sites. */
  isOnOneHost(index: number): boolean {
    const hosts = this.cells(index).map((cell) => placeOf(cell).host);
    return hosts.length > 1 && new Set(hosts).size === 1;
  }
}

function siteColumn(sample: Sample): number | undefined {
  // A column called "Site" may hold names, with the addresses under "URL".
  const named = sample.named('site');
  const keyed = named.filter(sample.mostly((cell) => holdsSites(cell) || looksLikePhone(cell)));
  if (keyed.length === 0 && (sample.columns.phone ?? -1) >= 0) return undefined;
  const found = keyed.length > 0 ? keyed : sample.free().filter(sample.mostly(holdsSites));
  const [first] = found;
  const ofArticles =
    first !== undefined &&
    sample.header.length > 0 &&
    sample.isOnOneHost(first) &&
    sample.cells(first).every((cell) => WEB_ADDRESS.test(cell));
  const varied = (index: number): boolean =>
    !sample.isOnOneHost(index) && !PICTURE.test(sample.header[index] ?? '');
  return (ofArticles ? found.find(varied) : undefined) ?? first ?? named[0];
}

function linkColumn(sample: Sample): number | undefined {
  const { header, columns } = sample;
  const leadsHome = sample.mostly((cell, row) => {
    const [link, site] = [placeOf(cell), placeOf(row[columns.site ?? -1])];
    return (
      link.host !== undefined && link.host === site.host && [site.path, ''].includes(link.path)
    );
  });
  const others = sample
    .free()
    .filter(sample.mostly((cell) => WEB_ADDRESS.test(cell)))
    .filter((index) => !leadsHome(index) && !PICTURE.test(header[index] ?? ''));
  const named = sample.named('link');
  const notes = sample.named('note');
  const isAbout = (index: number): boolean =>
    !notes.includes(index) && (sample.isOnOneHost(index) || /url|link/i.test(header[index] ?? ''));
  return (
    named.find((index) => !leadsHome(index)) ??
    (sample.hasHeader ? others.find(isAbout) : others[0]) ??
    // A column that is called nothing but "link" is meant as one, wherever it leads.
    named.find((index) => /^\s*link\s*$/i.test(header[index] ?? ''))
  );
}

function noteColumn(sample: Sample): number | undefined {
  const isText = (cell: string): boolean => !/^\d+$/.test(cell) && !WEB_ADDRESS.test(cell);
  const isRating = (index: number): boolean => RATING.test(sample.header[index] ?? '');
  const ratings = sample.free().filter(isRating);
  return (
    sample.named('note')[0] ??
    sample.named('title')[0] ??
    ratings.find(sample.mostly(isText)) ??
    sample.guess(isText) ??
    sample.guess((cell) => !/^\d+$/.test(cell)) ??
    sample.free().findLast((index) => index > (sample.columns.site ?? 0))
  );
}

/** `chosen` stands, and the other roles are found among the columns that are left. */
export function findColumns(header: string[], rows: string[][], chosen: Columns = {}): Columns {
  const columns = { ...chosen };
  const sample = new Sample(header, rows, columns);

  columns.phone ??= sample.named('phone')[0];
  columns.site ??= siteColumn(sample);
  columns.phone ??= sample.guessUnnamed(
    (cell) => looksLikePhone(cell) && (columns.site === undefined || /\D/.test(cell)),
  );
  if (columns.phone === undefined) columns.site ??= 0;
  // A column of this name may also say what to do about a site, in the user's own words.
  columns.action ??= sample.named('action').find((index) => {
    const cells = sample.cells(index);
    return cells.length === 0 || cells.some(toAction);
  });
  columns.link ??= linkColumn(sample);
  columns.color ??=
    sample.named('color').find((index) => !/^\s*highlights\s*$/i.test(header[index] ?? '')) ??
    sample.guessUnnamed((cell) => cell.startsWith('#') && !!toColor(cell));
  columns.note ??= noteColumn(sample);
  if (columns.note !== -1) columns.title ??= sample.named('title')[0];
  return columns;
}

export function fieldsOf(columns: Columns, cells: string[]): Fields {
  const at = (index = -1): string | undefined => (index < 0 ? undefined : cells[index]);
  const note = at(columns.note);
  return {
    site: at(columns.site),
    phone: at(columns.phone),
    note: columns.title === undefined || note?.trim() ? note : at(columns.title),
    link: at(columns.link),
    color: at(columns.color),
    action: at(columns.action),
  };
}
