import { base64url } from 'jose';
import * as v from 'valibot';
import {
  ID_TOKEN_TYPE,
  JWT_TOKEN_TYPE,
  PPID,
  SELF_ISSUER,
  type Claims,
} from '../../../core/claims.ts';
import type { CardBase, CardDraft } from '../../card.ts';
import type { CardProvider } from '../../provider.ts';
import { cardBaseEntries, claimsSchema } from '../../schemas.ts';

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

const schema = v.object({
  ...cardBaseEntries,
  kind: v.literal('personal'),
  issuer: v.literal(SELF_ISSUER),
  masterKey: v.pipe(v.string(), v.regex(/^[\w-]{43}$/)),
  claims: claimsSchema,
});

export const personalProvider: CardProvider<PersonalCard> = {
  parse(stored) {
    const parsed = v.safeParse(schema, stored);
    return parsed.success ? parsed.output : undefined;
  },
  claims: (card) => card.claims,
  supportedClaims: (card) => [...Object.keys(card.claims), PPID],
  withContent: (card, content) => ({ ...card, ...content }),
  duplicate: ({ claims, expiresAt }, face, now) =>
    createPersonalCard({ ...face, claims, expiresAt }, now),
  tokenTypes: () => [JWT_TOKEN_TYPE, ID_TOKEN_TYPE],
  claimsAt: async ({ claims, masterKey }, origin, wanted) =>
    wanted.includes(PPID)
      ? { ...claims, [PPID]: await (await import('./site-keys.ts')).sitePpid(masterKey, origin) }
      : claims,
  issueToken: async (card, release, { now }) => ({
    token: await (await import('./jwt.ts')).signJwt(card.masterKey, release, now()),
    tokenType: release.tokenType,
  }),
};
