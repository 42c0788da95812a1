import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { Tickable, type DisclosureProps } from '../../cards/ui/selector/Disclosure.tsx';
import { claimLabel, claimText } from '../../core/claims.ts';
import type { Offer, Several } from '../offer.ts';
import { Lacking } from './Lacking.tsx';

interface Props extends Omit<DisclosureProps, 'match'> {
  card: CardView;
  offer: Offer;
  onPick: (group: string, uri: string) => void;
}

const QUESTIONS: Record<Several['group'], string> = {
  address: 'Which address',
  email: 'Which email',
  phone: 'Which phone',
  mobilePhone: 'For mobile',
  homePhone: 'For home',
  workPhone: 'For work',
};

/** Exactly what the form will get, with a choice wherever the card has several. */
export function FillValues({ card, offer, words, ticked, onTick, onPick }: Props): VNode {
  const { rows, several, lacking, unknown } = offer;
  return (
    <>
      {several.length > 0 && (
        <div class="fill-picks">
          {several.map(({ group, alternatives, chosen }) => (
            <label key={group} class="field">
              <span>{QUESTIONS[group]}</span>
              <select value={chosen} onChange={(event) => onPick(group, event.currentTarget.value)}>
                {alternatives.map(({ uris: [uri], text }) => (
                  <option key={uri} value={uri}>
                    {text}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
      )}
      <Tickable
        words={words}
        ticked={ticked}
        onTick={onTick}
        lines={rows.map(({ uri, value, mayFollow }) => ({
          uri,
          label: claimLabel(uri) + (mayFollow ? ', if asked' : ''),
          text: claimText(uri, value),
        }))}
      />
      {card.kind === 'personal' && (
        <Lacking key={card.id} card={card} lacking={lacking} unknown={unknown} />
      )}
    </>
  );
}
