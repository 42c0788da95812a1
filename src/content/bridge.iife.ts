/** Carries a page's request to the worker, and the outcome back. Idle until the page asks. */
import { onWorkerEvent } from '../messages/events.ts';
import { send } from '../messages/send.ts';
import { listen, post, type Answer, type Question } from './page-channel.ts';

async function ask({ call, options }: Question): Promise<void> {
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join('-');
  // One answer for every way of releasing nothing, so that the page cannot tell them apart.
  const refusal: Answer = { call, error: 'NotAllowedError', message: 'No card was released.' };
  let stopListening: (() => void) | undefined;

  function finish(answer: Answer): void {
    removeEventListener('pagehide', withdraw);
    post('cardcase:answer', answer);
    if (chrome.runtime.id) stopListening?.();
  }

  function withdraw(): void {
    void send('request.withdraw', { ticket });
    finish(refusal);
  }

  // The outcome comes as an event rather than as the reply, so it survives the worker being stopped.
  // `id` is gone once the extension has been updated under an open page.
  if (chrome.runtime.id) {
    stopListening = onWorkerEvent((event) => {
      if (!('ticket' in event) || event.ticket !== ticket) return false;
      if (event.event === 'request.settled') {
        finish(event.token ? { call, result: event.token } : refusal);
      }
      return true;
    });
  }
  addEventListener('pagehide', withdraw);

  const gesture = navigator.userActivation.isActive;
  const opened = await send('request.open', { ticket, options, gesture });
  if (!opened.ok) {
    const malformed = opened.code === 'bad-request' || opened.code === 'limit';
    finish({ call, error: malformed ? 'TypeError' : 'NotAllowedError', message: opened.message });
  }
}

listen('cardcase:question', (question) => void ask(question));
