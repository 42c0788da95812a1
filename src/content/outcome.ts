import { onWorkerEvent, type Released } from '../messages/events.ts';
import { isConnected, send, type Outcome } from '../messages/send.ts';

/**
 * Opens a request and waits for its end. The value is absent when nothing was released, for
 * whatever reason. Unless the worker knows it at once, it comes as an event and not as the reply,
 * so it survives a stopped worker.
 */
export function outcomeOf(
  open: (ticket: string) => Promise<Outcome<Released | undefined>>,
  signal?: AbortSignal,
): Promise<Outcome<Released | undefined>> {
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return new Promise((resolve) => {
    const stopListening = isConnected()
      ? onWorkerEvent((event) => {
          if (!('ticket' in event) || event.ticket !== ticket) return false;
          if (event.event === 'request.settled') finish({ ok: true, value: event.released });
          return true;
        })
      : undefined;

    function finish(outcome: Outcome<Released | undefined>): void {
      removeEventListener('pagehide', withdraw);
      resolve(outcome);
      if (isConnected()) stopListening?.();
    }

    function withdraw(): void {
      void send('request.withdraw', { ticket });
      finish({ ok: true, value: undefined });
    }

    addEventListener('pagehide', withdraw);
    signal?.addEventListener('abort', withdraw);
    void open(ticket).then((opened) => {
      if (!opened.ok || opened.value) finish(opened);
    });
  });
}
