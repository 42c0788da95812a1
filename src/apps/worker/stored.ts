import type { Collections } from '../../platform/stored.ts';
import { storedScripts } from '../saved-scripts.ts';
import type { ScriptChanges } from './changes.ts';
import type { AppServices } from './services.ts';

export function scriptCollection(
  services: AppServices,
  changes: ScriptChanges,
): Collections['apps'] {
  return {
    ...storedScripts(services),
    async restored(apps) {
      for (const { app, effect } of apps)
        if (effect === 'new') await changes.follow(app, undefined);
    },
  };
}
