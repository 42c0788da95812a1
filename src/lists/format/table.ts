/** CSV, TSV and their kin, as spreadsheets and people write them. */
import { fieldsOf, findColumns, isHeader, isKey, unusedColumns } from './columns.ts';
import { FILTER_PROBLEM, isFilterRule } from './filters.ts';
import { isComment, isHostsLine } from './lines.ts';
import { recordsOf, type TableRecord } from './records.ts';
import { tooLong, type ListSource, type RawRow } from './source.ts';

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE_RECORDS = 60;

interface Layout {
  delimiter: string;
  header?: TableRecord;
  sample: TableRecord[];
  score: number;
}

function isBlank({ cells, text }: TableRecord): boolean {
  if (tooLong(text)) return false;
  if (isComment(text) || /^"?sep=.["\s]*$/i.test(text)) return !cells.some(isKey);
  return cells.every((cell) => /^[\s:-]*$/.test(cell));
}

function tryLayout(text: string, delimiter: string): Layout {
  let header: TableRecord | undefined;
  let sample: TableRecord[] = [];
  let keyed = 0;
  for (const record of recordsOf(text, delimiter)) {
    const { cells } = record;
    if (keyed === 0 && isHeader(cells) && cells.length > (header?.cells.length ?? 0)) {
      // Whatever came before the header was a title.
      header = record;
      sample = [];
    } else if (!isBlank(record)) {
      sample.push(record);
      if (cells.some(isKey)) keyed++;
    }
    if (sample.length === SAMPLE_RECORDS) break;
  }
  // A wrong delimiter can cut inside a note and leave a longer cell that still reads as a URL.
  const fit = ({ cells, text: line }: TableRecord): number => {
    const key =
      (cells.length > 1 || line.startsWith('"')) &&
      !isHostsLine(line) &&
      !isFilterRule(line) &&
      cells.find(isKey);
    return key ? 1 + 1 / (1000 + key.length) : 0;
  };
  const score = sample.reduce((sum, record) => sum + fit(record), 0) / (sample.length || 1);
  const named = header && header.cells.length > 1 && !isComment(header.text);
  return { delimiter, header, sample, score: score + (named ? 2 : 0) };
}

/** Nothing if the text is not a table. */
export function openTable(text: string): ListSource | undefined {
  const { delimiter, header, sample, score } = DELIMITERS.map((one) => tryLayout(text, one)).reduce(
    (best, layout) => (layout.score > best.score ? layout : best),
  );
  if (score < 0.5) return undefined;

  const names = header?.cells ?? [];
  // Without a header, only the columns that most rows have are real.
  const widths = sample.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = names.length || Math.max(2, widths[(widths.length - 1) >> 1] ?? 0);
  const columns = findColumns(
    names,
    sample.map(({ cells }) => cells),
  );
  const lastColumn = Math.max(...Object.values(columns).map((index?: number) => index ?? 0));
  const noteRunsOn = columns.note === lastColumn && lastColumn >= width - 1;

  function* rows(): Generator<RawRow> {
    for (const record of recordsOf(text, delimiter)) {
      const { number, cells } = record;
      if (number <= (header?.number ?? 0) || record.text === header?.text) continue;
      if (isBlank(record)) continue;
      const fields = fieldsOf(columns, cells);
      if (noteRunsOn && cells.length > lastColumn + 1) {
        // A note typed by hand, with a comma in it and no quotation marks.
        const end = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
        fields.note = cells.slice(lastColumn, end).join(delimiter);
      }
      yield {
        number,
        progress: record.start / text.length,
        text: record.text,
        fields,
        problem:
          tooLong(record.text) ??
          (!header && isFilterRule(record.text.trim()) ? FILTER_PROBLEM : undefined),
      };
    }
  }
  return {
    unit: 'line',
    rows: rows(),
    hasHeader: names.length > 1,
    unusedColumns: unusedColumns(columns, names),
  };
}
