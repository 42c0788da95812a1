/** Freezes the worker at a chosen step of its writing, so that a test can kill it just there. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { call } from './call.ts';

/** A step is the moment after each write to the database, after each commit, and before each write to the session. */
function trapAt(step: number): string {
  return `{
    const channel = new BroadcastChannel('trap');
    let steps = 0;
    const step = () => {
      if (++steps !== ${step}) return;
      channel.postMessage('frozen');
      for (;;);
    };
    const after = (owner, name, then) => {
      const native = owner[name];
      owner[name] = function (...given) {
        const result = native.apply(this, given);
        then(result, given);
        return result;
      };
    };
    for (const name of ['put', 'add', 'delete', 'clear'])
      after(IDBObjectStore.prototype, name, (request) => request.addEventListener('success', step));
    after(IDBDatabase.prototype, 'transaction', (transaction, [, mode]) => {
      if (mode === 'readwrite') transaction.addEventListener('complete', step);
    });
    const set = chrome.storage.session.set.bind(chrome.storage.session);
    chrome.storage.session.set = (...given) => (step(), set(...given));
  }`;
}

/** Whether the worker froze at this step of the message's work. If not, the work has fewer steps, and is done. */
export async function freezes(
  { context }: Session,
  page: Page,
  step: number,
  name: string,
  payload: object,
): Promise<boolean> {
  await call(page, 'vault.status');
  await context.serviceWorkers().at(-1)?.evaluate(trapAt(step));
  return page.evaluate<boolean>(`new Promise((resolve) => {
    (window.trap = new BroadcastChannel('trap')).onmessage = () => resolve(true);
    chrome.runtime.sendMessage(${JSON.stringify({ name, payload })}).then(() => resolve(false), () => {});
  })`);
}
