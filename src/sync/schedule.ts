/** Backups that run by themselves: when one is due, what counts as one, and which old ones go. */
import { SignInRefused } from '../core/dav/client.ts';
import { Busy } from '../core/dav/patience.ts';
import { toFailure } from '../core/errors.ts';
import { when } from '../core/words.ts';
import type { SealedCollection } from '../platform/vault.ts';
import { readContents } from './contents.ts';
import { backupName, type Destination, type KeptFile } from './destination.ts';
import { exportBackup } from './export.ts';
import { fileKeyFrom, type FileKey } from './format/sealed-file.ts';
import { noteBackup } from './reminder.ts';
import type { Stores } from './stores.ts';

const KEPT_BACKUPS = 10;
const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** A little short of an hour, so that the hourly alarm does not just miss it. */
const RETRY_AFTER = 0.9 * HOUR;
/** Of a server that refuses to delete, no longer list is kept. */
const MOST_UNWANTED = 30;

export interface Plan {
  to: 'webdav' | 'downloads';
  days: 1 | 7;
}

/** The files in one place that this browser has made, and so may delete. */
interface Made {
  /** Oldest first, in the order of their making and not of their dates. */
  kept: KeptFile[];
  /** Those that are too old, or that may have been left half written. */
  unwanted: KeptFile[];
}

interface Schedule {
  id: 'schedule';
  mark: string;
  /** Absent while it is turned off. */
  plan?: Plan & { key: FileKey };
  made: Record<string, Made>;
  doneAt?: number;
  problem?: string;
  retryAt?: number;
}

export interface ScheduleStatus {
  dueAt: number;
  /** These two are absent while the cards are locked. */
  plan?: Plan;
  doneAt?: number;
  /** Why the backup that is due has not been made. */
  problem?: string;
  running?: boolean;
}

type ScheduleStores = Omit<Stores, 'collections'>;

function recordIn({ vault }: ScheduleStores): SealedCollection<Schedule> {
  return vault.collection<Schedule>('backup-schedule');
}

/** A time further off than it could have been set is from a wrong clock. */
function hasCome(time: number, now: number, longestWait: number): boolean {
  return time <= now || time > now + longestWait + HOUR;
}

export async function scheduleStatus(stores: ScheduleStores): Promise<ScheduleStatus | undefined> {
  const dueAt = await stores.settings.get('backupDueAt');
  if (dueAt === 0) return undefined;
  if ((await stores.vault.status()).locked) {
    const isDue = hasCome(dueAt, stores.now(), 7 * DAY);
    return { dueAt, problem: isDue ? 'It is waiting for you to unlock your cards.' : undefined };
  }
  const { plan, doneAt, problem } = (await recordIn(stores).get('schedule')) ?? {};
  // A failure that could not even be noted, as on a full disk, must show too.
  const overdue =
    stores.now() > dueAt + 2 * HOUR ? `It has been due since ${when(dueAt)}.` : undefined;
  return (
    plan && { dueAt, doneAt, problem: problem ?? overdue, plan: { to: plan.to, days: plan.days } }
  );
}

/** The first backup is due at once. The passphrase itself is not kept. */
export async function setSchedule(
  stores: ScheduleStores,
  plan: Plan,
  passphrase: string,
): Promise<void> {
  const key = await fileKeyFrom(passphrase);
  const { mark = crypto.randomUUID().slice(0, 4), made = {} } =
    (await recordIn(stores).get('schedule')) ?? {};
  await recordIn(stores).put(
    [{ id: 'schedule', mark, made, plan: { ...plan, key } }],
    [stores.settings.write('backupDueAt', stores.now())],
  );
}

/** The backups that have been made stay. */
export async function stopSchedule(stores: ScheduleStores): Promise<void> {
  const old = await recordIn(stores).get('schedule');
  await recordIn(stores).put(old ? [{ id: old.id, mark: old.mark, made: old.made }] : [], [
    stores.settings.write('backupDueAt', 0),
  ]);
}

export async function isBackupDue(stores: ScheduleStores): Promise<boolean> {
  const [dueAt, now] = [await stores.settings.get('backupDueAt'), stores.now()];
  if (dueAt === 0 || (await stores.vault.status()).locked) return false;
  const { plan, retryAt } = (await recordIn(stores).get('schedule')) ?? {};
  // The schedule goes with the cards when they are erased.
  if (!plan) return stopSchedule(stores).then(() => false);
  return retryAt === undefined ? hasCome(dueAt, now, plan.days * DAY) : hasCome(retryAt, now, DAY);
}

function waitAfter(error: unknown): number {
  // Servers shut out an address that keeps sending a wrong password.
  if (error instanceof SignInRefused) return DAY;
  return Math.max(RETRY_AFTER, error instanceof Busy ? (error.seconds ?? 0) * 1000 : 0);
}

/** Gives those that are still there. They are tried again after the next backup. */
async function removeAll({ remove }: Destination, files: KeptFile[]): Promise<KeptFile[]> {
  const left: KeptFile[] = [];
  for (const file of files) await remove(file).catch(() => left.push(file));
  return left;
}

/** Makes a backup now. A failure is noted for the status, and no old backup is deleted then. */
export async function runBackup(
  stores: Stores,
  destinationOf: (to: Plan['to']) => Promise<Destination>,
): Promise<void> {
  const { now, settings } = stores;
  const record = recordIn(stores);
  const schedule = await record.get('schedule');
  if (!schedule?.plan) return;
  const { plan, made, mark } = schedule;
  const noteProblem = (problem: string, wait: number): Promise<void> =>
    record.put([{ ...schedule, problem, retryAt: now() + wait }]);
  try {
    const destination = await destinationOf(plan.to);
    const name = backupName(now(), mark);
    const { kept = [], unwanted = [] } = made[destination.place] ?? {};
    // Noted beforehand, since the browser may close in the middle.
    made[destination.place] = { kept, unwanted: [...unwanted, { name }].slice(-MOST_UNWANTED) };
    await noteProblem('It was interrupted.', RETRY_AFTER);

    const backup = await exportBackup(stores, plan.key);
    await readContents(stores, backup.file, plan.key);
    const all = [...kept, await destination.save(name, backup.file)];
    const old = [...all.slice(0, -KEPT_BACKUPS), ...unwanted].filter((one) => one.name !== name);
    const noteDone = (left: KeptFile[]): Promise<void> => {
      made[destination.place] = { kept: all.slice(-KEPT_BACKUPS), unwanted: left };
      return record.put(
        [{ id: 'schedule', mark, plan, made, doneAt: backup.madeAt }],
        [settings.write('backupDueAt', backup.madeAt + plan.days * DAY)],
      );
    };
    await noteDone(old);
    await noteBackup(stores, backup);
    if (old.length > 0) await noteDone(await removeAll(destination, old));
  } catch (error) {
    // While the cards are locked nothing can be noted, and the status says that they are.
    if (toFailure(error).code !== 'locked')
      await noteProblem(toFailure(error).message, waitAfter(error));
  }
}
