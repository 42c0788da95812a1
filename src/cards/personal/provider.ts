import { base64url } from 'jose';
import * as v from 'valibot';
import { PPID, SELF_ISSUER, type Claims } from '../../core/claims.ts';
import type { CardBase, CardDraft } from '../card.ts';
import type { CardProvider } from '../provider.ts';
import { cardBaseEntries, claimsSchema, masterKeySchema } from '../schemas.ts';
import { randomBytes } from '../../core/bytes.ts';
import { SELF_ISSUED_TYPES, selfIssuedClaims, selfIssuedToken } from './tokens.ts';

/** A card that the user issues, holding its own values. */
export interface PersonalCard extends CardBase {
  kind: 'personal';
  /** 32 random bytes in base64url. Each site's key comes from it. */
  masterKey: string;
  /** Its id in a .crds file, if that is not `id`. */
  cardId?: string;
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
    masterKey: base64url.encode(randomBytes(32)),
  };
}

const schema = v.object({
  ...cardBaseEntries,
  kind: v.literal('personal'),
  issuer: v.literal(SELF_ISSUER),
  masterKey: masterKeySchema,
  cardId: v.optional(v.string()),
  claims: claimsSchema,
});

export const personalProvider: CardProvider<PersonalCard> = {
  parse(stored) {
    const parsed = v.safeParse(schema, stored);
    return parsed.success ? parsed.output : undefined;
  },
  secrets: ({ masterKey }) => [masterKey],
  claims: (card) => card.claims,
  supportedClaims: (card) => [...Object.keys(card.claims), PPID],
  withContent: (card, content) => ({ ...card, ...content }),
  duplicate: ({ claims, expiresAt }, face, now) =>
    createPersonalCard({ ...face, claims, expiresAt }, now),
  tokenTypes: () => SELF_ISSUED_TYPES,
  claimsAt: selfIssuedClaims,
  issueToken: selfIssuedToken,
};
