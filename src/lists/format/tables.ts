/** Rows from anything that has columns: delimited text, sheets, JSON and bookmarks. */
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { excerpt } from '../../core/words.ts';
import { columnRoles, type ColumnChoices } from './choices.ts';
import { labelsOf } from './column-names.ts';
import { findColumns, type Columns } from './columns.ts';
import type { ListSource, RawRow } from './source.ts';

export const SAMPLE_ROWS = 60;

export interface Table {
  /** Empty if it has none. */
  header: string[];
  /** Its first rows. */
  sample: string[][];
  /** What its format says of its columns. */
  known?: ColumnChoices;
  rows: (columns: Columns) => Iterable<RawRow>;
}

interface OpenTable {
  table: Table;
  labels: string[];
  columns: Columns;
}

function openOne(table: Table, choices: ColumnChoices): OpenTable {
  const header = table.header.slice(0, limits.listColumns);
  const sample = table.sample.map((cells) => cells.slice(0, limits.listColumns));
  const labels = labelsOf(header, header.length || Math.max(0, ...sample.map((row) => row.length)));
  const chosen: Columns = {};
  for (const role of columnRoles) {
    const name = choices[role] ?? table.known?.[role];
    if (name === '' || (name && labels.includes(name))) chosen[role] = labels.indexOf(name);
  }
  return { table, labels, columns: findColumns(header, sample, chosen) };
}

/** A choice applies to each table that has a column of that name. */
export function openTables(tables: Table[], choices: ColumnChoices): Omit<ListSource, 'unit'> {
  const opened = tables.map((table) => openOne(table, choices));
  const names = [...new Set(opened.flatMap(({ labels }) => labels))];
  const missing = Object.values(choices).find((name) => name && !names.includes(name));
  if (missing) {
    const message = `The file no longer has the chosen column “${excerpt(missing)}”. Import it again to choose another.`;
    throw new CardcaseError('bad-file', message);
  }

  const used: ColumnChoices = {};
  const unused = new Set<string>();
  for (const { table, labels, columns } of opened) {
    for (const role of columnRoles) used[role] ??= labels[columns[role] ?? -1];
    const taken = Object.values(columns);
    labels.forEach((label, index) => {
      if (table.header[index]?.trim() && !taken.includes(index)) unused.add(label);
    });
  }
  function* all(): Generator<RawRow> {
    for (const { table, columns } of opened) yield* table.rows(columns);
  }
  const [only] = opened.length === 1 ? opened : [];
  return {
    rows: only ? only.table.rows(only.columns) : all(),
    unusedColumns: [...unused].slice(0, limits.listColumns),
    columns: names.length > 1 ? { names: names.slice(0, limits.listColumns), used } : undefined,
  };
}

/** A table that gives no rows, and is named among the skipped ones instead. */
export function leftOut(where: string, text: string, problem: string): Table {
  const row: RawRow = { number: 0, where, progress: 0, text, fields: {}, problem };
  return { header: [], sample: [], rows: () => [row] };
}
