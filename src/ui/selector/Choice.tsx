import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { claimLabel } from '../../core/claims.ts';
import { listOf } from '../../core/words.ts';
import type { ReplyOf } from '../../messages/table.ts';
import type { Editing } from '../components/CardEditor.tsx';
import { CardFace } from '../components/CardFace.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import { ask, useAction } from '../worker.ts';
import { Disclosure } from './Disclosure.tsx';
import { OtherCards } from './OtherCards.tsx';
import { useSettled } from './settled.ts';

interface Props {
  id: string;
  view: ReplyOf<'request.view'>;
  chosenId?: string;
  onChoose: (cardId: string) => void;
  onEdit: (editing: Editing) => void;
}

export function Choice({ id, view, chosenId, onChoose, onEdit }: Props): VNode {
  const { request, matching, others, personalCardsFit } = view;
  const chosen = matching.find(({ card }) => card.id === chosenId) ?? matching[0];
  // Ticks belong to one card: agreeing to one card's postal code is not agreeing to another's.
  const [ticks, setTicks] = useState<Record<string, string[]>>({});
  const ticked = ticks[chosen?.card.id ?? ''] ?? [];
  const settled = useSettled();
  const action = useAction();

  const cancel = (): void => action.run(() => ask('request.cancel', { id }));
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') cancel();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [id]);

  function send(): void {
    if (!chosen) return;
    const agreed = [...request.requiredClaims, ...ticked];
    const claims = Object.fromEntries(
      Object.entries(chosen.offered).filter(([uri]) => agreed.includes(uri)),
    );
    action.run(() => ask('request.send', { id, cardId: chosen.card.id, claims }));
  }

  return (
    <>
      <main class="stack">
        {chosen ? (
          <>
            <div class="cards" role="radiogroup" aria-label="Cards that match">
              {matching.map(({ card }) => (
                <label key={card.id} class="card-control" data-testid="selector-card">
                  <input
                    type="radio"
                    name="card"
                    class="overlay"
                    checked={card === chosen.card}
                    onChange={() => onChoose(card.id)}
                  />
                  <CardFace card={card} />
                </label>
              ))}
            </div>
            <Disclosure
              request={request}
              offered={chosen.offered}
              ticked={ticked}
              onTick={(uris) => setTicks({ ...ticks, [chosen.card.id]: uris })}
            />
          </>
        ) : (
          <p class="empty">
            {!personalCardsFit
              ? 'This site wants a kind of card that you do not have.'
              : request.requiredClaims.length > 0
                ? `This site needs a card with: ${listOf(request.requiredClaims.map(claimLabel))}.`
                : 'Make a card to answer this site.'}
          </p>
        )}
        <OtherCards others={others} open={!chosen} onComplete={onEdit} />
      </main>
      <footer class="stack">
        <FailureNotice failure={action.failure} />
        <div class="row">
          <span class="grow">
            {personalCardsFit && (
              <button class="button quiet" onClick={() => onEdit('new')}>
                New card
              </button>
            )}
          </span>
          <button class="button" data-testid="selector-cancel" onClick={cancel}>
            Cancel
          </button>
          <button
            class="button primary"
            data-testid="selector-send"
            disabled={!chosen || !settled || action.busy}
            onClick={send}
          >
            Send card
          </button>
        </div>
      </footer>
    </>
  );
}
