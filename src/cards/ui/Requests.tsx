import type { VNode } from 'preact';
import { listOf } from '../../core/words.ts';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';

export function Requests(): VNode {
  const { value } = useQuery('pending.list', {}, 'requests');
  const action = useAction();
  return (
    <>
      {value?.pending.map(({ id, origin }) => (
        <Notice key={id}>
          <span class="grow">
            <b>{origin}</b> is asking for a card.
          </span>
          <button
            class="button primary"
            onClick={() => action.run(() => ask('pending.show', { id }))}
          >
            Review
          </button>
        </Notice>
      ))}
      {value?.sentTo.length ? (
        <Notice>
          <span class="grow">
            Sent a card without asking, as you set it up, to <b>{listOf(value.sentTo)}</b>.
          </span>
          <button class="button" onClick={() => action.run(() => ask('pending.markSeen', {}))}>
            OK
          </button>
        </Notice>
      ) : null}
      <FailureNotice failure={action.failure} />
    </>
  );
}
