import type { VNode } from 'preact';
import type { CardOffer } from '../granted.ts';
import { claimText } from '../../core/claims.ts';
import { attributeLabel } from '../../core/persona.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { useQuery, type Query } from '../../platform/ui/ask.ts';

export function useCardOffers(names: string[]): Query<CardOffer[]> {
  return useQuery('scripts.cardOffers', { names }, 'cards', 'vault');
}

interface Props {
  names: string[];
  offers: Query<CardOffer[]>;
  cardId?: string;
  onChange: (cardId: string | undefined) => void;
}

/** Which card an app gets its attributes from, with the very values that it will get. */
export function CardChoice({ names, offers, cardId, onChange }: Props): VNode | null {
  if (offers.failure?.code === 'locked') {
    return <p class="muted">Your cards are locked. Unlock them to choose one.</p>;
  }
  if (!offers.value) return <FailureNotice failure={offers.failure} />;
  const chosen = offers.value.find(({ id }) => id === cardId);
  const valuesOf = (name: string): string =>
    (chosen?.values ?? [])
      .flatMap((one) => (one.name === name ? claimText(one.uri, one.value) : []))
      .join(', ');
  return (
    <div class="stack narrow">
      <label class="field">
        <span>From this card</span>
        <select
          value={chosen?.id ?? ''}
          onChange={(event) => onChange(event.currentTarget.value || undefined)}
        >
          <option value="">No card</option>
          {offers.value.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {chosen ? (
        <ul>
          {names.map((name) => (
            <li key={name}>
              <span class="muted">{attributeLabel(name)}:</span>{' '}
              {valuesOf(name) ? <bdi>{valuesOf(name)}</bdi> : <i class="muted">not on this card</i>}
            </li>
          ))}
        </ul>
      ) : (
        <p class="muted">The app runs without these. You can give it a card later, on its page.</p>
      )}
    </div>
  );
}
