import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardView } from '../../cards/card.ts';
import { CardFace } from '../components/CardFace.tsx';
import { SearchField } from '../components/fields.tsx';
import { matcherFor } from '../search-cards.ts';

interface Props {
  cards: CardView[];
  chosen: CardView;
  onChoose: (cardId: string) => void;
}

const SEARCH_FROM_CARDS = 6;
/** Beyond this, a card is reached by searching. */
export const MOST_SHOWN = 200;

export function MatchingCards({ cards, chosen, onChoose }: Props): VNode {
  const [query, setQuery] = useState('');
  const found = cards.filter(matcherFor(query)).slice(0, MOST_SHOWN);
  // The card that would be sent is always in sight.
  const shown = found.includes(chosen) ? found : [chosen, ...found];
  return (
    <>
      {cards.length >= SEARCH_FROM_CARDS && (
        <SearchField label={`Search ${cards.length} cards`} value={query} onChange={setQuery} />
      )}
      <div class="cards" role="radiogroup" aria-label="Cards that match">
        {shown.map((card) => (
          <label key={card.id} class="card-control" data-testid="selector-card">
            <input
              type="radio"
              name="card"
              class="overlay"
              checked={card === chosen}
              onChange={() => onChoose(card.id)}
            />
            <CardFace card={card} />
          </label>
        ))}
      </div>
    </>
  );
}
