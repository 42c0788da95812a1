/** Lists in JSON: arrays of objects, arrays or strings, or an object from site to note. */
import { CardcaseError } from '../../core/errors.ts';
import { parseJsonDocuments } from '../../core/json.ts';
import { checkCount, limits } from '../../core/limits.ts';
import { isRecord } from '../../core/records.ts';
import { excerpt } from '../../core/words.ts';
import { bookmarkTable, bookmarksInJson } from './bookmarks.ts';
import type { ColumnChoices } from './choices.ts';
import { isHeader } from './column-names.ts';
import { fieldsOf, type Columns } from './columns.ts';
import { isSite } from './row.ts';
import { holdsSites, isKey } from './sites.ts';
import type { ListSource, RawRow } from './source.ts';
import { leftOut, openTables, SAMPLE_ROWS, type Table } from './tables.ts';

/** One of a document's arrays. */
interface Group {
  name: string;
  items: unknown[];
  /** Set for an object that stands alone. Beside an array, it is about the list and not a row. */
  alone?: true;
}

function toCell(value: unknown): string {
  if (Array.isArray(value)) return value.map(toCell).join(', ');
  if (typeof value === 'string') return value;
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

function namesSite(value: unknown): boolean {
  if (typeof value === 'string') return isKey(value) || holdsSites(value);
  if (typeof value !== 'object' || !value) return false;
  const parts: unknown[] = Array.isArray(value) ? value : Object.entries(value);
  return parts.some(namesSite);
}

/** An item that has no site of its own, only items that have. */
function isFolder(item: unknown): item is Record<string, unknown> {
  if (!isRecord(item)) return false;
  const values = Object.values(item);
  return (
    values.some((value) => Array.isArray(value) && isRecord(value[0]) && namesSite(value[0])) &&
    !values.some((value) => typeof value === 'string' && isSite(value)) &&
    !('phone' in item)
  );
}

function nameOf({ name, title, category }: Record<string, unknown>): string | undefined {
  return toCell(name ?? title ?? category) || undefined;
}

function groupsOf(value: unknown, name: string): Group[] {
  if (Array.isArray(value)) {
    const folders = value.filter(isFolder);
    const items = folders.length > 0 ? value.filter((item) => !isFolder(item)) : value;
    return [{ name, items }, ...folders.flatMap((folder) => groupsOf(folder, name))];
  }
  if (!isRecord(value)) return [];
  const keys = Object.keys(value);
  if (keys.slice(0, SAMPLE_ROWS).some(isKey)) {
    const toItem = (site: string, about: unknown): unknown =>
      isRecord(about) ? { ...about, site } : { site, note: about === true ? '' : about };
    return [{ name, items: keys.map((site) => toItem(site, value[site])) }];
  }
  const isKeyAt = (key: string): boolean => typeof value[key] === 'string' && isKey(value[key]);
  const inner = keys.filter((key) => typeof value[key] === 'object' && value[key]);
  const filled = new Set(inner.filter((key) => namesSite(value[key])));
  const isRow =
    ['site', 'domain', 'phone'].some(isKeyAt) && ![...filled].some((key) => isTable(value[key]));
  if (isRow || filled.size === 0) return [{ name, items: [value], alone: true }];
  // An object from some id to each row.
  const members = inner.map((key) => value[key]);
  if (members.length > 1 && members.every(isFlatRow)) return [{ name, items: members }];
  const own = filled.size === 1 ? (nameOf(value) ?? name) : '';
  return inner.flatMap((key) => groupsOf(value[key], (filled.has(key) && own) || key));
}

function isTable(value: unknown): boolean {
  return Array.isArray(value) && isRecord(value[0]);
}

function isFlatRow(value: unknown): boolean {
  return (
    isRecord(value) && Object.values(value).some((one) => typeof one === 'string' && isKey(one))
  );
}

/** `label` is the note of the rows that have none. */
function tableOf({ items }: Group, label?: string): Table {
  const firstCells = Array.isArray(items[0]) ? items[0].map(toCell) : [];
  const skip = isHeader(firstCells) ? 1 : 0;
  // Objects often leave out their empty fields, so every one of them has a say in the header.
  const keys = new Set<string>();
  for (const item of items) {
    if (isRecord(item) && keys.size < limits.listColumns)
      Object.keys(item).forEach((key) => keys.add(key));
  }
  const header = skip ? firstCells : [...keys].slice(0, limits.listColumns);
  const cellsOf = (item: unknown): string[] => {
    if (isRecord(item)) return header.map((key) => toCell(item[key]));
    return Array.isArray(item) ? item.map(toCell) : [toCell(item)];
  };

  function* rows(columns: Columns): Generator<RawRow> {
    for (let index = skip; index < items.length; index++) {
      const item = items[index];
      const cells = cellsOf(item);
      const fields = typeof item === 'string' ? { site: item } : fieldsOf(columns, cells);
      const number = index + 1;
      const row: RawRow = {
        number,
        progress: index / items.length,
        text: cells.join(', '),
        fields,
      };
      if (label) {
        if (!fields.note) fields.note = label;
        row.where = `Item ${number} of “${excerpt(label)}”`;
      }
      yield row;
    }
  }
  const sample = items.slice(skip, SAMPLE_ROWS).filter((item) => typeof item !== 'string');
  return { header, sample: sample.map(cellsOf), rows };
}

function tablesOf(document: unknown): Table[] {
  const all = groupsOf(document, '').filter(({ items }) => items.length > 0);
  const groups = all.filter(({ items, alone }) => !alone || all.length === 1 || namesSite(items));
  checkCount('A list in JSON', groups.length, limits.listTables, 'array');
  const filled = groups.filter(({ items }) => groups.length === 1 || namesSite(items));
  const arrays = filled.filter(({ alone }) => !alone);
  const listed = new Set(arrays.length > 0 ? arrays : filled);
  return groups.map((group) =>
    listed.has(group)
      ? tableOf(group, listed.size > 1 ? group.name : undefined)
      : leftOut(`“${excerpt(group.name)}”`, toCell(group.items), 'it is not a list of sites'),
  );
}

export function openJson(text: string, choices: ColumnChoices): ListSource {
  const documents = parseJsonDocuments(text);
  const document = documents.length === 1 ? documents[0] : documents;
  if (typeof document !== 'object' || !document) {
    throw new CardcaseError('bad-file', 'This JSON holds no list.');
  }
  const bookmarks = bookmarksInJson(document);
  if (bookmarks) return { unit: 'item', ...openTables([bookmarkTable(bookmarks)], choices) };
  const holdsRows =
    isRecord(document) &&
    Object.values(document).some((one) => typeof one === 'object' && namesSite(one));
  const title = holdsRows ? toCell(document.name ?? document.title) : '';
  return { unit: 'item', title: title || undefined, ...openTables(tablesOf(document), choices) };
}
