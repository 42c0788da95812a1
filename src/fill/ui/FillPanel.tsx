import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SelectorView } from '../../cards/channels.ts';
import { ClaimsPanel } from '../../cards/ui/selector/ClaimsPanel.tsx';
import type { Answering, PanelProps } from '../../cards/ui/selector/panels.ts';
import type { Words } from '../../cards/ui/selector/words.ts';
import type { Claims } from '../../core/claims.ts';
import { ask } from '../../platform/ui/ask.ts';
import { claimsToFill, picksIn } from '../asking.ts';
import { offerOf, type Picks } from '../offer.ts';
import { FillValues } from './FillValues.tsx';
import './fill.css';

const words: Words = {
  purpose: 'Fill this page’s form with a card.',
  asker: 'form',
  optional: 'The form will get what is ticked',
  optionalRemark: 'The site can read the values at once. The form is not submitted.',
  send: 'Fill form',
};

const NO_FIELDS =
  'No empty field here asks for something that a card holds. Hidden fields are never filled. For a form in another site’s frame, click one of its fields first.';

interface Decision {
  cardId: string;
  claims: Claims;
  picks: Record<string, string>;
}

interface Props extends PanelProps<SelectorView<'fill'>> {
  /** For the popup, where no request is open. */
  inPopup?: { cardId?: string; send: (decision: Decision) => Promise<unknown>; cancel: () => void };
}

export function FillPanel({ inPopup, ...props }: Props): VNode {
  const { id, view } = props;
  const { asking, choices } = view;
  const { wanted } = asking;
  const [picksByCard, setPicks] = useState<Record<string, Picks>>({});
  const offers = new Map(
    choices?.matching.map(({ card }) => [
      card.id,
      offerOf(
        claimsToFill(card),
        wanted,
        picksByCard[card.id] ?? {},
        choices.earlier[card.id] ?? [],
      ),
    ]),
  );
  const matching = (choices?.matching ?? []).map((match) => {
    const rows = offers.get(match.card.id)?.rows ?? [];
    return { ...match, offered: Object.fromEntries(rows.map(({ uri, value }) => [uri, value])) };
  });

  const answering: Answering = {
    disclose({ match: { card }, ...rest }) {
      const offer = offers.get(card.id);
      const onPick = (group: string, uri: string): void =>
        setPicks({ ...picksByCard, [card.id]: { ...picksByCard[card.id], [group]: uri } });
      return offer && <FillValues {...rest} card={card} offer={offer} onPick={onPick} />;
    },
    send(cardId, claims) {
      const offer = offers.get(cardId);
      const decision = { cardId, claims, picks: offer ? picksIn(offer) : {} };
      return inPopup ? inPopup.send(decision) : ask('fill.send', { id, ...decision });
    },
    cancel: inPopup?.cancel,
  };
  const noFields = wanted.keys.length + wanted.unknown.length === 0;
  return (
    <ClaimsPanel
      {...props}
      view={{ ...view, choices: choices && { ...choices, matching } }}
      words={noFields && matching.length === 0 ? { ...words, nothingAsked: NO_FIELDS } : words}
      answering={answering}
      firstCardId={inPopup?.cardId}
    />
  );
}
