/** Lists in JSON: an array of objects, arrays or strings, or an object from site to note. */
import { CardcaseError } from '../../core/errors.ts';
import { isRecord } from '../../core/records.ts';
import { parseJsonDocuments } from '../../core/json.ts';
import { fieldsOf, findColumns, isHeader, isKey, unusedColumns } from './columns.ts';
import type { ListSource, RawRow } from './source.ts';

const SAMPLE_ITEMS = 60;

function toCell(value: unknown): string {
  if (Array.isArray(value)) return value.map(toCell).join(', ');
  if (typeof value === 'string') return value;
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

function itemsOf(document: unknown): { items: unknown[]; title?: string } {
  if (Array.isArray(document)) return { items: document };
  if (!isRecord(document)) throw new CardcaseError('bad-file', 'This JSON holds no list.');
  const keys = Object.keys(document);
  if (keys.slice(0, SAMPLE_ITEMS).some(isKey)) {
    const toItem = (site: string, value: unknown): unknown =>
      isRecord(value) ? { ...value, site } : { site, note: value === true ? '' : value };
    return { items: keys.map((site) => toItem(site, document[site])) };
  }
  const isRow = keys.some((key) => typeof document[key] === 'string' && isKey(document[key]));
  const nested = Object.values(document).filter((value) => typeof value === 'object' && value);
  const inner =
    nested.find((value) => Array.isArray(value) && (!isRow || isRecord(value[0]))) ??
    (isRow ? undefined : nested[0]);
  if (!inner) return { items: [document] };
  return { ...itemsOf(inner), title: toCell(document.name ?? document.title) || undefined };
}

export function openJson(text: string): ListSource {
  const documents = parseJsonDocuments(text);
  const { items, title } = itemsOf(documents.length === 1 ? documents[0] : documents);

  const firstCells = Array.isArray(items[0]) ? items[0].map(toCell) : [];
  const skip = isHeader(firstCells) ? 1 : 0;
  // Objects often leave out their empty fields, so every one of them has a say in the header.
  const keys = new Set<string>();
  for (const item of items) {
    if (isRecord(item) && keys.size < 200) Object.keys(item).forEach((key) => keys.add(key));
  }
  const header = skip ? firstCells : [...keys];
  const cellsOf = (item: unknown): string[] => {
    if (isRecord(item)) return header.map((key) => toCell(item[key]));
    return Array.isArray(item) ? item.map(toCell) : [toCell(item)];
  };
  const columns = findColumns(header, items.slice(skip, SAMPLE_ITEMS).map(cellsOf));

  function* rows(): Generator<RawRow> {
    for (let index = skip; index < items.length; index++) {
      const item = items[index];
      const cells = cellsOf(item);
      const fields = typeof item === 'string' ? { site: item } : fieldsOf(columns, cells);
      yield { number: index + 1, progress: index / items.length, text: cells.join(', '), fields };
    }
  }
  return { unit: 'item', rows: rows(), title, unusedColumns: unusedColumns(columns, header) };
}
