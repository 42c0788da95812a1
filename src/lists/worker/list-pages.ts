/**
 * A list is a sorted set of strings, kept in pages. One record for each row would make a large
 * import many times slower; one record for each list would make every look-up read all of it.
 */
import type { IDBPObjectStore, StoreNames } from 'idb';
import type { Job } from '../../core/job.ts';
import type { Database, ListPage, Schema } from '../../platform/schema.ts';
import type { EntryChange, EntryOutcome, ListReader } from '../store.ts';

type Pages<Mode extends IDBTransactionMode> = IDBPObjectStore<
  Schema,
  ArrayLike<StoreNames<Schema>>,
  'listPages',
  Mode
>;

const PAGE_ENTRIES = 64;
const PAGES_PER_BATCH = 200;
const PAGES_PER_SCAN = 40;
/** Sorts after every entry, since entries start with an ASCII key. */
const END = '\uffff';

export function pagesOf(list: string): IDBKeyRange {
  return IDBKeyRange.bound([list, ''], [list, END]);
}

/** The page where an entry belongs, and those after it. */
function after(list: string, entry: string): IDBKeyRange {
  return IDBKeyRange.bound([list, entry], [list, END], true);
}

/** Replaces a list's pages. `entries` must be sorted and distinct. */
export async function writePages(
  pages: Pages<'readwrite'>,
  list: string,
  entries: readonly string[],
  job: Job,
): Promise<void> {
  await pages.delete(pagesOf(list));
  const pageCount = Math.max(1, Math.ceil(entries.length / PAGE_ENTRIES));
  for (let first = 0; first < pageCount; first += PAGES_PER_BATCH) {
    const batch = Array.from({ length: Math.min(PAGES_PER_BATCH, pageCount - first) }, (_, n) => {
      const start = (first + n) * PAGE_ENTRIES;
      return pages.put({
        list,
        from: start === 0 ? '' : (entries[start] ?? END),
        to: entries[start + PAGE_ENTRIES] ?? END,
        entries: entries.slice(start, start + PAGE_ENTRIES),
      });
    });
    await Promise.all(batch);
    job.signal.throwIfAborted();
    job.report('saving', (first + batch.length) / pageCount);
  }
}

/** Reads within one transaction, and remembers the pages that it has seen. */
export function readPages(pages: Pages<'readonly'>, list: string): ListReader {
  const seen: ListPage[] = [];

  async function pageBelow(bound: string): Promise<ListPage | undefined> {
    const known = seen.find(({ from, to }) => from < bound && bound <= to);
    if (known) return known;
    const page = await pages.get(IDBKeyRange.bound([list, bound], [list, END]));
    if (page) seen.push(page);
    return page;
  }

  async function before(bound: string): Promise<string | undefined> {
    const page = await pageBelow(bound);
    const entry = page?.entries.findLast((candidate) => candidate < bound);
    return entry ?? (page?.from ? before(page.from) : undefined);
  }

  return { before };
}

export async function editPages(
  pages: Pages<'readwrite'>,
  list: string,
  change: EntryChange,
): Promise<EntryOutcome> {
  async function set(entry: string, present: boolean): Promise<boolean> {
    const page = await pages.get(after(list, entry));
    if (!page || page.entries.includes(entry) === present) return false;
    const entries = present
      ? [...page.entries, entry].sort()
      : page.entries.filter((one) => one !== entry);
    const middle = entries.length > 2 * PAGE_ENTRIES ? entries[PAGE_ENTRIES] : undefined;
    if (middle !== undefined)
      await pages.put({ ...page, to: middle, entries: entries.splice(0, PAGE_ENTRIES) });
    await pages.put({ ...page, from: middle ?? page.from, entries });
    return true;
  }

  const outcome: EntryOutcome = { removed: [], added: [] };
  for (const entry of change.remove) if (await set(entry, false)) outcome.removed.push(entry);
  for (const entry of change.add) if (await set(entry, true)) outcome.added.push(entry);
  return outcome;
}

/** The entries from `start` on, in batches. Each batch is its own transaction. */
export async function* scanPages(
  database: Database,
  list: string,
  start: string,
): AsyncGenerator<string[]> {
  for (let from = start; from !== END;) {
    const batch = await database.getAll('listPages', after(list, from), PAGES_PER_SCAN);
    yield batch.flatMap(({ entries }) => entries).filter((entry) => entry >= from);
    from = batch.at(-1)?.to ?? END;
  }
}
