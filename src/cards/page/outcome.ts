import { onWorkerEvent } from '../../platform/messages/events.ts';
import { isConnected, send, type Outcome } from '../../platform/messages/send.ts';
import type { MessageName, PayloadOf } from '../../platform/messages/table.ts';
import type { Progress } from '../asking-messages.ts';
import type { Released } from '../release.ts';
import { hasGesture } from './bridge/gesture.ts';
import { listen } from './listen.ts';

export type Ending = Outcome<Released | undefined>;

type Opening = Extract<MessageName, `request.open${string}`>;

const ASK_AGAIN_MILLISECONDS = 500;
const MOST_FAILURES = 8;

/**
 * Opens a request and waits for its end. The value is absent when nothing was released, for whatever
 * reason. The worker may stop at any moment, so it keeps the outcome, and this asks for it by its ticket
 * until it has it. `isWanted` says whether the page could still use a card.
 */
export function outcomeOf<Name extends Opening>(
  name: Name,
  asked: Omit<PayloadOf<Name>, 'ticket' | 'gesture'>,
  isWanted?: () => boolean,
): Promise<Ending> {
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join();
  const payload = { ...asked, ticket, gesture: hasGesture() } as PayloadOf<Name>;
  return new Promise((resolve) => {
    let ended = false;
    let failures = 0;
    let isOpen = false;
    const timer = setInterval(check, ASK_AGAIN_MILLISECONDS);
    const stopListening =
      isConnected() &&
      onWorkerEvent((event) => (event as { ticket?: string }).ticket === ticket && check());
    let opening = false;

    function finish(ending: Ending): void {
      if (ended) return;
      ended = true;
      clearInterval(timer);
      if (stopListening && isConnected()) stopListening();
      void send('request.close', { ticket });
      resolve(ending);
    }

    function leave(): void {
      finish({ ok: true, value: undefined });
    }

    async function ask(): Promise<void> {
      opening = !isOpen;
      const reply: Outcome<Progress> = await (isOpen
        ? send('request.outcome', { ticket })
        : send<Opening>(name, payload));
      opening = false;
      if (reply.ok && reply.value === 'open') {
        failures = 0;
        isOpen = true;
      } else if (
        reply.ok ||
        reply.code !== 'internal' ||
        !isConnected() ||
        ++failures > MOST_FAILURES
      )
        finish(reply as Ending);
    }

    function check(): boolean {
      // Each time, since `document.open()` erases it.
      listen('pagehide', leave);
      if (isWanted?.() === false) leave();
      // A message that was under way when the extension was reloaded may never be answered.
      else if (!opening || !isConnected()) void ask();
      return !ended;
    }

    check();
  });
}
