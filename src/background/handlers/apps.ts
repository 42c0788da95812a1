import { appliesAt, withSwitch } from '../../apps/app.ts';
import { installedApps } from '../../apps/installed.ts';
import { announce } from '../announce.ts';
import type { HandlersOf } from '../gate.ts';
import type { Services } from '../services.ts';

export function appHandlers({ apps, now }: Services): HandlersOf<'apps'> {
  return {
    async 'apps.list'({ host }) {
      return (await installedApps(apps)).filter(
        (app) => host === undefined || appliesAt(app, host),
      );
    },
    async 'apps.switch'({ id, on, host }) {
      await apps.update(id, (app) => withSwitch(app, on, host));
      announce('apps');
    },
    async 'apps.setRemoved'({ id, removed }) {
      await apps.update(id, (app) => ({ ...app, removedAt: removed ? now() : undefined }));
      announce('apps');
    },
  };
}
