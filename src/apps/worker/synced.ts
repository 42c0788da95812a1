import type { SyncedKind } from '../../platform/synced.ts';
import { announce } from '../../platform/worker/announce.ts';
import { syncedScripts, type KeptScript } from '../synced-scripts.ts';
import type { ScriptChanges } from './changes.ts';
import type { AppServices } from './services.ts';

export function scriptKind(services: AppServices, changes: ScriptChanges): SyncedKind<KeptScript> {
  const kind = syncedScripts(services);
  return {
    ...kind,
    async commit(all, alongside) {
      await kind.commit(all, alongside);
      const [{ before, after }] = all;
      if (JSON.stringify(after.app) !== JSON.stringify(before?.app))
        await changes.follow(after.app, before?.app, after.code !== undefined);
      announce('app-data');
    },
  };
}
