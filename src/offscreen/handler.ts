/** Runs one lifecycle handler of an app. Its port to the worker is all that it can reach. */
import { createBasics, evaluate } from '../apps/runtime/basics.ts';
import type { Call, HandlerBoot } from '../apps/runtime/boot.ts';
import { createLog } from '../apps/runtime/log.ts';
import { CardcaseError } from '../core/errors.ts';
import type { HandlerAnswer, HandlerCall } from './tasks.ts';

function callOver(port: MessagePort): { call: Call; idle: () => Promise<void> } {
  const waiting = new Map<number, (outcome: HandlerAnswer['outcome']) => void>();
  let calls = 0;
  port.onmessage = ({ data }: MessageEvent<HandlerAnswer>) => {
    waiting.get(data.call)?.(data.outcome);
    waiting.delete(data.call);
  };
  return {
    call: (name, payload) =>
      new Promise((resolve, reject) => {
        // As JSON, which is all that a page's messages carry.
        const message: HandlerCall = { call: ++calls, name, payload };
        port.postMessage(JSON.stringify(message));
        waiting.set(calls, (outcome) =>
          outcome.ok
            ? resolve(outcome.value as never)
            : reject(new CardcaseError(outcome.code, outcome.message)),
        );
      }),
    async idle() {
      do await new Promise((resolve) => setTimeout(resolve, 20));
      while (waiting.size > 0);
    },
  };
}

async function run(boot: HandlerBoot, port: MessagePort): Promise<void> {
  const { event, eventHandlerJS, appId } = boot;
  const { call, idle } = callOver(port);
  const log = createLog(call);
  const api = createBasics(boot, [], call, log);
  Object.assign(globalThis, api, { window: globalThis });
  addEventListener('unhandledrejection', ({ reason }) => log.error(reason));
  try {
    const code = `${eventHandlerJS}\n;return typeof ${event} === 'function' ? ${event} : undefined`;
    const handler = await evaluate(code, { ...api.KOBJ.data, ...api });
    if (typeof handler === 'function')
      await Reflect.apply(handler, undefined, [{ type: event, appId }]);
  } catch (error) {
    log.error(error);
  }
  // A handler need not wait for what it has asked for.
  await idle();
  port.postMessage('done');
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<HandlerBoot>) => {
  if (port) void run(data, port);
});
