/** Runs an app's lifecycle handlers, one at a time for each app. A failure only shows in its log. */
import { toFailure } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { createQueue, type Queue } from '../../core/queue.ts';
import type { Gate } from '../../platform/worker/gate.ts';
import type { ScriptApp } from '../app.ts';
import type { LifecycleEvent } from '../boot.ts';
import { runnableScript } from '../runnable.ts';
import { pinnedCode } from '../stores.ts';
import { writeLog } from './log.ts';
import { withPartScripts } from './runtime.ts';
import { runInSandbox } from './sandbox.ts';
import type { AppServices } from './services.ts';

/** Resolves when the handler has ended, and never rejects. */
export type Lifecycle = (app: ScriptApp, event: LifecycleEvent) => Promise<void>;

export function createLifecycle({ scripts }: AppServices, gate: Gate): Lifecycle {
  const queues = new Map<string, Queue>();

  async function run(app: ScriptApp, event: LifecycleEvent): Promise<void> {
    const code = await pinnedCode(scripts, app);
    if (!code.eventHandlerJS.includes(event)) return;
    const argument = JSON.stringify({ type: event, appId: app.appId });
    const calling = `${code.eventHandlerJS}\n;if (typeof ${event} === 'function') await ${event}(${argument})`;
    await runInSandbox(
      await withPartScripts(runnableScript(app, code, calling)),
      (message) => gate(message, { kind: 'app', app, event }),
      limits.handlerSeconds,
    );
  }

  return (app, event) => {
    const inTurn = queues.get(app.id) ?? createQueue();
    queues.set(app.id, inTurn);
    return inTurn(() =>
      run(app, event).catch((error: unknown) =>
        writeLog(app.id, { level: 'error', where: event, text: toFailure(error).message }),
      ),
    );
  };
}
