/** Searching, editing and exporting the rows of a stored list. */
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import type { ListRow } from '../core/list-row.ts';
import { entriesOf, fieldsOf, isMainEntry, keyOf, rowOf, RULE_KEY } from './entries.ts';
import { checkRow } from './format/row.ts';
import { csvHeader, csvRows } from './format/write.ts';
import type { ListApp } from './list.ts';
import { ruleBudget } from './rules/budget.ts';
import type { AppStore, EntryChange } from './store.ts';

export interface RowPage {
  rows: ListRow[];
  /** Where the next page starts, if there may be one. */
  next?: string;
}

const SHOWN_ROWS = 50;
const EXPORTED_ROWS = 20_000;

/** Rows come in the order of their reversed host names, which keeps each site's rows together. */
export async function findRows(
  store: AppStore<ListApp>,
  id: string,
  query: string,
  from = '',
  size = SHOWN_ROWS,
): Promise<RowPage> {
  const wanted = query.trim().normalize().toLowerCase();
  const rows: ListRow[] = [];
  for await (const entries of store.entriesFrom(id, from)) {
    for (const entry of entries) {
      if (!fieldsOf(entry).toLowerCase().includes(wanted) || !isMainEntry(entry)) continue;
      if (rows.length === size) return { rows, next: entry };
      rows.push(rowOf(entry));
    }
  }
  return { rows };
}

async function hasActions(store: AppStore<ListApp>, id: string): Promise<boolean> {
  for await (const entries of store.entriesFrom(id, '')) {
    if (entries.some((entry) => rowOf(entry).action)) return true;
  }
  return false;
}

/** One piece of the list as CSV: a large one would not fit in a message. */
export async function exportRows(
  store: AppStore<ListApp>,
  id: string,
  from = '',
): Promise<{ csv: string; next?: string }> {
  // The first character of `next` tells the later pieces whether there is a column for actions.
  const withActions = from === '' ? await hasActions(store, id) : from.startsWith('1');
  const { rows, next } = await findRows(store, id, '', from.slice(1), EXPORTED_ROWS);
  return {
    csv: (from === '' ? csvHeader(withActions) : '') + csvRows(rows, withActions),
    next: next && `${Number(withActions)}${next}`,
  };
}

/** Unlike an import, which keeps what it can of a row, this refuses a row with any fault. */
export function checkedRow(typed: ListRow): ListRow {
  const { row, problem } = checkRow(typed);
  if (row && !problem) return row;
  throw new CardcaseError('bad-request', `This row cannot be saved: ${problem ?? ''}.`);
}

export interface RowChange {
  remove?: ListRow;
  add?: ListRow;
}

/** Refuses a new rule that the list has no room for. */
async function checkRoom(store: AppStore<ListApp>, id: string, change: EntryChange): Promise<void> {
  const isRule = (entry: string): boolean => keyOf(entry) === RULE_KEY;
  if (!change.add.some(isRule)) return;
  const rules: string[] = [];
  for await (const entries of store.entriesFrom(id, RULE_KEY)) rules.push(...entries);
  const budget = ruleBudget();
  for (const entry of [
    ...rules.filter((one) => !change.remove.includes(one)),
    ...change.add,
  ].filter(isRule)) {
    const problem = budget.admit() ?? budget.spend(checkRow(rowOf(entry)).weight ?? 0);
    if (problem) throw new CardcaseError('limit', `This row cannot be saved: ${problem}.`);
  }
}

export async function changeRow(
  store: AppStore<ListApp>,
  id: string,
  { remove, add }: RowChange,
  now: number,
): Promise<void> {
  const change = {
    remove: remove ? entriesOf(remove) : [],
    add: add ? entriesOf(checkedRow(add)) : [],
  };
  await checkRoom(store, id, change);
  return store.editList(id, change, (app, { removed, added }) => {
    if (app.source.kind === 'subscription' || app.source.kind === 'service') {
      throw new CardcaseError('not-allowed', 'This list’s rows come from its address.');
    }
    if (remove && removed.length === 0) {
      throw new CardcaseError('conflict', 'This row was changed or deleted in another window.');
    }
    const rowCount =
      app.rowCount + added.filter(isMainEntry).length - removed.filter(isMainEntry).length;
    checkCount('A list', rowCount, limits.listRows, 'row');
    return { ...app, rowCount, updatedAt: now, edited: true };
  });
}
