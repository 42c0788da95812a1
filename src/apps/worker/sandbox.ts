import type { Loaded } from '../registration.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { Outcome } from '../../platform/messages/send.ts';
import type { HandlerAnswer, HandlerCall, HandlerEnd } from '../offscreen-tasks.ts';
import { startTask } from './offscreen.ts';

/** Runs an app's code at no site, and gives what it returns. `admit` takes its messages. */
export async function runInSandbox(
  { program, appJS: code, partScripts }: Loaded,
  admit: (message: unknown) => Promise<Outcome<unknown>>,
  seconds: number,
): Promise<unknown> {
  const running = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const boot = { ...program, code, partScripts };
    const port = await startTask({ task: 'handler', boot }, running.signal);
    return await new Promise((resolve, reject) => {
      async function receive(text: string): Promise<void> {
        const message = JSON.parse(text) as HandlerCall | HandlerEnd;
        if ('result' in message) {
          resolve(message.result);
          return;
        }
        const outcome = await admit(message);
        port.postMessage({ call: message.call, outcome } satisfies HandlerAnswer);
      }
      const tooSlow = new CardcaseError('limit', `It was stopped after ${seconds} seconds.`);
      timer = setTimeout(() => reject(tooSlow), seconds * 1000);
      port.onmessage = ({ data }: MessageEvent<string>) => void receive(data).catch(reject);
    });
  } finally {
    clearTimeout(timer);
    running.abort();
  }
}
