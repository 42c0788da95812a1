import type { Claims } from '../core/claims.ts';

/** What every I-Card has, whatever its kind. */
export interface CardBase {
  /** A URI, as Information Cards have. */
  id: string;
  /** Names the provider. */
  kind: string;
  name: string;
  color: string;
  /** A URI, which a request can ask for. */
  issuer: string;
  issuerName: string;
  issuedAt: number;
}

/** The parts of a card that a user writes. */
export interface CardDraft {
  name: string;
  color: string;
  claims: Claims;
}

/** A card as the interface sees it: its values, and none of its secrets. */
export interface CardView extends CardBase {
  claims: Claims;
  claimsEditable: boolean;
  revision: number;
}

export interface Token {
  token: string;
  tokenType: string;
}
