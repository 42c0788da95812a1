import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { CardFace } from '../components/CardFace.tsx';

interface Props {
  cards: CardView[];
  chosen: CardView;
  onChoose: (cardId: string) => void;
}

export function MatchingCards({ cards, chosen, onChoose }: Props): VNode {
  return (
    <div class="cards" role="radiogroup" aria-label="Cards that match">
      {cards.map((card) => (
        <label key={card.id} class="card-control" data-testid="selector-card">
          <input
            type="radio"
            name="card"
            class="overlay"
            checked={card === chosen}
            onChange={() => onChoose(card.id)}
          />
          <CardFace card={card} withoutValues />
        </label>
      ))}
    </div>
  );
}
