/** The kinds of card. Each feature that has one adds it to `CardKinds`, and `entry/` gives its provider. */
import { CardcaseError } from '../core/errors.ts';
import type { PersonalCard } from './personal/provider.ts';
import type { CardProvider } from './provider.ts';

export interface CardKinds {
  personal: PersonalCard;
}

export type Card = CardKinds[keyof CardKinds];

export type Providers = { [Kind in keyof CardKinds]: CardProvider<CardKinds[Kind]> };

/** A card, with the provider that knows what is inside it. */
export interface Provided {
  card: Card;
  provider: CardProvider<Card>;
}

export function providerIn(providers: Providers, { kind }: Card): CardProvider<Card> {
  // The table ties each kind to the provider of just that kind.
  return providers[kind] as unknown as CardProvider<Card>;
}

export function parseCard(providers: Providers, stored: unknown): Card {
  for (const { parse } of Object.values(providers)) {
    const card = parse(stored);
    if (card) return card;
  }
  throw new CardcaseError(
    'damaged',
    'This file holds a card that is damaged or of an unknown kind.',
  );
}
