import { isPresent } from '../../core/removal.ts';
import { isOn } from '../../platform/installed.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { Gate } from '../../platform/worker/gate.ts';
import type { ScriptApp } from '../app.ts';
import type { LifecycleEvent } from '../boot.ts';
import { createLifecycle, type Lifecycle } from './lifecycle.ts';
import { reconcile } from './registrar.ts';
import type { AppServices } from './services.ts';

/** Every change to a script app goes through here, so that pages and handlers hear of it. */
export interface ScriptChanges {
  lifecycle: Lifecycle;
  /** For an app that has just been written. `imported` is true if it came from a file. */
  follow: (app: ScriptApp, old: ScriptApp | undefined, imported?: boolean) => Promise<void>;
  update: (id: string, change: (app: ScriptApp) => ScriptApp) => Promise<void>;
}

function eventsOf(app: ScriptApp, old: ScriptApp | undefined, imported: boolean): LifecycleEvent[] {
  if (!isPresent(app)) return old && isPresent(old) ? ['onDelete'] : [];
  // To its handlers, an app whose deletion is undone is imported again.
  const arrived: LifecycleEvent[] = imported || !old || !isPresent(old) ? ['onImport'] : [];
  if (isOn(app) === (old !== undefined && isOn(old))) return arrived;
  return [...arrived, isOn(app) ? 'onEnable' : 'onDisable'];
}

export function scriptChanges(services: AppServices, gate: Gate): ScriptChanges {
  const lifecycle = createLifecycle(services, gate);
  const follow: ScriptChanges['follow'] = async (app, old, imported = false) => {
    await reconcile(services, old);
    announce('apps');
    for (const event of eventsOf(app, old, imported)) void lifecycle(app, event);
  };
  return {
    lifecycle,
    follow,
    async update(id, change) {
      const [app, old] = await services.scripts.update(id, change);
      await follow(app, old);
    },
  };
}
