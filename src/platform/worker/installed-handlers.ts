/** What lists and script apps have in common: their switches, and deleting them. */
import { appliesAt, withoutSwitch, withSwitch, type App } from '../../apps/app.ts';
import { installedApps, oldestFirst } from '../installed.ts';
import { isSameApp } from '../../apps/install.ts';
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { announce } from './announce.ts';
import type { HandlersOf } from './gate.ts';
import type { ScriptChanges } from '../../apps/worker/changes.ts';
import type { Services } from './services.ts';

export function appHandlers(services: Services, changes: ScriptChanges): HandlersOf<'apps'> {
  const { apps, scripts, now } = services;

  async function update(id: string, change: <Kind extends App>(app: Kind) => Kind): Promise<void> {
    if ((await scripts.all()).some((app) => app.id === id)) return changes.update(id, change);
    await apps.update(id, change);
    announce('apps');
  }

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

  return {
    async 'apps.list'({ host }) {
      const all = await Promise.all([installedApps(apps), installedApps(scripts)]);
      return all
        .flat()
        .filter((app) => host === undefined || appliesAt(app, host))
        .sort(oldestFirst);
    },
    'apps.switch': ({ id, on, host }) => update(id, (app) => withSwitch(app, on, host)),
    'apps.forgetSite': ({ id, site }) => update(id, (app) => withoutSwitch(app, site)),
    async 'apps.setRemoved'({ id, removed }) {
      if (!removed) await checkRestorable(id);
      await update(id, (app) => ({ ...app, removedAt: removed ? now() : undefined }));
    },
  };
}
