import { CardcaseError } from '../../core/errors.ts';
import { breathe, type Job } from '../../core/job.ts';
import { checkCount, limits } from '../../core/limits.ts';
import type { ListRow } from '../../core/list-row.ts';
import { excerpt } from '../../core/words.ts';
import { ruleBudget, type RuleBudget } from '../rules/budget.ts';
import { looksLikeRule } from '../rules/signs.ts';
import type { ColumnChoices, ColumnReport } from './choices.ts';
import { openSource, type ListContent } from './open.ts';
import { checkRow, cleanCell, type CheckedRow } from './row.ts';
import { severalSites } from './sites.ts';
import type { Fields } from './source.ts';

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
  columns?: ColumnReport;
}

const NAMED_PROBLEMS = 1000;
const ROWS_PER_BREATH = 10_000;
const MARKUP = /<\/?[a-z][^<>]*>|&#?\w+;/i;
/** A JSON array in a cell, such as `["Satire", "Hoax"]`. */
const WORD_LIST = /^\["[^"\\]*"(, ?"[^"\\]*")*\]$/;
/** Cardcase's own export, whose notes are text already. */
const OWN_EXPORT = /^\ufeff?site,phone,note,link,color(,action)?\r\n[",]/;

function checkWithin(budget: RuleBudget, fields: Fields): CheckedRow {
  const { site = '' } = fields;
  const tooMany = /[/=<]/.test(site) && looksLikeRule(cleanCell(site)) ? budget.admit() : undefined;
  if (tooMany) return { problem: tooMany };
  const checked = checkRow(fields);
  const tooHeavy = checked.weight === undefined ? undefined : budget.spend(checked.weight);
  return tooHeavy ? { problem: tooHeavy } : checked;
}

/** A row for each site of a cell that holds several. The phone number stays with the first. */
function spread(fields: Fields): Fields[] {
  const sites = fields.site ? severalSites(fields.site) : undefined;
  return (
    sites?.map((site, index) => ({ ...fields, site, phone: index ? '' : fields.phone })) ?? [fields]
  );
}

/** Hands each usable row to `take`, so that the caller decides what to keep in memory. */
export async function scanList(
  content: ListContent,
  take: (row: ListRow) => void,
  job: Job,
  choices: ColumnChoices = {},
): Promise<ListReport> {
  const { unit, rows, ...about } = await openSource(content, choices);
  const counts = { rowCount: 0, skippedCount: 0, problemCount: 0 };
  const report: ListReport = { ...about, codePage: content.codePage, problems: [], ...counts };
  const asTyped = 'text' in content && OWN_EXPORT.test(content.text);
  const budget = ruleBudget();
  let plainNote: ((note: string) => string) | undefined;

  for (const raw of rows) {
    const { note } = raw.fields;
    if (note && !asTyped && MARKUP.test(note)) {
      plainNote ??= (await import('./html-notes.ts')).plainNote;
      raw.fields.note = plainNote(note);
    } else if (note?.startsWith('["') && !asTyped && WORD_LIST.test(note)) {
      raw.fields.note = note.slice(2, -2).replace(/", ?"/g, ', ');
    }
    for (const fields of spread(raw.fields)) {
      const { row, problem } = raw.problem ? { problem: raw.problem } : checkWithin(budget, fields);
      if (row) {
        take(row);
        report.rowCount++;
      } else report.skippedCount++;
      if (problem && report.problemCount++ < NAMED_PROBLEMS) {
        const where = raw.where ?? `${unit === 'line' ? 'Line' : 'Item'} ${raw.number}`;
        report.problems.push({ where, text: excerpt(raw.text), reason: problem, skipped: !row });
      }
      const seen = report.rowCount + report.skippedCount;
      checkCount('A list', seen, limits.listRows, 'row');
      if (seen % ROWS_PER_BREATH === 0) {
        job.report('reading', raw.progress);
        await breathe(job);
      }
    }
  }
  return report;
}

export function checkHasRows({ rowCount, problems: [first] }: ListReport): void {
  if (rowCount > 0) return;
  const cause = first ? ` ${first.where}: ${first.reason}.` : '';
  throw new CardcaseError(
    'bad-file',
    `No row of this file names a site or a phone number.${cause} A list has rows such as “example.com,Good prices”.`,
  );
}

/** Like `scanList`, but refuses a list that has no rows. */
export async function readList(...what: Parameters<typeof scanList>): Promise<ListReport> {
  const report = await scanList(...what);
  checkHasRows(report);
  return report;
}
