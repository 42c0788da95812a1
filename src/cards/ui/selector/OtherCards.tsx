import type { VNode } from 'preact';
import type { CardView } from '../../card.ts';
import type { Mismatch } from '../../matching.ts';
import type { Choices } from '../../choices.ts';
import { claimLabel } from '../../../core/claims.ts';
import { count, listOf } from '../../../core/words.ts';

interface Props {
  others: Choices['others'];
  open: boolean;
  onComplete?: (card: CardView) => void;
}

const reasons: Record<Exclude<Mismatch['reason'], 'claims'>, string> = {
  expired: 'It has expired.',
  early: 'It is not valid yet.',
  pending: 'Its issuer has not made it yet.',
  revoked: 'Its issuer has revoked it.',
  suspended: 'Its issuer has suspended it.',
  deleted: 'Its contact has been deleted from the server.',
  issuer: 'The site wants a card from another issuer.',
  'token-type': 'The site wants a kind of token that this card cannot make.',
  'no-certificate': 'Its issuer lets it go only to a site that has a certificate.',
  'no-values': 'Only its issuer has its values.',
  type: 'The site wants another type of card.',
  binding: 'The site wants proof that the card is yours, and it has no key for that.',
  values: 'The site wants other values than this card has.',
};

function explain(mismatch: Mismatch): string {
  return mismatch.reason === 'claims'
    ? `Missing: ${listOf(mismatch.missing.map(claimLabel))}.`
    : reasons[mismatch.reason];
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
            {mismatch.reason === 'claims' && card.contentEditable && onComplete && (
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
