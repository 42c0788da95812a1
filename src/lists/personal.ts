/** The list that "Note this site" writes to. It is made with its first note. */
import { unattended } from '../core/job.ts';
import type { ListRow, Note } from '../core/list-row.ts';
import { webUrl } from '../core/urls.ts';
import { installedApps, isOn } from '../platform/installed.ts';
import { entriesOf, keyOf } from './entries.ts';
import { installList } from './install.ts';
import type { ListApp } from './list.ts';
import { notesFor, storedRows } from './lookup.ts';
import { siteName } from './marks.ts';
import { changeRow, checkedRow } from './rows.ts';
import type { AppStore } from './store.ts';
import { distinctNotes } from './verdict.ts';

export interface SiteNote {
  site: string;
  list?: ListApp;
  row?: ListRow;
}

/** What the user can say about a site or a page without opening the list. */
export type Mark = Pick<ListRow, 'note' | 'action'>;

const BLANK = { phone: '', note: '', link: '', color: '' };

/** The user's own row with just this site. */
export async function ownRow(store: AppStore<ListApp>, site: string): Promise<SiteNote> {
  const [entry = '\0'] = entriesOf({ ...BLANK, site });
  // There are two if a deleted one was restored after a new one had been started.
  const lists = (await installedApps(store)).filter(({ source }) => source.kind === 'personal');
  for (const list of lists) {
    for await (const row of storedRows(store.readLists()(list.id)).covering(keyOf(entry)))
      if (row.site === site) return { site, list, row };
  }
  return { site, list: lists[0] };
}

/** A row with neither a note nor an action is removed. Gives what was there before. */
export async function setMark(
  store: AppStore<ListApp>,
  site: string,
  change: Partial<Mark>,
  now: number,
): Promise<SiteNote> {
  const before = await ownRow(store, site);
  const { list, row } = before;
  const wanted = { ...BLANK, site, ...row, ...change };
  const add = wanted.note.trim() || wanted.action ? checkedRow(wanted) : undefined;
  if (list) {
    await changeRow(store, list.id, { remove: row, add }, now);
  } else if (add) {
    const personal = { name: 'My notes', source: { kind: 'personal' } } as const;
    await installList(store, personal, { entries: entriesOf(add), rowCount: 1 }, now, unattended);
  }
  return before;
}

export function siteNote(store: AppStore<ListApp>, host: string): Promise<SiteNote> {
  return ownRow(store, siteName(host));
}

/** An empty note removes the site's row, with its action. */
export async function setSiteNote(
  store: AppStore<ListApp>,
  host: string,
  note: string,
  now: number,
): Promise<void> {
  await setMark(store, siteName(host), note.trim() ? { note } : { note, action: undefined }, now);
}

/** The notes that a result for this page would get, but for the one that `siteNote` gives. */
export async function notesAt(store: AppStore<ListApp>, url: string): Promise<Note[]> {
  const domain = webUrl(url)?.hostname;
  if (!domain) return [];
  const { list, row } = await siteNote(store, domain);
  const [all = []] = await notesFor(store, (await installedApps(store)).filter(isOn), [
    { url, domain },
  ]);
  const isShownApart = (note: Note): boolean => note.list === list?.name && note.text === row?.note;
  return distinctNotes(all.filter((note) => !isShownApart(note)));
}
