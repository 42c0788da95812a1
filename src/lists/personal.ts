/** The list that "Note this site" writes to. It is made with its first note. */
import { unattended } from '../core/job.ts';
import type { ListRow } from '../core/list-row.ts';
import { installedApps } from '../platform/installed.ts';
import { entriesOf } from './entries.ts';
import { installList } from './install.ts';
import type { ListApp } from './list.ts';
import { rowsFor } from './lookup.ts';
import { changeRow, checkedRow } from './rows.ts';
import type { AppStore } from './store.ts';

export interface SiteNote {
  /** The host without `www.` */
  site: string;
  list?: ListApp;
  row?: ListRow;
}

export async function siteNote(store: AppStore<ListApp>, host: string): Promise<SiteNote> {
  const site = host.replace(/^www\.(?=.+\.)/, '');
  // There are two if a deleted one was restored after a new one had been started.
  const lists = (await installedApps(store)).filter(({ source }) => source.kind === 'personal');
  for (const list of lists) {
    const rows = await rowsFor(store.readLists()(list.id), { url: '', domain: site });
    const row = rows.find((one) => one.site === site);
    if (row) return { site, list, row };
  }
  return { site, list: lists[0] };
}

/** An empty note removes the site's row. */
export async function setSiteNote(
  store: AppStore<ListApp>,
  host: string,
  note: string,
  now: number,
): Promise<void> {
  const { site, list, row } = await siteNote(store, host);
  const add = note.trim()
    ? checkedRow({ site, phone: '', link: '', color: '', ...row, note })
    : undefined;
  if (list) {
    await changeRow(store, list.id, { remove: row, add }, now);
  } else if (add) {
    const personal = { name: 'My notes', source: { kind: 'personal' } } as const;
    await installList(store, personal, { entries: entriesOf(add), rowCount: 1 }, now, unattended);
  }
}
