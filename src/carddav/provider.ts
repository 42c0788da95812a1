import { base64url } from 'jose';
import type { Subject } from '../cards/card.ts';
import {
  SELF_ISSUED_TYPES,
  selfIssuedClaims,
  selfIssuedToken,
  type Self,
} from '../cards/personal/tokens.ts';
import type { CardProvider } from '../cards/provider.ts';
import { utf8 } from '../core/bytes.ts';
import { PPID, RESOURCE_UDR, type Claims } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { onOriginOf } from '../core/urls.ts';
import { SUBJECTS, uriCardSchema, type SubjectCopies, type UriCard } from './card.ts';
import { modelOf, withStructured } from './model.ts';
import { identityAddress, withSpellings } from './spelling.ts';
import * as v from 'valibot';

/** A link into a file would give away everyone in it. */
export function claimsOf(card: UriCard, { uri, claims }: Subject): Claims {
  const link = card.shape !== 'file' && { [RESOURCE_UDR]: onOriginOf(card.uri, uri) };
  return { ...withStructured(claims), ...link };
}

/** Each subject is a different person to sites. This must never change. */
async function selfOf(card: UriCard, subject: Subject): Promise<Self> {
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const secret = new Uint8Array(base64url.decode(card.masterKey));
  const key = await crypto.subtle.importKey('raw', secret, hmac, false, ['sign']);
  const address = identityAddress(card, subject.uri);
  const own = new Uint8Array(await crypto.subtle.sign(hmac, key, utf8(address)));
  return {
    id: `${card.id} ${address}`,
    masterKey: base64url.encode(own),
    claims: claimsOf(card, subject),
  };
}

export const uriProvider: CardProvider<UriCard> = {
  parse(stored) {
    const parsed = v.safeParse(uriCardSchema, stored);
    return parsed.success ? parsed.output : undefined;
  },
  secrets: ({ masterKey }) => [masterKey],
  withIdentitiesOf: (own, later) => ({
    ...later,
    spellings: own.spellings ?? later.spellings,
    memberOrigin: own.memberOrigin ?? later.memberOrigin,
  }),
  cachedMembers: [
    ...['subject', 'subjectCount', 'supported', 'writable', 'hold'],
    ...['fetchedAt', 'problem', 'skipped', 'unreadable', 'incomplete'],
  ],
  annex: {
    collection: SUBJECTS,
    fold: (card, copies) => withSpellings(card, (copies as SubjectCopies).subjects),
  },
  // Whoever was last picked from an address book is not the card's holder, so apps get nothing of them.
  claims: ({ shape, subject }) => (shape === 'contact' && subject ? subject.claims : {}),
  supportedClaims: ({ supported }) => [...supported, PPID],
  context: ({
    uri,
    shape,
    writable,
    subject,
    subjectCount,
    fetchedAt,
    problem,
    skipped,
    unreadable,
    incomplete,
    login,
  }) => ({
    ...{ uri, subject, fetchedAt, problem, skipped, unreadable, incomplete },
    model: modelOf(writable),
    subjectCount: shape === 'contact' ? undefined : subjectCount,
    username: login?.username ?? '',
  }),
  tokenTypes: () => SELF_ISSUED_TYPES,
  claimsAt: async (card, site, wanted) =>
    card.subject ? selfIssuedClaims(await selfOf(card, card.subject), site, wanted) : {},
  async issueToken(card, release, environment) {
    if (!card.subject) throw new CardcaseError('bad-request', 'Pick a contact first.');
    return selfIssuedToken(await selfOf(card, card.subject), release, environment);
  },
};
