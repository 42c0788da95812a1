/** Runs an app's lifecycle handlers, one at a time for each app. A failure only shows in its log. */
import type { ScriptApp } from '../../apps/app.ts';
import type { LifecycleEvent } from '../../apps/runtime/boot.ts';
import { pinnedCode } from '../../apps/scripts/stores.ts';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { createQueue, type Queue } from '../../core/queue.ts';
import type { HandlerAnswer, HandlerCall } from '../../offscreen/tasks.ts';
import type { Gate } from '../gate.ts';
import { startTask } from '../offscreen.ts';
import type { Services } from '../services.ts';
import { writeLog } from './log.ts';

/** Resolves when the handler has ended, and never rejects. */
export type Lifecycle = (app: ScriptApp, event: LifecycleEvent) => Promise<void>;

export function createLifecycle({ scripts }: Services, gate: Gate): Lifecycle {
  const queues = new Map<string, Queue>();

  async function run(app: ScriptApp, event: LifecycleEvent, signal: AbortSignal): Promise<void> {
    const { eventHandlerJS, params, datasets } = await pinnedCode(scripts, app);
    if (!eventHandlerJS.includes(event)) return;
    const boot = { appId: app.appId, name: app.name, params, datasets, event, eventHandlerJS };
    const port = await startTask({ task: 'handler', boot }, signal);

    async function answer(text: string): Promise<void> {
      const message = JSON.parse(text) as HandlerCall;
      const outcome = await gate(message, { kind: 'app', app, event });
      port.postMessage({ call: message.call, outcome } satisfies HandlerAnswer);
    }

    await new Promise<void>((resolve, reject) => {
      const tooSlow = `It was stopped after ${limits.handlerSeconds} seconds.`;
      setTimeout(() => reject(new CardcaseError('limit', tooSlow)), limits.handlerSeconds * 1000);
      port.onmessage = ({ data }: MessageEvent<string>) =>
        data === 'done' ? resolve() : void answer(data).catch(reject);
    });
  }

  return (app, event) => {
    const inTurn = queues.get(app.id) ?? createQueue();
    queues.set(app.id, inTurn);
    return inTurn(async () => {
      const running = new AbortController();
      await run(app, event, running.signal).catch((error: unknown) =>
        writeLog(app.id, { level: 'error', where: event, text: toFailure(error).message }),
      );
      running.abort();
    });
  };
}
