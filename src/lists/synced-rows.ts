/**
 * A list's rows in a sync. The rows for one site and phone number are one field. A large list also
 * has a base, in attachments, and then only the rows that differ from it are fields.
 */
import * as v from 'valibot';
import { byteLength } from '../core/bytes.ts';
import { CardcaseError } from '../core/errors.ts';
import type { ListRow } from '../core/list-row.ts';
import { webUrl } from '../core/urls.ts';
import { parseSaved } from '../platform/stored.ts';
import { fieldsUnder, type Attachments, type Fields } from '../platform/synced.ts';
import { cellsOf, entriesOf, isMainEntry, keyOf, rowFrom, rowOf } from './entries.ts';
import type { ListApp } from './list.ts';
import { toLoadedList, type LoadedList } from './load.ts';
import type { AppStore, EntryChange } from './store.ts';

export const BASE = '@rows';
export const ROW = 'row';
/** With more fields than this, a list gets a new base. */
const MOST_FIELDS = 1000;
const ATTACHMENT_BYTES = 850_000;

const strings = v.array(v.string());
export const rowsSchema = v.array(v.pipe(strings, v.minLength(5), v.maxLength(6)));

type Rows = AsyncIterable<string[]> | Iterable<string[]>;

function nameOf({ site, phone }: ListRow): string {
  return JSON.stringify([site, phone]);
}

/** For a row from another device, which this one has not checked. */
function entriesFor(row: ListRow): string[] {
  return entriesOf({ ...row, link: row.link && webUrl(row.link) ? row.link : '' });
}

async function* ownRows(apps: AppStore<ListApp>, id: string): AsyncGenerator<string[]> {
  for await (const batch of apps.entriesFrom(id, '')) yield batch.filter(isMainEntry);
}

async function* baseRows(fields: Fields, attachments: Attachments): AsyncGenerator<string[]> {
  for (const name of parseSaved(strings, fields.get(BASE) ?? []))
    yield parseSaved(v.pipe(v.string(), v.parseJson(), strings), await attachments.get(name));
}

/** The stored rows with this site and phone number. */
async function rowsNamed(apps: AppStore<ListApp>, id: string, name: string): Promise<ListRow[]> {
  const cells = parseSaved(v.pipe(v.string(), v.parseJson(), strings), name);
  const row = rowFrom(cells);
  const [sample] = entriesOf(row);
  if (sample === undefined) return [];
  const start = [keyOf(sample), row.site, row.phone, ''].join('\0');
  const reader = apps.readLists()(id);
  const rows: ListRow[] = [];
  let entry = await reader.before(`${start.slice(0, -1)}\x01`);
  for (; entry?.startsWith(start); entry = await reader.before(entry)) rows.unshift(rowOf(entry));
  return rows;
}

/** Adds the names of the rows that only one of two sorted lists has. It stops once there are too many. */
async function addDiffering(
  names: Set<string>,
  own: Rows,
  base: AsyncGenerator<string[]>,
  most: number,
): Promise<void> {
  let [batch, at]: [string[] | undefined, number] = [[], 0];
  const nextBatch = async (): Promise<string[] | undefined> => {
    const next = await base.next();
    return next.done ? undefined : next.value;
  };
  /** The last stands after every entry, and takes what is left of the base. */
  async function* withEnd(): AsyncGenerator<string[]> {
    yield* own;
    yield ['\uffff'];
  }
  for await (const entries of withEnd()) {
    for (const entry of entries) {
      while (batch && names.size <= most) {
        const other = batch[at];
        if (other === undefined) [batch, at] = [await nextBatch(), 0];
        else if (other < entry) names.add(nameOf(rowOf(batch[at++] ?? '')));
        else break;
      }
      if (batch?.[at] === entry) at++;
      else if (entry !== '\uffff') names.add(nameOf(rowOf(entry)));
      if (names.size > most) return;
    }
  }
}

async function newBase(own: Rows, attachments: Attachments): Promise<string[]> {
  const names: string[] = [];
  let [texts, bytes]: [string[], number] = [[], 0];
  for await (const entries of own) {
    for (const entry of entries) {
      const text = JSON.stringify(entry);
      texts.push(text);
      bytes += /^[ -~]*$/.test(text) ? text.length : byteLength(text);
      if (bytes < ATTACHMENT_BYTES) continue;
      names.push(await attachments.put(`[${texts.join()}]`));
      [texts, bytes] = [[], 0];
    }
  }
  return texts.length > 0 ? [...names, await attachments.put(`[${texts.join()}]`)] : names;
}

export function rowFieldsIn(fields: Fields): [string, unknown][] {
  return [...fields].filter(([field]) => field === BASE || field.startsWith(`${ROW} `));
}

/** Reads the whole list, and compares it with the base that it had. */
export async function rowFields(
  apps: AppStore<ListApp>,
  { id, source }: ListApp,
  last: Fields,
  attachments: Attachments,
): Promise<[string, unknown][]> {
  const names = new Set(fieldsUnder(last, ROW).map(([name]) => name));
  // The user's own notes never get a base, since the browser's sync storage could not hold it.
  const most = source.kind === 'personal' ? Infinity : MOST_FIELDS;
  const hasBase = await addDiffering(
    names,
    ownRows(apps, id),
    baseRows(last, attachments),
    most,
  ).then(
    () => true,
    (error: unknown) => {
      if (error instanceof CardcaseError && error.code === 'damaged') return false;
      throw error;
    },
  );
  if (!hasBase || names.size > most) return [[BASE, await newBase(ownRows(apps, id), attachments)]];
  const fields: [string, unknown][] = [[BASE, last.get(BASE)]];
  for (const name of names)
    fields.push([`${ROW} ${name}`, (await rowsNamed(apps, id, name)).map(cellsOf)]);
  return fields;
}

function entriesIn(value: unknown): string[] {
  return parseSaved(rowsSchema, value).map(rowFrom).flatMap(entriesFor);
}

export async function allRows(fields: Fields, attachments: Attachments): Promise<LoadedList> {
  const changed = new Map(fieldsUnder(fields, ROW));
  const all = [...changed.values()].flatMap(entriesIn);
  for await (const entries of baseRows(fields, attachments)) {
    for (const row of entries.map(rowOf))
      if (changed.size === 0 || !changed.has(nameOf(row))) all.push(...entriesFor(row));
  }
  return toLoadedList(all);
}

/** From the rows that the list `had` to those of `fields`. Nothing if it must be written afresh. */
export async function rowChange(
  apps: AppStore<ListApp>,
  id: string,
  had: Fields,
  fields: Fields,
): Promise<EntryChange | undefined> {
  const differs = (field: string): boolean =>
    JSON.stringify(had.get(field)) !== JSON.stringify(fields.get(field));
  if (differs(BASE) || rowFieldsIn(had).some(([field]) => !fields.has(field))) return undefined;
  const change: EntryChange = { remove: [], add: [] };
  for (const [name, value] of fieldsUnder(fields, ROW)) {
    if (!differs(`${ROW} ${name}`)) continue;
    const [old, fresh] = [(await rowsNamed(apps, id, name)).flatMap(entriesOf), entriesIn(value)];
    change.remove.push(...old.filter((entry) => !fresh.includes(entry)));
    change.add.push(...new Set(fresh.filter((entry) => !old.includes(entry))));
  }
  return change;
}
