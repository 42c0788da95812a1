import { limits } from '../../core/limits.ts';
import type { ListRow } from '../../core/list-row.ts';
import { count } from '../../core/words.ts';
import type { ColumnReport } from './choices.ts';

export type Fields = Partial<Record<keyof ListRow, string>>;

/** A row as its file has it, before any check. */
export interface RawRow {
  /** Its line in the file, or its place in a JSON list. */
  number: number;
  /** Set if the number alone does not say where it is. */
  where?: string;
  /** How far through the file it is, from 0 to 1. */
  progress: number;
  /** What to show of it if it is skipped. */
  text: string;
  fields: Fields;
  /** Set if the syntax alone rules it out. */
  problem?: string;
}

/** What one line gives. */
export interface Reading extends Pick<RawRow, 'fields' | 'problem'> {
  /** Whether the syntax names one site on several lines, such as once for each search engine. */
  repeats?: boolean;
}

export function skipped(problem: string): Reading[] {
  return [{ fields: {}, problem }];
}

/** What the reader of each syntax gives. */
export interface ListSource {
  unit: 'line' | 'item';
  rows: Iterable<RawRow>;
  /** The name that the file gives itself. */
  title?: string;
  /** Absent if there are no columns to choose from. */
  columns?: ColumnReport;
  unusedColumns: string[];
}

/** Such a line is never taken apart, which keeps the work for each line small. */
export function tooLong(line: string): string | undefined {
  return line.length > limits.lineChars
    ? `a line can have at most ${count(limits.lineChars, 'character')}`
    : undefined;
}
