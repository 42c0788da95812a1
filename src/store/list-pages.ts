/**
 * A list is a sorted set of strings, kept in pages. One record for each row would make a large
 * import many times slower; one record for each list would make every look-up read all of it.
 */
import type { IDBPObjectStore, StoreNames } from 'idb';
import type { Job } from '../core/job.ts';
import type { ListPage, Schema } from './schema.ts';

type Pages<Mode extends IDBTransactionMode> = IDBPObjectStore<
  Schema,
  ArrayLike<StoreNames<Schema>>,
  'listPages',
  Mode
>;

const PAGE_ENTRIES = 64;
const PAGES_PER_BATCH = 200;
/** Sorts after every entry, since entries start with an ASCII key. */
const END = '\uffff';

export interface ListReader {
  /** The greatest entry that sorts before `bound`. */
  before: (bound: string) => Promise<string | undefined>;
}

export function pagesOf(list: string): IDBKeyRange {
  return IDBKeyRange.bound([list, ''], [list, END]);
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
