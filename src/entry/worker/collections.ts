import type { ScriptChanges } from '../../apps/worker/changes.ts';
import { scriptCollection } from '../../apps/worker/stored.ts';
import { storedPins } from '../../cards/saved-pins.ts';
import { listCollection } from '../../lists/worker/stored.ts';
import { storedSettings } from '../../platform/saved-settings.ts';
import type { Collections } from '../../platform/stored.ts';
import { engineCollection } from '../../search/worker/stored.ts';
import type { AllServices } from './services.ts';

/** What a backup holds besides cards. */
export function collections(services: AllServices, changes: ScriptChanges): Collections {
  return {
    lists: listCollection(services),
    apps: scriptCollection(services, changes),
    engines: engineCollection(services),
    pins: storedPins(services),
    idleMinutes: storedSettings(services),
  };
}
