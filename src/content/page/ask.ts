import type { Released } from '../../messages/events.ts';
import { listen, post, type Question } from '../page-channel.ts';

let calls = 0;

export function ask(question: Question, signal?: AbortSignal): Promise<Released> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const call = ++calls;
    const waiting = new AbortController();
    // First, because it throws for a question that is not JSON. The answer is never synchronous.
    post('cardcase:question', { ...question, call });
    const abort = (): void => {
      post('cardcase:abort', { call });
      reject(signal?.reason as Error);
    };
    signal?.addEventListener('abort', abort, { signal: waiting.signal });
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
