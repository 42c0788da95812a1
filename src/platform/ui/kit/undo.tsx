import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useAction } from '../ask.ts';

export type OfferUndo = (message: string, undo: () => Promise<unknown>) => void;

const SHOWN_MILLISECONDS = 60_000;

/** A toast for the last thing deleted, and the function that shows it. */
export function useUndo(): [toast: VNode | null, offer: OfferUndo] {
  const [offer, setOffer] = useState<{ message: string; undo: () => Promise<unknown> }>();
  const action = useAction();
  const close = (): void => setOffer(undefined);
  useEffect(() => {
    const timer = setTimeout(close, SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [offer]);

  const toast = offer && (
    <div class="toast row" role="status">
      <span class="grow one-line">{action.failure?.message ?? offer.message}</span>
      <button class="button quiet" onClick={() => action.run(() => offer.undo().then(close))}>
        Undo
      </button>
      <button class="button quiet" aria-label="Dismiss" onClick={close}>
        ×
      </button>
    </div>
  );
  return [toast ?? null, (message, undo) => setOffer({ message, undo })];
}
