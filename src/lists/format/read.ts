import { CardcaseError } from '../../core/errors.ts';
import { breathe, type Job } from '../../core/job.ts';
import { looksLikeJson } from '../../core/json.ts';
import { checkCount, checkSize, limits } from '../../core/limits.ts';
import type { ListRow } from '../../core/list-row.ts';
import { linesOf, type DecodedText } from '../../core/text.ts';
import { excerpt } from '../../core/words.ts';
import { hasCodeMark, refuseCode, refusePasswords } from '../../platform/unwanted.ts';
import { isCode } from './code.ts';
import { isFilterFile } from './filters.ts';
import { openJson } from './json.ts';
import { isComment, openLines } from './lines.ts';
import { holdsPasswords } from './passwords.ts';
import { checkRow } from './row.ts';
import type { ListSource } from './source.ts';
import { openTable } from './table.ts';

export interface RowProblem {
  /** "Line 12" */
  where: string;
  text: string;
  reason: string;
  /** False if the row was kept without the part at fault. */
  skipped: boolean;
}

export interface ListReport {
  title?: string;
  codePage?: string;
  rowCount: number;
  skippedCount: number;
  problemCount: number;
  /** The first `NAMED_PROBLEMS` of them. */
  problems: RowProblem[];
  unusedColumns: string[];
}

const NAMED_PROBLEMS = 1000;
const SAMPLE_LINES = 200;
const SAMPLE_LINE_CHARS = 2000;
const ROWS_PER_BREATH = 10_000;

export function checkListSize(bytes: number): void {
  checkSize('A list', bytes, limits.listBytes);
}

function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    const start = line.text.slice(0, SAMPLE_LINE_CHARS).trim();
    const isRemark = isComment(start) || /^(\/\*|\*( |\/|$))(?!.*\*\/.)/.test(start);
    if (start && (!isRemark || start.startsWith('!function')) && lines.push(start) === SAMPLE_LINES)
      break;
  }
  return lines;
}

/** Every list comes through here, from a file or an address, so this is where other things are refused. */
function openSource(file: string): ListSource {
  // Text copied from a chat or a Markdown page comes in a code fence.
  const fenced = /^\s*```/.test(file);
  const text = fenced ? file.replace(/^[ \t]*```.*$/gm, '') : file;
  if (hasCodeMark(text)) refuseCode();
  const isJson = looksLikeJson(text);
  if (holdsPasswords(text, isJson)) refusePasswords();
  if (isJson) return openJson(text);
  const table = openTable(text);
  if (table?.hasHeader) return table;
  const lines = firstLines(text);
  if (isFilterFile(lines)) return openLines(text, true);
  if (isCode(lines)) refuseCode();
  return table ?? openLines(text);
}

function noRows({ problems: [first] }: ListReport): never {
  const cause = first ? ` ${first.where}: ${first.reason}.` : '';
  throw new CardcaseError(
    'bad-file',
    `No row of this file names a site or a phone number.${cause} A list has rows such as “example.com,Good prices”.`,
  );
}

/** Hands each usable row to `take`, so that the caller decides what to keep in memory. */
export async function readList(
  { text, codePage }: DecodedText,
  take: (row: ListRow) => void,
  job: Job,
): Promise<ListReport> {
  const { unit, rows, title, unusedColumns } = openSource(text);
  const counts = { rowCount: 0, skippedCount: 0, problemCount: 0 };
  const report: ListReport = { title, codePage, unusedColumns, problems: [], ...counts };

  for (const raw of rows) {
    const { row, problem } = raw.problem ? { problem: raw.problem } : checkRow(raw.fields);
    if (row) take(row);
    report[row ? 'rowCount' : 'skippedCount']++;
    if (problem && report.problemCount++ < NAMED_PROBLEMS) {
      const where = `${unit === 'line' ? 'Line' : 'Item'} ${raw.number}`;
      report.problems.push({ where, text: excerpt(raw.text), reason: problem, skipped: !row });
    }
    const seen = report.rowCount + report.skippedCount;
    checkCount('A list', seen, limits.listRows, 'row');
    if (seen % ROWS_PER_BREATH === 0) {
      job.report('reading', raw.progress);
      await breathe(job);
    }
  }
  return report.rowCount > 0 ? report : noRows(report);
}
