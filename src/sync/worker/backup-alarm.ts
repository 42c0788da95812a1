/** What automatic backups add to the worker's start. The rest loads only if there are any. */
import browser from 'webextension-polyfill';
import type { CardServices } from '../../cards/worker/services.ts';
import { onAnnounce } from '../../platform/worker/announce.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { tidyLater } from '../../platform/worker/tidy.ts';
import { scheduleMessages } from '../messages.ts';
import { BACKUP_ALARM, type BackupTools } from './backup-tools.ts';

export function scheduleRoutes(services: CardServices, tools: BackupTools): Routes {
  const { 'schedule.status': status, ...changes } = scheduleMessages;
  return {
    ...routesTo({ 'schedule.status': status }, () => ({
      'schedule.status': async () =>
        (await services.settings.get('backupDueAt')) > 0
          ? (await import('./schedule-handlers.ts')).statusOf(services)
          : undefined,
    })),
    ...routesTo(changes, async () =>
      (await import('./schedule-handlers.ts')).scheduleHandlers(services, tools),
    ),
  };
}

export function listenForBackups(started: Promise<CardServices>, tools: BackupTools): void {
  async function check(): Promise<void> {
    const services = await started;
    if ((await services.settings.get('backupDueAt')) > 0)
      await (await import('./schedule-handlers.ts')).backUpIfDue(services, tools);
  }
  const checkSoon = (): void => void check().catch(console.warn);
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === BACKUP_ALARM) checkSoon();
  });
  // A backup that fell due while the cards were locked is made on unlocking.
  onAnnounce((topic) => topic === 'vault' && checkSoon());
  // Alarms may not outlast the browser or an update.
  browser.runtime.onStartup.addListener(checkSoon);
  tidyLater(async () => (await browser.alarms.get(BACKUP_ALARM)) ?? checkSoon());
}
