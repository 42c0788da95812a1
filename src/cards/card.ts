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
  /** Why its issuer, or the server that has its data, does not let it be used. */
  hold?: 'pending' | 'revoked' | 'suspended' | 'deleted';
}

/** For a card whose values the user does not write. */
export interface CardDetails {
  values: { label: string; text: string }[];
  /** Sentences about where it is from and what has been checked. */
  notes: string[];
  /** Why the last refresh failed. */
  problem?: string;
}

/** One of the people that a URI card describes. */
export interface Subject {
  uri: string;
  name: string;
  claims: Record<string, string>;
}

/** An attribute that a URI card's subjects can have. */
export interface Attribute {
  uri: string;
  /** The names of a structured value's parts. */
  parts?: string[];
  editable: boolean;
}

/** Where a URI card's data lives, and how things stand with the copy. */
export interface CardContext {
  uri: string;
  model: Attribute[];
  /** Absent unless it has many. */
  subjectCount?: number;
  /** The only one, or the one last picked. */
  subject?: Subject;
  fetchedAt: number;
  /** Why the last fetch failed. */
  problem?: string;
  /** How many contacts could not be read. */
  skipped: number;
  /** The names of the first of those. */
  unreadable?: string[];
  /** Why the last fetch got only a part of an address book. */
  incomplete?: string;
  username: string;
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
  /** For a URI card. */
  context?: CardContext;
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
