import * as v from 'valibot';
import { when } from '../core/words.ts';
import type { CardProvider } from '../cards/provider.ts';
import { openIdCardSchema, type OpenIdCard } from './card.ts';
import { holderValues, linesOf, uriOf, type Line } from './claims.ts';

function valuesOf(card: OpenIdCard): Line[] {
  return linesOf(card, holderValues(card.claims));
}

function notesOn({
  credentialIssuer,
  deferred,
  claims,
  checkedAt,
  copies,
  copiesUsed,
}: OpenIdCard): string[] {
  if (deferred) return [`${credentialIssuer} has not made this card yet.`];
  const unchecked = claims.status
    ? 'Its status has not been checked.'
    : 'Its issuer has no way to revoke it.';
  return [
    `From ${credentialIssuer}. Its signature was checked when it was issued.`,
    checkedAt ? `Its status was checked on ${when(checkedAt)}.` : unchecked,
    copies.length > 1
      ? `Each site gets a copy of its own. ${copies.length - copiesUsed} of ${copies.length} are unused.`
      : 'It has one copy, so sites that compare notes can tell that it is the same card.',
  ];
}

/** It makes no token from a list of claims: `presentation/` answers queries with it. */
export const openIdProvider: CardProvider<OpenIdCard> = {
  parse(stored) {
    const parsed = v.safeParse(openIdCardSchema, stored);
    return parsed.success ? parsed.output : undefined;
  },
  secrets({ id, deferred, copies }) {
    const keys = deferred?.keys.map(({ d }) => d) ?? [];
    const secrets = [...keys, ...copies.map(({ key, token }) => key?.d ?? token)];
    return secrets.length > 0 ? secrets : [id];
  },
  whyOneDevice({ deferred, copies }) {
    if (deferred) return 'Its issuer has not made it yet, and gives it to one device only.';
    if (copies.length < 2) return undefined;
    return 'Each site gets a copy of its own, and two devices could give two sites the same one.';
  },
  cachedMembers: ['checkedAt', 'problem', 'copiesUsed'],
  claims: (card) => Object.fromEntries(valuesOf(card).map(({ uri, text }) => [uri, text])),
  supportedClaims: (card) => holderValues(card.claims).map(({ path }) => uriOf(path)),
  details: (card) => ({ values: valuesOf(card), notes: notesOn(card), problem: card.problem }),
  refresh: async (card, environment) => (await import('./refresh.ts')).refresh(card, environment),
};
