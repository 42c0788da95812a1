/** Script apps among the things that are installed, deleted and revoked. */
import { accessAt } from '../../cards/accessed.ts';
import type { CardWatcher } from '../../cards/worker/watchers.ts';
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { hostOf } from '../../core/site-patterns.ts';
import { hasSite, installedApps, withSwitch } from '../../platform/installed.ts';
import type { DeletedKind } from '../../platform/worker/deleted.ts';
import { restoreInstalled, type InstalledKind } from '../../platform/worker/installed-handlers.ts';
import { isSameApp } from '../install.ts';
import type { ScriptChanges } from './changes.ts';
import { clearLog } from './log.ts';
import type { AppServices } from './services.ts';

export function installedScripts({ scripts }: AppServices, changes: ScriptChanges): InstalledKind {
  async function checkRestorable(id: string): Promise<void> {
    const deleted = (await scripts.all()).find((app) => app.id === id);
    if (!deleted) return;
    const others = (await installedApps(scripts)).filter((app) => app.id !== id);
    const twin = others.find((app) => isSameApp(app, deleted));
    if (twin) {
      throw new CardcaseError(
        'conflict',
        `This app has been installed again since. To get this copy back with its data, first delete “${twin.name}” under Lists and apps.`,
      );
    }
    if (others.length >= limits.scriptApps) {
      throw new CardcaseError(
        'conflict',
        `You have ${limits.scriptApps} apps, which is the limit. Delete one first.`,
      );
    }
  }

  return { all: scripts.all, appliesAt: hasSite, update: changes.update, checkRestorable };
}

export function deletedScripts(services: AppServices, changes: ScriptChanges): DeletedKind {
  const { scripts, appData } = services;
  return {
    label: 'App',
    loss: 'What an app has stored is erased with it.',
    needsVault: 'An app’s data is kept with your cards. Unlock them first.',
    all: scripts.all,
    update: scripts.update,
    restore: (id) => restoreInstalled(installedScripts(services, changes), id),
    async erase(id) {
      await appData.erase(id);
      await clearLog(id);
      await scripts.erase(id);
    },
  };
}

export function revokedAppWatcher(
  { registry, scripts }: AppServices,
  changes: ScriptChanges,
): CardWatcher {
  return {
    async revoking(origin) {
      // An app never asks, so revoking switches it off at the site.
      const { entries: all } = await registry.list();
      for (const { id } of await installedApps(scripts)) {
        if (!all.some((entry) => accessAt(entry, origin, id))) continue;
        await changes.update(id, (app) => withSwitch(app, false, hostOf(new URL(origin))));
      }
    },
  };
}
