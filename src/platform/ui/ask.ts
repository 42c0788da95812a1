/** How pages talk to the worker. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { CardcaseError, toFailure, type Failure } from '../../core/errors.ts';
import { onWorkerEvent, type Topic } from '../messages/events.ts';
import { send } from '../messages/send.ts';
import type { NameFrom, PayloadOf, ReplyOf } from '../messages/table.ts';

type Name = NameFrom<'extension'>;

export async function ask<N extends Name>(name: N, payload: PayloadOf<N>): Promise<ReplyOf<N>> {
  const outcome = await send(name, payload);
  if (!outcome.ok) throw new CardcaseError(outcome.code, outcome.message);
  return outcome.value;
}

export interface Query<Value> {
  /** Absent until the first reply. */
  value?: Value;
  failure?: Failure;
  /** Whether `value` still answers an earlier payload. */
  loading: boolean;
}

/** Asks now, and again whenever the worker announces a change to one of the topics. */
export function useQuery<N extends Name>(
  name: N,
  payload: PayloadOf<N>,
  ...topics: Topic[]
): Query<ReplyOf<N>> {
  const asked = JSON.stringify([name, payload]);
  const [reply, setReply] = useState<{ to?: string; value?: ReplyOf<N>; failure?: Failure }>({});
  // A plain effect would wait for the first paint before it asked.
  useLayoutEffect(() => {
    let latest = 0;
    const load = async (): Promise<void> => {
      const turn = ++latest;
      const first = await send(name, payload);
      // The worker may have stopped in the middle of its answer, and reading again does no harm.
      const outcome = !first.ok && first.code === 'internal' ? await send(name, payload) : first;
      if (turn === latest)
        setReply({ to: asked, ...(outcome.ok ? { value: outcome.value } : { failure: outcome }) });
    };
    void load();
    const stop = onWorkerEvent((event) => {
      if (event.event === 'changed' && topics.includes(event.topic)) void load();
    });
    return () => {
      latest++;
      stop();
    };
  }, [asked]);
  return { value: reply.value, failure: reply.failure, loading: reply.to !== asked };
}

export interface Action {
  run: (work: () => Promise<unknown>) => void;
  busy: boolean;
  failure?: Failure;
}

/** For a button's work: whether it is under way, and how it failed. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const run: Action['run'] = (work) => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, failure: toFailure(error) }),
    );
  };
  return { ...state, run };
}
