import type { Claims } from '../core/claims.ts';

/** What the user may change on any kind of card. */
export interface CardFace {
  name: string;
  color: string;
  /** A `data:` URL, so that showing a card makes no request. */
  image?: string;
}

/** What every I-Card has, whatever its kind. */
export interface CardBase extends CardFace {
  /** A URI, as Information Cards have. */
  id: string;
  /** Names the provider. */
  kind: string;
  /** A URI, which a request can ask for. */
  issuer: string;
  issuerName: string;
  issuedAt: number;
  expiresAt?: number;
  /** The issuer's, as a `data:` URL. */
  logo?: string;
  /** If it is not white. */
  textColor?: string;
  /** Why its issuer does not let it be used. */
  hold?: 'pending' | 'revoked' | 'suspended';
}

/** For a card whose values the user does not write. */
export interface CardDetails {
  values: { label: string; text: string }[];
  /** Sentences about where it is from and what has been checked. */
  notes: string[];
  /** Why the last refresh failed. */
  problem?: string;
}

/** The parts of a card that only its issuer may change. */
export interface CardContent {
  claims: Claims;
  expiresAt?: number;
}

export type CardDraft = CardFace & CardContent;

/** A card as the interface sees it: its values, and none of its secrets. */
export interface CardView extends CardBase {
  claims: Claims;
  contentEditable: boolean;
  canDuplicate: boolean;
  canRefresh: boolean;
  /** For a card whose values only its token service knows: the label of each claim. */
  remoteClaims?: Record<string, string>;
  expired: boolean;
  details?: CardDetails;
  /** Where a URI card's data lives. */
  uri?: string;
  revision: number;
}

export interface Token {
  token: string;
  tokenType: string;
}

export function isExpired({ expiresAt }: CardBase, now: number): boolean {
  return expiresAt !== undefined && now >= expiresAt;
}

export type Unusable = 'expired' | NonNullable<CardBase['hold']>;

/** Such a card gives nothing to anyone. */
export function whyUnusable(card: CardBase, now: number): Unusable | undefined {
  return card.hold ?? (isExpired(card, now) ? 'expired' : undefined);
}
