/** Defines `navigator.cardcase`. The page can tamper with all of this, so it decides nothing. */
import { listen, post } from './page-channel.ts';

let calls = 0;

function request(options: unknown): Promise<{ token: string; tokenType: string }> {
  return new Promise((resolve, reject) => {
    const call = ++calls;
    const waiting = new AbortController();
    // First, because it throws for options that are not JSON. The answer is never synchronous.
    post('cardcase:question', { call, options: options ?? null });
    listen(
      'cardcase:answer',
      (answer) => {
        if (answer.call !== call) return;
        waiting.abort();
        if ('result' in answer) resolve(answer.result);
        else if (answer.error === 'TypeError') reject(new TypeError(answer.message));
        else reject(new DOMException(answer.message, answer.error));
      },
      waiting.signal,
    );
  });
}

Object.defineProperty(navigator, 'cardcase', {
  value: Object.freeze({ request }),
  enumerable: true,
  configurable: true,
});
