import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Choices } from '../../choices.ts';
import type { Asking } from '../../asking.ts';
import { claimLabel } from '../../../core/claims.ts';
import { pick } from '../../../core/records.ts';
import { listOf } from '../../../core/words.ts';
import type { SelectorView } from '../../../platform/messages/views.ts';
import type { Editing } from '../card-form/CardEditor.tsx';
import { SearchField } from '../../../platform/ui/kit/fields.tsx';
import { Unlock } from '../../../platform/ui/vault/Unlock.tsx';
import { ask } from '../../../platform/ui/ask.ts';
import { Disclosure } from './Disclosure.tsx';
import { Footer } from './Footer.tsx';
import { MatchingCards } from './MatchingCards.tsx';
import { OtherCards } from './OtherCards.tsx';
import { IssuerChoice, SIGN_IN_FORM, type Step } from '../../../infocard/ui/IssuerChoice.tsx';
import { useTicks } from './ticks.ts';
import { UriChoice } from '../../../carddav/ui/UriChoice.tsx';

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
  const { ticked, onTick } = useTicks(asking, chosen);
  const [step, setStep] = useState<Step>();
  const claims = pick(chosen?.offered ?? {}, [...request.requiredClaims, ...ticked]);
  const [ready, setReady] = useState(false);
  const sendable =
    chosen && !(fill && Object.keys(claims).length === 0) && (ready || !chosen.card.context);
  // The server may have by now what a card's copy lacks.
  const lagging = choices?.others.some(({ card }) => card.context);
  useEffect(() => {
    if (lagging) ask('uri.freshen', {}).catch(console.warn);
  }, [lagging]);

  const searchable =
    choices &&
    (query || Math.max(choices.matching.length, choices.others.length) >= SEARCH_FROM_CARDS);
  const cards = choices && (
    <>
      {searchable && <SearchField label="Search cards" value={query} onChange={onSearch} />}
      {chosen ? (
        <MatchingCards
          cards={choices.matching.map(({ card }) => card)}
          chosenIds={[chosen.card.id]}
          onChoose={onChoose}
        />
      ) : (
        <p class="empty">{query ? 'No card that fits was found.' : whyNoCard(asking, choices)}</p>
      )}
    </>
  );
  const others = choices && (
    <OtherCards others={choices.others} open={!chosen} onComplete={onEdit} />
  );
  const disclosure = chosen && (
    <Disclosure asking={asking} match={chosen} ticked={ticked} onTick={onTick} />
  );
  const send = sendable
    ? () => ask('selector.send', { id, cardId: chosen.card.id, claims })
    : undefined;
  const issued = chosen?.card.remoteClaims && chosen.card;

  return (
    <>
      <main class="stack">
        {noFields && (
          <p class="empty">
            No empty field here asks for something that a card holds. Hidden fields, and frames from
            other sites, are never filled.
          </p>
        )}
        {!noFields && (choices ? cards : <Unlock />)}
        {issued && (
          <IssuerChoice
            key={issued.id}
            id={id}
            asking={asking}
            cardId={issued.id}
            claims={claims}
            onStep={setStep}
          >
            {disclosure}
          </IssuerChoice>
        )}
        {chosen?.card.context && (
          <UriChoice
            key={chosen.card.id}
            asking={asking}
            cardId={chosen.card.id}
            context={chosen.card.context}
            claims={claims}
            onReady={setReady}
          >
            {disclosure}
          </UriChoice>
        )}
        {!issued && !chosen?.card.context && disclosure}
        {!noFields && others}
      </main>
      <Footer
        key={step?.label}
        id={id}
        form={issued && SIGN_IN_FORM}
        sendLabel={issued ? step?.label : fill && 'Fill form'}
        preparing={issued && step?.preparing}
        send={issued ? step?.run : send}
      >
        {choices?.personalCardsFit && !noFields && (
          <button class="button quiet" onClick={() => onEdit('new')}>
            New card
          </button>
        )}
      </Footer>
    </>
  );
}
