import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { claimUri } from '../../core/claims.ts';

export function CardFace({ card }: { card: CardView }): VNode {
  const { claims } = card;
  const holder = [claims[claimUri('givenname')], claims[claimUri('surname')]].filter(Boolean);
  return (
    <span class="card" style={{ '--card-color': card.color }}>
      <span>
        <span class="card-name" dir="auto">
          {card.name}
        </span>
        <span class="one-line" dir="auto">
          {claims[claimUri('emailaddress')] ?? holder.join(' ')}
        </span>
        <span class="one-line">
          Issued by <bdi>{card.kind === 'personal' ? 'you' : card.issuerName}</bdi>
        </span>
      </span>
    </span>
  );
}
