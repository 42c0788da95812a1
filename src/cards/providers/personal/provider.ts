import { base64url } from 'jose';
import { JWT_TOKEN_TYPE, PPID, SELF_ISSUER, type Claims } from '../../../core/claims.ts';
import type { CardBase, CardDraft } from '../../card.ts';
import type { CardProvider } from '../../provider.ts';
import { signJwt } from './jwt.ts';
import { sitePpid } from './site-keys.ts';

/** A card that the user issues, holding its own values. */
export interface PersonalCard extends CardBase {
  kind: 'personal';
  /** 32 random bytes in base64url. Each site's key comes from it. */
  masterKey: string;
  claims: Claims;
}

export function createPersonalCard(draft: CardDraft, now: number): PersonalCard {
  return {
    ...draft,
    id: `urn:uuid:${crypto.randomUUID()}`,
    kind: 'personal',
    issuer: SELF_ISSUER,
    issuerName: 'You',
    issuedAt: now,
    masterKey: base64url.encode(crypto.getRandomValues(new Uint8Array(32))),
  };
}

export const personalProvider: CardProvider<PersonalCard> = {
  claims: (card) => card.claims,
  withClaims: (card, claims) => ({ ...card, claims }),
  supportedClaims: (card) => [...Object.keys(card.claims), PPID],
  tokenTypes: () => [JWT_TOKEN_TYPE],
  claimsAt: async (card, origin) => ({
    ...card.claims,
    [PPID]: await sitePpid(card.masterKey, origin),
  }),
  issueToken: async (card, release, { now }) => ({
    token: await signJwt(card.masterKey, release, now()),
    tokenType: release.tokenType,
  }),
};
