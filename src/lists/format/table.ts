/** CSV, TSV and their kin, as spreadsheets and people write them. */
import { isFilterRule } from './adblock.ts';
import { isHeader, mayBeHeader } from './column-names.ts';
import { fieldsOf, type Columns } from './columns.ts';
import { isComment, isHostsLine } from './lines.ts';
import { recordsOf, type TableRecord } from './records.ts';
import { holdsSites, isKey } from './sites.ts';
import { tooLong, type RawRow } from './source.ts';
import { hasOwnSyntax } from './syntax.ts';
import { SAMPLE_ROWS, type Table } from './tables.ts';

const DELIMITERS = ['\t', ',', ';', '|'];
const FILTER_AMONG_ROWS = 'it is in an ad blocker’s filter syntax, and the rest is a table';

export interface Start {
  header?: TableRecord;
  sample: TableRecord[];
}

interface Layout extends Start {
  delimiter: string;
  score: number;
}

export function isBlank({ cells, text }: TableRecord): boolean {
  if (tooLong(text)) return false;
  if (isComment(text) || /^"?sep=.["\s]*$/i.test(text)) return !cells.some(isKey);
  return cells.every((cell) => /^[\s:-]*$/.test(cell));
}

/** The header, if there is one, and the first rows. */
export function startOf(records: Iterable<TableRecord>): Start {
  let header: TableRecord | undefined;
  let sample: TableRecord[] = [];
  let keyed = 0;
  for (const record of records) {
    const { cells, text } = record;
    const wider = keyed === 0 && cells.length > (header?.cells.length ?? 0);
    if (wider && isHeader(cells) && !hasOwnSyntax(text.trim())) {
      // Whatever came before the header was a title.
      header = record;
      sample = [];
    } else if (!isBlank(record)) {
      sample.push(record);
      if (cells.some(isKey)) keyed++;
    }
    if (sample.length === SAMPLE_ROWS) break;
  }
  if (header) return { header, sample };
  const first = sample.findIndex(({ cells }) => cells.some((one) => isKey(one) || holdsSites(one)));
  const above = sample[first - 1];
  const fits = above && above.cells.length === sample[first]?.cells.length;
  return fits && mayBeHeader(above.cells) && !hasOwnSyntax(above.text.trim())
    ? { header: above, sample: sample.slice(first) }
    : { sample };
}

function tryLayout(text: string, delimiter: string): Layout {
  const { header, sample } = startOf(recordsOf(text, delimiter));
  // A wrong delimiter can cut inside a note and leave a longer cell that still reads as a URL.
  const fit = ({ cells, text: line }: TableRecord): number => {
    const key =
      (cells.length > 1 || line.startsWith('"')) &&
      !isHostsLine(line) &&
      !hasOwnSyntax(line.trim()) &&
      cells.find(isKey);
    return key ? 1 + 1 / (1000 + key.length) : 0;
  };
  const score = sample.reduce((sum, record) => sum + fit(record), 0) / (sample.length || 1);
  const named = header && header.cells.length > 1 && !isComment(header.text);
  return { delimiter, header, sample, score: score + (named ? 2 : 0) };
}

/** Nothing if the text is not a table. */
export function tableIn(text: string): Table | undefined {
  const { delimiter, header, sample, score } = DELIMITERS.map((one) => tryLayout(text, one)).reduce(
    (best, layout) => (layout.score > best.score ? layout : best),
  );
  if (score < 0.5) return undefined;

  const names = header?.cells ?? [];
  // Without a header, only the columns that most rows have are real.
  const widths = sample.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = names.length || Math.max(2, widths[(widths.length - 1) >> 1] ?? 0);

  function* rows(columns: Columns): Generator<RawRow> {
    const lastColumn = Math.max(...Object.values(columns).map((index?: number) => index ?? 0));
    const noteRunsOn = columns.note === lastColumn && lastColumn >= width - 1;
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
          (!header && isFilterRule(record.text.trim()) ? FILTER_AMONG_ROWS : undefined),
      };
    }
  }
  return { header: names, sample: sample.map(({ cells }) => cells), rows };
}
