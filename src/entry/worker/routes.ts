/** Every message's handler. */
import { scriptChanges } from '../../apps/worker/changes.ts';
import { appRoutes } from '../../apps/worker/index.ts';
import {
  deletedScripts,
  installedScripts,
  revokedAppWatcher,
} from '../../apps/worker/installed.ts';
import { uriCardRoutes } from '../../carddav/worker/index.ts';
import { cardRoutes, deletedCards } from '../../cards/worker/index.ts';
import { contactRoutes } from '../../contacts/worker/index.ts';
import { fillRoutes } from '../../fill/worker/index.ts';
import { infoCardRoutes } from '../../infocard/worker/index.ts';
import { krlRoutes } from '../../krl/worker/index.ts';
import { deletedLists, installedLists, listRoutes } from '../../lists/worker/index.ts';
import { deferredCardWatcher, openIdRoutes } from '../../openid/worker/index.ts';
import { openBin } from '../../platform/worker/deleted.ts';
import type { Gate, Routes } from '../../platform/worker/gate.ts';
import { platformRoutes } from '../../platform/worker/index.ts';
import { tidyLater } from '../../platform/worker/tidy.ts';
import { engineRoutes } from '../../search/worker/index.ts';
import { scheduleRoutes } from '../../sync/worker/backup-alarm.ts';
import { syncRoutes } from '../../sync/worker/index.ts';
import { notingErasures, syncingRoutes } from '../../sync/worker/triggers.ts';
import { backupTools } from './backup-tools.ts';
import type { AllServices } from './services.ts';

export function routesFor(services: AllServices, gate: Gate): Routes {
  const changes = scriptChanges(services, gate);
  const installed = [installedLists(services), installedScripts(services, changes)];
  const watchers = [deferredCardWatcher(services), revokedAppWatcher(services, changes)];
  const bin = openBin(
    services,
    [deletedCards(services), deletedLists(services), deletedScripts(services, changes)],
    notingErasures(services),
  );
  tidyLater(bin.eraseOverdue);
  return {
    ...platformRoutes(services, {
      installed,
      bin,
      fileKinds: async () => Object.values((await import('./file-kinds.ts')).fileKinds(services)),
    }),
    ...cardRoutes(services, watchers),
    ...contactRoutes(services),
    ...fillRoutes(services),
    ...openIdRoutes(services),
    ...infoCardRoutes(services),
    ...uriCardRoutes(services),
    ...engineRoutes(services),
    ...listRoutes(services),
    ...appRoutes(services, changes),
    ...krlRoutes(services, gate),
    ...scheduleRoutes(services, backupTools(gate)),
    ...syncingRoutes(services, async () =>
      (await import('./synced-kinds.ts')).syncedKinds(services, changes),
    ),
    ...syncRoutes(services, async () =>
      (await import('./collections.ts')).collections(services, changes),
    ),
  };
}
