/** Finding rows in the database. Search pages mostly read the index instead. */
import type { Destination, ListRow, Note } from '../core/list-row.ts';
import { afterKey, keyOf, rowOf, RULE_KEY } from './entries.ts';
import { termsOf, type ListApp } from './list.ts';
import { moreRows } from './match-more.ts';
import { notesOf, rowsFor, type RowSource, type RuleRow } from './match.ts';
import { compileRule } from './rules/compile.ts';
import type { AppStore, ListReader } from './store.ts';

/** The part of `key` that `other` shares, cut back to a whole label if it ends inside the host. */
function sharedPrefix(key: string, other: string): string {
  let length = 0;
  while (length < key.length && key[length] === other[length]) length++;
  const shared = key.slice(0, length);
  return shared.includes('/') ? shared : shared.slice(0, shared.lastIndexOf('.') + 1);
}

/** The rows whose keys are prefixes of `key`, longest first, in a few reads of any list. */
async function* rowsCovering(list: ListReader, key: string): AsyncGenerator<ListRow> {
  let entry = await list.before(afterKey(key));
  while (entry !== undefined) {
    if (key.startsWith(keyOf(entry))) {
      yield rowOf(entry);
      entry = await list.before(entry);
    } else {
      const shared = sharedPrefix(key, keyOf(entry));
      entry = shared ? await list.before(afterKey(shared)) : undefined;
    }
  }
}

/** Only a backup that Cardcase did not write can bring a rule that does not compile. It matches nothing. */
export function withRule(row: ListRow): RuleRow[] {
  try {
    return [[compileRule(row.site), row]];
  } catch {
    return [];
  }
}

async function rulesOf(list: ListReader): Promise<RuleRow[]> {
  const rules: RuleRow[] = [];
  for await (const row of rowsCovering(list, RULE_KEY)) rules.push(...withRule(row));
  return rules;
}

export function storedRows(list: ListReader): RowSource {
  let rules: Promise<RuleRow[]> | undefined;
  return { covering: (key) => rowsCovering(list, key), rules: () => (rules ??= rulesOf(list)) };
}

/** The notes for each destination, from these lists. */
export function notesFor(
  store: AppStore<ListApp>,
  lists: ListApp[],
  destinations: Destination[],
): Promise<Note[][]> {
  const open = store.readLists();
  const sources = lists.map((list) => ({ terms: termsOf(list), rows: storedRows(open(list.id)) }));
  return Promise.all(
    destinations.map(async (destination) => {
      const notes: Note[] = [];
      for (const { terms, rows } of sources)
        notes.push(...notesOf(terms, await rowsFor(rows, destination, moreRows)));
      return notes;
    }),
  );
}
