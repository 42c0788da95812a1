import type { Removable } from '../core/removal.ts';
import { isExpired, type CardView } from './card.ts';
import { providerIn, type Card, type Provided, type Providers } from './providers.ts';

export const releasePolicies = ['EveryTime', 'FirstTime', 'Never'] as const;

/** When the user is asked before a release. */
export type ReleasePolicy = (typeof releasePolicies)[number];

/** What the user decided in the selector for one site. */
export interface Consent {
  agreed: string[];
  /** Optional claims that were shown and left unticked. */
  declined: string[];
  privacyVersion?: string;
}

/** One line of a card's accessed list. */
export interface Access {
  origin: string;
  firstAt: number;
  latestAt: number;
  /** The URI of every claim that the site has ever been sent. */
  claims: string[];
  /** Set if it was this app that got them, while it ran at the site. */
  app?: { id: string; name: string };
  consent?: Consent;
  /** The claims that the user has agreed to put into this site's forms, the latest first. */
  filled?: string[];
  /** The claims that the user has unticked here, in a form or at sign-in. Revoking keeps them. */
  unticked?: string[];
  /** Which of a managed card's copies the site has seen. */
  copy?: number;
  revokedAt?: number;
}

/** What the registry keeps about a card. It is no part of the card, and no card file holds it. */
export interface Sharing {
  policy: ReleasePolicy;
  accessList: string[];
  accessed: Access[];
}

export interface Entry extends Provided, Sharing, Removable {
  id: string;
  /** Rises with each edit of the card, so that a form opened earlier cannot overwrite a later one. */
  revision: number;
  editedAt: number;
  /** See `versions.ts`. Absent until the card is edited. */
  versions?: string[];
  /** Set if the user keeps it out of sync. */
  deviceOnly?: true;
}

export function newEntry(providers: Providers, card: Card, editedAt: number): Entry {
  return {
    id: card.id,
    card,
    provider: providerIn(providers, card),
    revision: 1,
    editedAt,
    policy: 'EveryTime',
    accessList: [],
    accessed: [],
  };
}

export function viewOf({ card, provider, revision }: Entry, now: number): CardView {
  const { id, kind, name, color, image, issuer, issuerName, issuedAt, expiresAt } = card;
  const { logo, textColor, hold } = card;
  return {
    ...{ id, kind, name, color, image, issuer, issuerName, issuedAt, expiresAt, revision },
    ...{ logo, textColor, hold },
    claims: provider.claims(card),
    details: provider.details?.(card),
    remoteClaims: provider.remoteClaims?.(card),
    canRefresh: provider.refresh !== undefined,
    contentEditable: provider.withContent !== undefined,
    canDuplicate: provider.duplicate !== undefined,
    expired: isExpired(card, now),
    context: provider.context?.(card),
  };
}
