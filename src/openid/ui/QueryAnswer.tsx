import type { VNode } from 'preact';
import type { Offering, QueryChoices } from '../presentation/choices.ts';
import { when } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { Lines } from '../../cards/ui/selector/Lines.tsx';
import { MatchingCards } from '../../cards/ui/selector/MatchingCards.tsx';

interface Props {
  query: QueryChoices['queries'][number];
  chosenIds: string[];
  onChoose: (cardIds: string[]) => void;
}

function Disclosed({
  offering: { card, asked, always, shared },
  named,
}: {
  offering: Offering;
  named: boolean;
}): VNode {
  return (
    <>
      <Lines
        title={named ? `From “${card.name}”, the site will get` : 'The site will get'}
        lines={asked}
      >
        {asked.length === 0 && 'Only that you hold this card.'}
      </Lines>
      <Lines
        title="This always goes with it"
        lines={[
          ...always,
          { label: 'Issuer', text: card.issuer },
          ...(card.expiresAt === undefined
            ? []
            : [{ label: 'Expires', text: when(card.expiresAt) }]),
        ]}
      >
        So do the card’s type, date of issue and signature, and any key and status entry that it
        has.
      </Lines>
      {shared && (
        <Notice>
          Another site has seen this copy of the card. Together they could tell that it is the same
          person.
        </Notice>
      )}
    </>
  );
}

/** The cards for one of a verifier's credential queries, and exactly what each gives away. */
export function QueryAnswer({ query: { offerings, multiple }, chosenIds, onChoose }: Props): VNode {
  function choose(id: string): void {
    const others = multiple ? chosenIds.filter((other) => other !== id) : [];
    onChoose(chosenIds.includes(id) && others.length > 0 ? others : [...others, id]);
  }
  return (
    <>
      <MatchingCards
        cards={offerings.map(({ card }) => card)}
        chosenIds={chosenIds}
        multiple={multiple}
        onChoose={choose}
      />
      {offerings
        .filter(({ card }) => chosenIds.includes(card.id))
        .map((offering) => (
          <Disclosed key={offering.card.id} offering={offering} named={chosenIds.length > 1} />
        ))}
    </>
  );
}
