import type { UriCard } from '../carddav/card.ts';
import { uriProvider } from '../carddav/provider.ts';
import { CardcaseError } from '../core/errors.ts';
import { infoCardProvider, type InfoCard } from '../infocard/provider.ts';
import type { OpenIdCard } from '../openid/card.ts';
import { openIdProvider } from '../openid/provider.ts';
import { personalProvider, type PersonalCard } from './personal/provider.ts';
import type { CardProvider } from './provider.ts';

interface CardsByKind {
  personal: PersonalCard;
  openid: OpenIdCard;
  infocard: InfoCard;
  uri: UriCard;
}

export type Card = CardsByKind[keyof CardsByKind];

const providers: { [Kind in keyof CardsByKind]: CardProvider<CardsByKind[Kind]> } = {
  personal: personalProvider,
  openid: openIdProvider,
  infocard: infoCardProvider,
  uri: uriProvider,
};

export function parseCard(stored: unknown): Card {
  const card = Object.values(providers)
    .map(({ parse }) => parse(stored))
    .find(Boolean);
  if (!card)
    throw new CardcaseError(
      'damaged',
      'This file holds a card that is damaged or of an unknown kind.',
    );
  return card;
}

export function providerOf<Kind extends keyof CardsByKind>(card: {
  kind: Kind;
}): CardProvider<CardsByKind[Kind]> {
  return providers[card.kind];
}
