import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { claimLabel } from '../../../core/claims.ts';
import { pick } from '../../../core/records.ts';
import { listOf } from '../../../core/words.ts';
import { ask } from '../../../platform/ui/ask.ts';
import { SearchField } from '../../../platform/ui/kit/fields.tsx';
import { Unlock } from '../../../platform/ui/vault/Unlock.tsx';
import type { ClaimsAsking } from '../../asking.ts';
import type { View } from '../../channels.ts';
import type { Choices } from '../../choices.ts';
import type { Editing } from '../card-form/CardEditor.tsx';
import { Disclosure } from './Disclosure.tsx';
import { Footer } from './Footer.tsx';
import { MatchingCards } from './MatchingCards.tsx';
import { OtherCards } from './OtherCards.tsx';
import { useTicks } from './ticks.ts';
import type { Answering, PanelProps, Step } from './panels.ts';
import type { Words } from './words.ts';

interface Props extends PanelProps<View<ClaimsAsking, Choices>> {
  words: Words;
  answering?: Answering;
  chosenId?: string;
  onChoose: (cardId: string) => void;
  onEdit: (editing: Editing) => void;
}

const SEARCH_FROM_CARDS = 6;

function whyNoCard(
  { request }: ClaimsAsking,
  { personalCardsFit }: Choices,
  { asker }: Words,
): string {
  if (!personalCardsFit) return 'This site wants a kind of card that you do not have.';
  const wanted = request.withoutToken ? request.optionalClaims : request.requiredClaims;
  if (wanted.length === 0)
    return request.withoutToken
      ? 'No card has a field with one of this form’s labels.'
      : 'Make a card to answer this site.';
  return `This ${asker} needs a card with: ${listOf(wanted.map(claimLabel))}.`;
}

export function Choice({
  id,
  view: { asking, choices },
  query,
  onSearch,
  steps,
  words,
  answering,
  chosenId,
  onChoose,
  onEdit,
}: Props): VNode {
  const { request } = asking;
  const { nothingAsked } = words;
  const chosen = choices?.matching.find(({ card }) => card.id === chosenId) ?? choices?.matching[0];
  const { ticked, onTick } = useTicks(asking, chosen);
  const [step, setStep] = useState<Step>();
  const claims = pick(chosen?.offered ?? {}, [...request.requiredClaims, ...ticked]);
  const StepPanel = chosen && steps[chosen.card.kind]?.Panel;
  const { ready, preparation }: Step = StepPanel ? (step ?? { ready: false }) : { ready: true };
  const sendable = chosen && ready && !(request.withoutToken && Object.keys(claims).length === 0);
  const unfitKinds = [...new Set(choices?.others.map(({ card }) => card.kind))]
    .filter((kind) => steps[kind]?.whenUnfit)
    .sort();
  useEffect(() => {
    for (const kind of unfitKinds) steps[kind]?.whenUnfit?.().catch(console.warn);
  }, [unfitKinds.join()]);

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
        <p class="empty" data-testid="selector-empty">
          {query ? 'No card that fits was found.' : whyNoCard(asking, choices, words)}
        </p>
      )}
    </>
  );
  const others = choices && (
    <OtherCards others={choices.others} open={!chosen} onComplete={onEdit} />
  );
  const disclosed = chosen && { asking, match: chosen, words, ticked, onTick };
  const disclosure =
    disclosed && (answering ? answering.disclose(disclosed) : <Disclosure {...disclosed} />);
  const send = sendable
    ? () =>
        answering?.send(chosen.card.id, claims) ??
        ask('selector.send', { id, cardId: chosen.card.id, claims })
    : undefined;

  return (
    <>
      <main class="stack">
        {nothingAsked && (
          <p class="empty" data-testid="selector-empty">
            {nothingAsked}
          </p>
        )}
        {!nothingAsked && (choices ? cards : <Unlock />)}
        {StepPanel ? (
          <StepPanel
            key={chosen.card.id}
            id={id}
            asking={asking}
            card={chosen.card}
            claims={claims}
            onStep={setStep}
          >
            {disclosure}
          </StepPanel>
        ) : (
          disclosure
        )}
        {!nothingAsked && others}
      </main>
      <Footer
        key={preparation?.label}
        id={id}
        form={preparation?.form}
        sendLabel={preparation?.label ?? words.send}
        onCancel={answering?.cancel}
        takesEnter={answering !== undefined}
        preparing={preparation !== undefined}
        send={preparation ? preparation.run : send}
      >
        {choices?.personalCardsFit && !nothingAsked && (
          <button class="button quiet" onClick={() => onEdit('new')}>
            New card
          </button>
        )}
      </Footer>
    </>
  );
}
