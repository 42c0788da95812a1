import type { Claims } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { pick } from '../core/records.ts';
import { accessAt, withAccess, withChangedAccess } from './accessed.ts';
import type { ClaimsAsking } from './asking.ts';
import type { Token } from './card.ts';
import type { Entry } from './entry.ts';
import { mismatchOf, tokenTypeFor } from './matching.ts';
import type { Environment } from './provider.ts';
import type { Provided } from './providers.ts';
import type { Registry } from './registry.ts';
import { untickedAt, withUnticked } from './unticked.ts';

/** What the page gets: a token, a form's bare values, or a verifier's answer. */
export type Released =
  | Token
  | { values: Claims }
  | { protocol: string; data: object }
  /** For a link: Cardcase has dealt with it. */
  | { handled: true }
  /** Nothing from Cardcase: the request goes on to the browser. */
  | { passed: true };

/** The card's values for the claims that were asked for, in the order asked. */
export async function offeredClaims(
  provided: Provided,
  { origin, request }: ClaimsAsking,
): Promise<Claims> {
  const asked = [...request.requiredClaims, ...request.optionalClaims];
  const { card, provider } = provided;
  const site = { origin, tokenType: tokenTypeFor(provided, request) };
  const values = (await provider.claimsAt?.(card, site, asked)) ?? provider.claims(card);
  return pick(values, asked);
}

export interface Decision {
  cardId: string;
  /** The values that the user saw and agreed to. */
  claims: Claims;
  /** True if the policy decided, and not the user. */
  silent?: boolean;
  /** From the card's token service, for these claims. The user has seen what it says is inside. */
  retrieved?: Token;
}

/** The entries that change when a release is recorded. */
function recorded(
  entries: Entry[],
  { origin, request }: ClaimsAsking,
  { cardId, claims, silent }: Decision,
  offered: Claims,
  now: number,
): Entry[] {
  const agreed = Object.keys(claims);
  const ticked = silent ? [] : agreed.filter((uri) => !request.requiredClaims.includes(uri));
  const declined = silent ? [] : Object.keys(offered).filter((uri) => !agreed.includes(uri));
  const { privacyVersion } = request;
  const consent =
    (silent ?? request.withoutToken) ? undefined : { agreed, declined, privacyVersion };
  const untickedOf = untickedAt(entries, origin);
  return entries.flatMap((entry) => {
    const changed = withUnticked(entry, origin, declined);
    if (entry.id !== cardId) return changed === entry ? [] : changed;
    const unticked = [...new Set([...untickedOf(entry), ...declined])].filter(
      (uri) => !ticked.includes(uri),
    );
    const sent = withAccess(changed, { origin }, agreed, now, consent);
    // Agreeing to fill a form is kept apart, since it gives the site no right to a token.
    const before = accessAt(entry, origin)?.filled;
    const filled =
      request.withoutToken && !silent ? [...new Set([...agreed, ...(before ?? [])])] : before;
    return withChangedAccess(sent, origin, { unticked, filled });
  });
}

/**
 * Releases exactly the agreed values, or refuses if they are out of date. It is recorded first,
 * unless it is in a private window.
 */
export async function release(
  registry: Registry,
  asking: ClaimsAsking,
  decision: Decision,
  environment: Environment,
): Promise<Token | { values: Claims }> {
  const { origin, request, page, encryption } = asking;
  const { cardId, claims, retrieved } = decision;
  const entry = await registry.get(cardId);
  const { card, provider } = entry;
  const now = environment.now();
  const mismatch = mismatchOf(entry, asking, now);
  if (mismatch?.reason === 'expired')
    throw new CardcaseError('not-allowed', 'This card has expired.');
  const offered = await offeredClaims(entry, asking);
  const agreed = Object.keys(claims);
  const current =
    !mismatch &&
    request.requiredClaims.every((uri) => uri in claims) &&
    agreed.every((uri) => JSON.stringify(offered[uri]) === JSON.stringify(claims[uri]));
  if (!current) {
    throw new CardcaseError('conflict', 'The card has just changed. Check it and send it again.');
  }

  if (provider.remoteClaims && !retrieved)
    throw new CardcaseError('conflict', 'Retrieve the token from the card’s issuer first.');
  const { nonce } = request;
  const terms = {
    ...{ origin, page, claims, nonce, tokenType: tokenTypeFor(entry, request) },
    ...{ audience: request.audience, certificate: encryption?.certificate },
  };
  const token = request.withoutToken
    ? undefined
    : (retrieved ?? (await provider.issueToken?.(card, terms, environment)));
  if (!asking.isPrivate)
    await registry.update((entries) => recorded(entries, asking, decision, offered, now));
  return token ?? { values: claims };
}
