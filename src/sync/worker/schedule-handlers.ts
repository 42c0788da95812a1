/** Runs the automatic backups, one thing at a time. */
import browser from 'webextension-polyfill';
import type { CardServices } from '../../cards/worker/services.ts';
import { createQueue } from '../../core/queue.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { scheduleMessages } from '../messages.ts';
import {
  isBackupDue,
  runBackup,
  scheduleStatus,
  setSchedule,
  stopSchedule,
  type ScheduleStatus,
} from '../schedule.ts';
import { backupPlace, webdavDestination } from '../webdav.ts';
import { BACKUP_ALARM, type BackupTools } from './backup-tools.ts';
import { downloadsDestination } from './downloads.ts';

/** The browser stops a worker that has not called it for 30 seconds. */
const AWAKE_MILLISECONDS = 20_000;

const inTurn = createQueue();
let running = false;

export async function statusOf(services: CardServices): Promise<ScheduleStatus | undefined> {
  const wasRunning = running;
  const status = await scheduleStatus(services);
  // A backup under way is on record as interrupted, until it is done.
  return status && (wasRunning || running)
    ? { ...status, problem: undefined, running: true }
    : status;
}

/** It rings every hour and not at the due time, so that a changed clock cannot put it off. */
async function keepAlarm({ settings }: CardServices): Promise<void> {
  if ((await settings.get('backupDueAt')) === 0) await browser.alarms.clear(BACKUP_ALARM);
  else if (!(await browser.alarms.get(BACKUP_ALARM)))
    await browser.alarms.create(BACKUP_ALARM, { periodInMinutes: 60 });
}

async function backUp(services: CardServices, tools: BackupTools): Promise<void> {
  const awake = setInterval(() => void browser.runtime.getPlatformInfo(), AWAKE_MILLISECONDS);
  running = true;
  announce('settings');
  try {
    await runBackup({ ...services, collections: await tools.collections() }, async (to) =>
      to === 'downloads'
        ? downloadsDestination(tools)
        : webdavDestination(services.fetch, await backupPlace(services.vault)),
    );
  } finally {
    running = false;
    clearInterval(awake);
    announce('settings');
  }
}

export function backUpIfDue(services: CardServices, tools: BackupTools): Promise<void> {
  return inTurn(async () => {
    const isDue = await isBackupDue(services);
    await keepAlarm(services);
    if (!isDue) return;
    await backUp(services, tools);
    announce('vault');
  });
}

export function scheduleHandlers(
  services: CardServices,
  tools: BackupTools,
): HandlersOf<Omit<typeof scheduleMessages, 'schedule.status'>> {
  const change = (work: () => Promise<void>): Promise<void> =>
    inTurn(work).finally(() => announce('vault'));
  return {
    'schedule.set': ({ passphrase, ...plan }) =>
      change(async () => {
        if (plan.to === 'webdav') await backupPlace(services.vault);
        await setSchedule(services, plan, passphrase);
        await keepAlarm(services);
        await backUp(services, tools);
      }),
    'schedule.run': () => change(() => backUp(services, tools)),
    'schedule.stop': () => change(() => stopSchedule(services).then(() => keepAlarm(services))),
  };
}
