/** Runs code of an app at no site. Its port to the worker is all that it can reach. */
import { createBasics, evaluate } from '../basics.ts';
import type { Call, SandboxBoot } from '../../boot.ts';
import { createLog } from '../log.ts';
import { withParts } from '../parts.ts';
import { CardcaseError } from '../../../core/errors.ts';
import type { HandlerAnswer, HandlerCall, HandlerEnd } from '../../offscreen-tasks.ts';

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

async function run(boot: SandboxBoot, port: MessagePort): Promise<void> {
  const { call, idle } = callOver(port);
  const log = createLog(call);
  for (const script of boot.partScripts) globalThis.eval(script);
  const api = withParts({ program: boot, api: createBasics(boot, [], call, log), call, log });
  Object.assign(globalThis, api, { window: globalThis });
  addEventListener('unhandledrejection', ({ reason }) => log.error(reason));
  const result = (await evaluate(boot.code, { ...api.KOBJ.data, ...api }).catch(log.error)) ?? null;
  // A handler need not wait for what it has asked for.
  await idle();
  port.postMessage(JSON.stringify({ result } satisfies HandlerEnd));
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<SandboxBoot>) => {
  if (port) void run(data, port);
});
