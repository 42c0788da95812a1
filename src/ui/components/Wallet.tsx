import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { count } from '../../core/words.ts';
import { CardFace } from './CardFace.tsx';
import { Notice } from './Notice.tsx';

interface Props {
  cards: CardView[];
  damaged: number;
  onOpen: (card: CardView) => void;
}

export function Wallet({ cards, damaged, onOpen }: Props): VNode {
  return (
    <>
      {damaged > 0 && (
        <Notice tone="warning">
          {count(damaged, 'damaged card')} could not be opened. Nothing has been deleted.
        </Notice>
      )}
      {cards.length === 0 ? (
        <p class="empty">
          No cards yet. Choose <b>New card</b> to make one with the details that you give to sites.
        </p>
      ) : (
        <ul class="cards">
          {cards.map((card) => (
            <li key={card.id}>
              <button class="card-control" data-testid="card" onClick={() => onOpen(card)}>
                <CardFace card={card} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
