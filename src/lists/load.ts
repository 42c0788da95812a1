import type { Job } from '../core/job.ts';
import type { ListRow } from '../core/list-row.ts';
import type { DecodedText } from '../core/text.ts';
import { readList, type ListReport } from './format/read.ts';
import { entriesOf, isMainEntry } from './entries.ts';

export interface ListPreview extends ListReport {
  sampleRows: ListRow[];
}

export interface LoadedList {
  /** Sorted and distinct. */
  entries: string[];
  /** Without repeats. */
  rowCount: number;
}

const PREVIEW_ROWS = 5;

export async function previewList(file: DecodedText, job: Job): Promise<ListPreview> {
  const firstRows: ListRow[] = [];
  let doubtful: ListRow | undefined;
  const keep = (row: ListRow): void => {
    if (firstRows.length < PREVIEW_ROWS) firstRows.push(row);
    if (file.codePage && !doubtful && /[^ -~]/.test(row.site + row.note)) doubtful = row;
  };
  const report = await readList(file, keep, job);
  // The user can judge a code page only by a row that depends on it.
  if (doubtful && !firstRows.includes(doubtful)) firstRows.splice(-1, 1, doubtful);
  return { ...report, sampleRows: firstRows };
}

/** Sorts `all` in place. */
export function toLoadedList(all: string[]): LoadedList {
  const entries = all.sort().filter((entry, index) => entry !== all[index - 1]);
  return { entries, rowCount: entries.reduce((sum, entry) => sum + Number(isMainEntry(entry)), 0) };
}

export async function loadList(file: DecodedText, job: Job): Promise<LoadedList> {
  const all: string[] = [];
  await readList(file, (row) => all.push(...entriesOf(row)), job);
  return toLoadedList(all);
}
