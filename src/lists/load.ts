import type { Job } from '../core/job.ts';
import type { ListRow, RowAction } from '../core/list-row.ts';
import type { ColumnChoices } from './format/choices.ts';
import type { ListContent } from './format/open.ts';
import { readList, scanList, type ListReport } from './format/read.ts';
import { entriesOf, isMainEntry } from './entries.ts';

export interface ListPreview extends ListReport {
  sampleRows: ListRow[];
  /** How many rows have each action of their own. */
  actions: Partial<Record<RowAction, number>>;
}

export interface LoadedList {
  /** Sorted and distinct. */
  entries: string[];
  /** Without repeats. */
  rowCount: number;
}

const PREVIEW_ROWS = 5;

/** It may have no rows, which the user can mend by choosing other columns. */
export async function previewList(
  file: ListContent,
  job: Job,
  columns?: ColumnChoices,
): Promise<ListPreview> {
  const firstRows: ListRow[] = [];
  let doubtful: ListRow | undefined;
  const actions: ListPreview['actions'] = {};
  const keep = (row: ListRow): void => {
    if (row.action) actions[row.action] = (actions[row.action] ?? 0) + 1;
    if (firstRows.length < PREVIEW_ROWS) firstRows.push(row);
    if (file.codePage && !doubtful && /[^ -~]/.test(row.site + row.note)) doubtful = row;
  };
  const report = await scanList(file, keep, job, columns);
  // The user can judge a code page only by a row that depends on it.
  if (doubtful && !firstRows.includes(doubtful)) firstRows.splice(-1, 1, doubtful);
  return { ...report, sampleRows: firstRows, actions };
}

/** Sorts `all` in place. */
export function toLoadedList(all: string[]): LoadedList {
  const entries = all.sort().filter((entry, index) => entry !== all[index - 1]);
  return { entries, rowCount: entries.reduce((sum, entry) => sum + Number(isMainEntry(entry)), 0) };
}

export async function loadList(
  file: ListContent,
  job: Job,
  columns?: ColumnChoices,
): Promise<LoadedList> {
  const all: string[] = [];
  await readList(file, (row) => all.push(...entriesOf(row)), job, columns);
  return toLoadedList(all);
}
