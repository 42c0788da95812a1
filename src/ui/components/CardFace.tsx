import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { claimUri, type StandardClaim } from '../../core/claims.ts';

interface Props {
  card: CardView;
  /** For the selector, where a value on the card could be taken for one that will be sent. */
  withoutValues?: boolean;
}

export function CardFace({ card, withoutValues }: Props): VNode {
  const value = (claim: StandardClaim): string => {
    const text = card.claims[claimUri(claim)];
    return typeof text === 'string' && !withoutValues ? text : '';
  };
  const kind = `card${card.image ? ' pictured' : ''}${card.expired ? ' expired' : ''}`;
  return (
    <span
      class={kind}
      style={{ '--card-color': card.color, '--card-image': card.image && `url("${card.image}")` }}
    >
      <span>
        <span class="card-name" dir="auto">
          {card.name}
        </span>
        <span class="one-line" dir="auto">
          {value('emailaddress') || `${value('givenname')} ${value('surname')}`}
        </span>
        {card.expired ? (
          <span class="stamp">Expired</span>
        ) : (
          <span class="one-line">
            Issued by <bdi>{card.kind === 'personal' ? 'you' : card.issuerName}</bdi>
          </span>
        )}
      </span>
    </span>
  );
}
