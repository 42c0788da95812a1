import type { CardProvider } from '../provider.ts';
import { personalProvider, type PersonalCard } from './personal/provider.ts';

interface CardsByKind {
  personal: PersonalCard;
}

export type Card = CardsByKind[keyof CardsByKind];

const providers: { [Kind in keyof CardsByKind]: CardProvider<CardsByKind[Kind]> } = {
  personal: personalProvider,
};

export function providerOf<Kind extends keyof CardsByKind>(card: {
  kind: Kind;
}): CardProvider<CardsByKind[Kind]> {
  return providers[card.kind];
}
