import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import type { Mismatch } from '../../cards/matching.ts';
import type { Choices } from '../../cards/choices.ts';
import { claimLabel } from '../../core/claims.ts';
import { count, listOf } from '../../core/words.ts';

interface Props {
  others: Choices['others'];
  open: boolean;
  onComplete: (card: CardView) => void;
}

function explain(mismatch: Mismatch): string {
  switch (mismatch.reason) {
    case 'expired':
      return 'It has expired.';
    case 'issuer':
      return 'The site wants a card from another issuer.';
    case 'token-type':
      return 'The site wants a kind of token that this card cannot make.';
    case 'claims':
      return `Missing: ${listOf(mismatch.missing.map(claimLabel))}.`;
  }
}

export function OtherCards({ others, open, onComplete }: Props): VNode | null {
  if (others.length === 0) return null;
  return (
    <details open={open}>
      <summary>
        {count(others.length, 'card')} {others.length === 1 ? 'does' : 'do'} not match
      </summary>
      <ul class="panel claims">
        {others.map(({ card, mismatch }) => (
          <li key={card.id} class="row">
            <div class="grow">
              <h3 class="one-line" dir="auto">
                {card.name}
              </h3>
              <p class="muted small">{explain(mismatch)}</p>
            </div>
            {mismatch.reason === 'claims' && card.contentEditable && (
              <button
                class="button"
                aria-label={`Add to ${card.name}`}
                onClick={() => onComplete(card)}
              >
                Add
              </button>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
