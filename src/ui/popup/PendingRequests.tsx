import type { VNode } from 'preact';
import { FailureNotice, Notice } from '../components/Notice.tsx';
import { ask, useAction, useQuery } from '../worker.ts';

export function PendingRequests(): VNode {
  const { value: requests = [] } = useQuery('request.list', {}, 'requests');
  const action = useAction();
  return (
    <>
      {requests.map(({ id, origin }) => (
        <Notice key={id}>
          <span class="grow">
            <b>{origin}</b> is asking for a card.
          </span>
          <button
            class="button primary"
            onClick={() => action.run(() => ask('request.show', { id }))}
          >
            Review
          </button>
        </Notice>
      ))}
      <FailureNotice failure={action.failure} />
    </>
  );
}
