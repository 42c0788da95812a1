import type { VNode } from 'preact';
import type { CardDetails, CardView } from '../../card.ts';
import { FailureNotice, Notice } from '../../../platform/ui/kit/Notice.tsx';
import { ask, useAction } from '../../../platform/ui/ask.ts';
import { Facts } from '../../../platform/ui/kit/Facts.tsx';

/** What someone other than the user has put on a card, and how far that has been checked. */
export function IssuedValues({ card, details }: { card: CardView; details: CardDetails }): VNode {
  const action = useAction();
  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">On this card</h2>
        {card.canRefresh && (
          <button
            class="button"
            disabled={action.busy}
            onClick={() => action.run(() => ask('cards.refresh', { id: card.id }))}
          >
            Refresh{action.busy && '…'}
          </button>
        )}
      </div>
      <FailureNotice failure={action.failure} />
      {details.problem && <Notice tone="warning">{details.problem}</Notice>}
      <Facts values={details.values} />
      <ul class="muted stack">
        {details.notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </section>
  );
}
