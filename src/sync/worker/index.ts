/** What backups add to the worker. */
import type { CardServices } from '../../cards/worker/services.ts';
import type { Collections } from '../../platform/stored.ts';
import { announce } from '../../platform/worker/announce.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import type { FileSource } from '../../platform/worker/services.ts';
import { backupMessages, reminderMessages, webdavMessages } from '../messages.ts';
import { needsBackup, SNOOZE_MILLISECONDS } from '../reminder.ts';
import type { Stores } from '../stores.ts';

/** For the addresses that `webdav.list` gives, which are fetched with the user's sign-in. */
export const syncFileSources: Record<string, FileSource> = {
  async webdav({ vault, fetch }, url, job) {
    const { backupPlace, downloadBackup } = await import('../webdav.ts');
    return downloadBackup(fetch, await backupPlace(vault), url, job);
  },
};

export function syncRoutes(
  services: CardServices,
  collections: () => Promise<Collections>,
): Routes {
  const { registry, settings, now } = services;
  const stores = async (): Promise<CardServices & Stores> => ({
    ...services,
    collections: await collections(),
  });
  return {
    ...routesTo(reminderMessages, () => ({
      'backup.isNeeded': async () => needsBackup(services, (await registry.list()).entries),
      async 'backup.offersPassphrase'() {
        if (!(await settings.get('offerPassphrase'))) return false;
        const { hasPassphrase } = await services.vault.status();
        if (hasPassphrase) await settings.set('offerPassphrase', false);
        return !hasPassphrase;
      },
      'backup.endOffer': () =>
        settings.set('offerPassphrase', false).then(() => announce('settings')),
      async 'export.remindLater'() {
        await settings.set('remindAfter', now() + SNOOZE_MILLISECONDS);
        announce('cards');
      },
    })),
    ...routesTo(backupMessages, async () =>
      (await import('./backup-handlers.ts')).backupHandlers(await stores()),
    ),
    ...routesTo(webdavMessages, async () =>
      (await import('./webdav-handlers.ts')).webdavHandlers(await stores()),
    ),
  };
}
