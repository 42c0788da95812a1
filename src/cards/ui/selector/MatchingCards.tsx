import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { CardView } from '../../card.ts';
import { CardFace } from '../CardFace.tsx';

interface Props {
  cards: CardView[];
  chosenIds: string[];
  /** Whether more than one can be chosen. */
  multiple?: boolean;
  onChoose: (cardId: string) => void;
}

export function MatchingCards({ cards, chosenIds, multiple, onChoose }: Props): VNode {
  const name = useId();
  return (
    <div class="cards" role={multiple ? 'group' : 'radiogroup'} aria-label="Cards that match">
      {cards.map((card) => (
        <label key={card.id} class="card-control" data-testid="selector-card">
          <input
            type={multiple ? 'checkbox' : 'radio'}
            name={name}
            class="overlay"
            checked={chosenIds.includes(card.id)}
            onChange={() => onChoose(card.id)}
          />
          <CardFace card={card} withoutValues />
        </label>
      ))}
    </div>
  );
}
