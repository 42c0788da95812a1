import type { ScriptChanges } from '../../apps/worker/changes.ts';
import { scriptKind } from '../../apps/worker/synced.ts';
import { cardKind } from '../../cards/worker/synced.ts';
import { listKind } from '../../lists/worker/synced.ts';
import { anyKind, type SyncedKinds } from '../../platform/synced.ts';
import type { AllServices } from './services.ts';

/** What is synced. The names are part of the format. */
export function syncedKinds(services: AllServices, changes: ScriptChanges): SyncedKinds {
  return {
    card: anyKind(cardKind(services)),
    list: anyKind(listKind(services)),
    app: anyKind(scriptKind(services, changes)),
  };
}
