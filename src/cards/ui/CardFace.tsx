import type { VNode } from 'preact';
import type { CardView } from '../card.ts';
import { claimUri, type StandardClaim } from '../../core/claims.ts';
import { count } from '../../core/words.ts';

interface Props {
  card: Pick<CardView, 'name' | 'color' | 'issuerName'> & Partial<CardView>;
  /** For the selector, where a value on the card could be taken for one that will be sent. */
  withoutValues?: boolean;
}

const stamps = {
  pending: 'Being made',
  revoked: 'Revoked',
  suspended: 'Suspended',
  deleted: 'Deleted on the server',
};

export function CardFace({ card, withoutValues }: Props): VNode {
  const value = (claim: StandardClaim): string => {
    const text = card.claims?.[claimUri(claim)];
    return typeof text === 'string' && !withoutValues ? text : '';
  };
  const subjects = card.context?.subjectCount;
  const stamp = card.hold ? stamps[card.hold] : card.expired && 'Expired';
  const kind = `card${card.image ? ' pictured' : ''}${stamp ? ' unusable' : ''}`;
  return (
    <span
      class={kind}
      style={{
        '--card-color': card.color,
        '--card-text': card.textColor,
        '--card-image': card.image && `url("${card.image}")`,
      }}
    >
      <span>
        <span class="card-top">
          <span class="card-name" dir="auto">
            {card.name}
          </span>
          {card.logo && <img src={card.logo} alt="" />}
        </span>
        <span class="one-line" dir="auto">
          {subjects === undefined
            ? value('emailaddress') || `${value('givenname')} ${value('surname')}`
            : count(subjects, 'contact')}
        </span>
        {stamp ? (
          <span class="stamp">{stamp}</span>
        ) : (
          <span class="one-line">
            {card.context ? 'Kept at' : 'Issued by'}{' '}
            <bdi>{card.kind === 'personal' ? 'you' : card.issuerName}</bdi>
          </span>
        )}
      </span>
    </span>
  );
}
