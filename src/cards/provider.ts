/** One kind of card. The registry stores and encrypts cards; a provider knows what is inside its own. */
import type { Claims } from '../core/claims.ts';
import type { Fetch } from '../core/download.ts';
import type { CardBase, CardContent, CardContext, CardDetails, CardFace, Token } from './card.ts';

/** What the user agreed to give to one relying party. */
export interface Release {
  origin: string;
  claims: Claims;
  tokenType: string;
  nonce?: string;
  /** If it is not the origin. */
  audience?: string;
  /** The asking page's address without its query: the audience of a SAML token. */
  page?: string;
  /** In base64. An XML token is encrypted to it. */
  certificate?: string;
}

/** What a provider may use of the world outside. */
export interface Environment {
  now: () => number;
  fetch: Fetch;
}

/** Higgins' ICard. */
interface CardInterface<Card> {
  /** Checks a card of this kind that comes from a file. */
  parse: (stored: unknown) => Card | undefined;
  /** The values to show the card's holder. */
  claims: (card: Card) => Claims;
  /** The card's schema: the URIs of the claims that it can assert. */
  supportedClaims: (card: Card) => string[];
  /** What its page shows beyond the face and the values. */
  details?: (card: Card) => CardDetails;
  /** Asks whoever keeps its data or its status, and gives the change to make to it. */
  refresh?: (card: Card, environment: Environment) => Promise<Partial<Card>>;
  /** Absent where someone else owns the values. */
  withContent?: (card: Card, content: CardContent) => Card;
  /** A card with the same values and a new identity. Absent where only an issuer can make one. */
  duplicate?: (card: Card, face: CardFace, now: number) => Card;
}

/** What must hold when a card travels in a file: it stays the same person to sites, and so does the one here. */
interface PortableInterface<Card> {
  /** Anyone can write an id into a file. Only a shared secret shows that two cards are versions of one. */
  secrets: (card: Card) => string[];
  /** Set if its issuer knows the card by its id, so that it cannot be given another. */
  hasIssuersId?: true;
  /** The later version of a card, with the identities that the one here has given out. */
  withIdentitiesOf?: (own: Card, later: Card) => Card;
  /** Why it must not be synced, if so. */
  whyOneDevice?: (card: Card) => string | undefined;
  /** The members that each device fetches for itself, so that a change to them is not synced. */
  cachedMembers?: string[];
  /** Bulky data that is kept apart from the card, so that listing cards stays quick. No file holds it. */
  annex?: {
    collection: string;
    /** The card with what its identities need from the annex. */
    fold: (card: Card, stored: unknown) => Card;
  };
}

/** Higgins' ITokenCard. */
interface TokenCardInterface<Card> {
  /** The first is the default. */
  tokenTypes: (card: Card) => string[];
  /** The values that this relying party would get for these claims, and possibly others. */
  claimsAt: (
    card: Card,
    site: Pick<Release, 'origin' | 'tokenType'>,
    wanted: readonly string[],
  ) => Promise<Claims>;
  /** Present where only a token service knows the values. Gives the issuer's label for each claim. */
  remoteClaims: (card: Card) => Record<string, string>;
  /** Whether it goes only to a site that has a certificate. */
  needsCertificate: (card: Card) => boolean;
  issueToken: (card: Card, release: Release, environment: Environment) => Promise<Token>;
}

/** Higgins' IURICard, for a card whose data lives elsewhere. */
interface UriCardInterface<Card> {
  context: (card: Card) => CardContext;
}

export type CardProvider<Card extends CardBase> = CardInterface<Card> &
  PortableInterface<Card> &
  Partial<TokenCardInterface<Card>> &
  Partial<UriCardInterface<Card>>;
