import type { Claims } from '../core/claims.ts';
import type { CardBase, Token } from './card.ts';

/** What the user agreed to give to one relying party. */
export interface Release {
  origin: string;
  claims: Claims;
  tokenType: string;
  nonce?: string;
}

/** What a provider may use of the world outside. */
export interface Environment {
  now: () => number;
}

/**
 * One kind of card. The registry stores and encrypts cards; a provider knows what is inside its own.
 * The members follow the Higgins interfaces: ICard first, then ITokenCard.
 */
export interface CardProvider<Card extends CardBase> {
  /** The values to show the card's holder. */
  claims: (card: Card) => Claims;
  /** Absent where the issuer owns the values. */
  withClaims?: (card: Card, claims: Claims) => Card;

  /** The URIs of the claims that the card can assert. */
  supportedClaims: (card: Card) => string[];
  /** The first is the default. */
  tokenTypes: (card: Card) => [string, ...string[]];
  /** The values that this relying party would get, those computed for it included. */
  claimsAt: (card: Card, origin: string) => Promise<Claims>;
  issueToken: (card: Card, release: Release, environment: Environment) => Promise<Token>;
}
