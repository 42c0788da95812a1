import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Failure } from '../../core/errors.ts';
import { onWorkerEvent } from '../../platform/messages/events.ts';
import { send, type Outcome } from '../../platform/messages/send.ts';
import { useAction, type Action } from '../../platform/ui/ask.ts';
import type { SyncView } from '../sync-messages.ts';

export interface SyncPage extends Action {
  isLoaded: boolean;
  /** Absent while sync is off. */
  view?: SyncView;
  /** Why there is no view, such as a locked vault. */
  unavailable?: Failure;
}

/** An action is busy until the view shows its outcome, so an earlier run's never passes for it. */
export function useSyncPage(): SyncPage {
  const [outcome, setOutcome] = useState<Outcome<SyncView | undefined>>();
  const turns = useRef({ asked: 0, shown: 0 }).current;
  const action = useAction();

  async function load(): Promise<void> {
    const turn = ++turns.asked;
    const reply = await send('sync.view', {});
    if (turn < turns.shown) return;
    turns.shown = turn;
    setOutcome(reply);
  }

  useLayoutEffect(() => {
    void load();
    return onWorkerEvent((event) => {
      if (event.event === 'changed' && ['sync', 'vault'].includes(event.topic)) void load();
    });
  }, []);
  return {
    ...action,
    run: (work) => action.run(() => work().finally(load)),
    isLoaded: outcome !== undefined,
    ...(outcome?.ok ? { view: outcome.value } : { unavailable: outcome }),
  };
}
