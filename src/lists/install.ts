import { CardcaseError } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import { checkCount, limits } from '../core/limits.ts';
import type { ListAction } from '../core/list-row.ts';
import { cleanText } from '../core/text.ts';
import type { ListApp } from './list.ts';
import type { LoadedList } from './load.ts';
import type { AppStore } from './store.ts';

export interface ListInstall {
  name: string;
  source: ListApp['source'];
  action?: ListAction;
  /** The id of a list whose rows these replace. It keeps its per-site switches. */
  replaces?: string;
}

function checkListName(text: string): string {
  const name = cleanText(text);
  if (!name) throw new CardcaseError('bad-request', 'Give the list a name.');
  checkCount('A list’s name', name.length, limits.nameChars, 'character');
  return name;
}

/** A list that only notes is stored without an action. */
export function withAction(app: ListApp, action: ListAction = 'note'): ListApp {
  const changed: ListApp = { ...app, action };
  if (action === 'note') delete changed.action;
  return changed;
}

/** Stores the list and turns it on. */
export async function installList(
  store: AppStore<ListApp>,
  { name, source, action, replaces }: ListInstall,
  { entries, rowCount }: LoadedList,
  now: number,
  job: Job,
): Promise<string> {
  const id = replaces ?? crypto.randomUUID();
  const make = (old: ListApp | undefined): ListApp => ({
    id,
    serviceType: 'list',
    name: checkListName(name),
    source,
    rowCount,
    appEnabled: true,
    disabledSites: old?.disabledSites ?? [],
    installedAt: old?.installedAt ?? now,
    updatedAt: now,
  });
  await store.saveList(id, (old) => withAction(make(old), action), entries, job);
  return id;
}
