/** Lists that are fetched again from their address. */
import { CardcaseError, toFailure } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import { DEFAULT_CODE_PAGE } from '../core/text.ts';
import { detectKind, HEAD_BYTES } from '../platform/detect.ts';
import { decodeList } from './format/decode.ts';
import { isListFile } from './format/signs.ts';
import type { ListApp } from './list.ts';
import { loadList } from './load.ts';
import type { AppStore } from './store.ts';

export interface Refreshing {
  apps: AppStore<ListApp>;
  now: () => number;
  downloadList: (url: string, job: Job) => Promise<Blob>;
}

const HOUR = 3_600_000;
/** An alarm never rings on the minute, and an hourly list must not slip to every second hour. */
const SLACK = 5 * 60_000;

/** A failed refresh leaves `updatedAt` as it was, so it is tried again at each hourly check. */
export function isDue({ source, appEnabled, updatedAt }: ListApp, now: number): boolean {
  return (
    source.kind === 'subscription' && appEnabled && now - updatedAt >= source.hours * HOUR - SLACK
  );
}

/** Replaces the rows. If that fails, the old ones stay and the list's status says why. */
export async function refreshList(
  { apps, now, downloadList }: Refreshing,
  { id, source }: ListApp,
  job: Job,
): Promise<void> {
  if (source.kind !== 'subscription')
    throw new CardcaseError('bad-request', 'This list has no address.');
  try {
    const bytes = new Uint8Array(await (await downloadList(source.url, job)).arrayBuffer());
    // Throws for a login or error page that came with status 200.
    detectKind([{ byContent: isListFile }], '', bytes.subarray(0, HEAD_BYTES));
    // A subscription with no record of its columns was made when lists could only note, and stays so.
    const { codePage = DEFAULT_CODE_PAGE, columns = { action: '' } } = source;
    const { entries, rowCount } = await loadList(
      await decodeList(bytes, codePage, job),
      job,
      columns,
    );
    const refreshed = (app: ListApp | undefined): ListApp => {
      if (!app) throw new CardcaseError('not-found', 'That list is no longer installed.');
      return { ...app, rowCount, updatedAt: now(), problem: undefined };
    };
    await apps.saveList(id, refreshed, entries, job);
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code === 'cancelled' || code === 'not-found') return;
    await apps.update(id, (app) => ({ ...app, problem: { message, at: now() } }));
  }
}
