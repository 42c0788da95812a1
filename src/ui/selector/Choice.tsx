import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Choices } from '../../cards/choices.ts';
import type { Asking } from '../../cards/release.ts';
import { claimLabel } from '../../core/claims.ts';
import { pick } from '../../core/records.ts';
import { listOf } from '../../core/words.ts';
import type { SelectorView } from '../../messages/views.ts';
import type { Editing } from '../components/card-form/CardEditor.tsx';
import { SearchField } from '../components/fields.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import { Unlock } from '../components/Unlock.tsx';
import { ask, useAction } from '../worker.ts';
import { Disclosure } from './Disclosure.tsx';
import { MatchingCards } from './MatchingCards.tsx';
import { OtherCards } from './OtherCards.tsx';
import { useSettled } from './settled.ts';

interface Props {
  id: string;
  view: SelectorView;
  query: string;
  onSearch: (query: string) => void;
  chosenId?: string;
  onChoose: (cardId: string) => void;
  onEdit: (editing: Editing) => void;
}

const SEARCH_FROM_CARDS = 6;

function whyNoCard({ request, fill }: Asking, { personalCardsFit }: Choices): string {
  if (!personalCardsFit) return 'This site wants a kind of card that you do not have.';
  const wanted = fill ? request.optionalClaims : request.requiredClaims;
  if (wanted.length === 0) return 'Make a card to answer this site.';
  return `This ${fill ? 'form' : 'site'} needs a card with: ${listOf(wanted.map(claimLabel))}.`;
}

export function Choice({
  id,
  view: { asking, choices },
  query,
  onSearch,
  chosenId,
  onChoose,
  onEdit,
}: Props): VNode {
  const { request, fill } = asking;
  const noFields = fill?.length === 0;
  const chosen = choices?.matching.find(({ card }) => card.id === chosenId) ?? choices?.matching[0];
  // Ticks belong to one card: agreeing to one card's postal code is not agreeing to another's.
  const [ticks, setTicks] = useState<Record<string, string[]>>({});
  const ticked = ticks[chosen?.card.id ?? ''] ?? (fill ? request.optionalClaims : []);
  const claims = pick(chosen?.offered ?? {}, [...request.requiredClaims, ...ticked]);
  const settled = useSettled();
  const action = useAction();
  const sendable = chosen && settled && !action.busy && !(fill && Object.keys(claims).length === 0);

  const cancel = (): void => action.run(() => ask('request.cancel', { id }));
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') cancel();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [id]);

  return (
    <>
      <main class="stack">
        {noFields && (
          <p class="empty">
            No empty field here asks for something that a card holds. Hidden fields, and frames from
            other sites, are never filled.
          </p>
        )}
        {!noFields && !choices && <Unlock />}
        {!noFields && choices && (
          <>
            {(query ||
              Math.max(choices.matching.length, choices.others.length) >= SEARCH_FROM_CARDS) && (
              <SearchField label="Search cards" value={query} onChange={onSearch} />
            )}
            {chosen ? (
              <>
                <MatchingCards
                  cards={choices.matching.map(({ card }) => card)}
                  chosen={chosen.card}
                  onChoose={onChoose}
                />
                <Disclosure
                  asking={asking}
                  offered={chosen.offered}
                  ticked={ticked}
                  onTick={(uris) => setTicks({ ...ticks, [chosen.card.id]: uris })}
                />
              </>
            ) : (
              <p class="empty">
                {query ? 'No card that fits was found.' : whyNoCard(asking, choices)}
              </p>
            )}
            <OtherCards others={choices.others} open={!chosen} onComplete={onEdit} />
          </>
        )}
      </main>
      <footer class="stack">
        <FailureNotice failure={action.failure} />
        <div class="row">
          <span class="grow">
            {choices?.personalCardsFit && !noFields && (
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
            disabled={!sendable}
            onClick={() =>
              action.run(() => ask('request.send', { id, cardId: chosen?.card.id ?? '', claims }))
            }
          >
            {fill ? 'Fill form' : 'Send card'}
          </button>
        </div>
      </footer>
    </>
  );
}
