import type { Claims } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { pick } from '../core/records.ts';
import { withAccess } from './accessed.ts';
import type { Token } from './card.ts';
import { mismatchOf } from './matching.ts';
import type { Environment } from './provider.ts';
import { providerOf, type Card } from './providers/index.ts';
import type { Registry } from './registry.ts';
import type { CardRequest } from './request.ts';
import type { OpenIdRequest } from '../formats/openid/request.ts';

/** A request, and the relying party that the browser says made it. */
export interface Asking {
  origin: string;
  /** The origin in the address bar, if the request is from a frame of another origin. */
  embeddedIn?: string;
  request: CardRequest;
  /** Set when the user is filling a form: for each of its fields, the claims that fit, best first. */
  fill?: string[][];
  /** Set when a verifier asks in OpenID's terms. With a `query`, `request` names no claims. */
  openId?: OpenIdRequest;
  /** The origin of the page whose link this came from, if that is not the origin that is answered. */
  linkedFrom?: string;
  /** Why a request that came by a link cannot be answered. */
  problem?: string;
}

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
  card: Card,
  { origin, request, fill }: Asking,
): Promise<Claims> {
  const asked = [...request.requiredClaims, ...request.optionalClaims];
  const provider = providerOf(card);
  const values = (await provider.claimsAt?.(card, origin, asked)) ?? provider.claims(card);
  return pick(
    values,
    fill?.flatMap((fitting) => fitting.find((uri) => uri in values) ?? []) ?? asked,
  );
}

export interface Decision {
  cardId: string;
  /** The values that the user saw and agreed to. */
  claims: Claims;
  /** True if the policy decided, and not the user. */
  silent?: boolean;
}

/** Releases exactly the agreed values, or refuses if they are out of date. It is recorded first. */
export async function release(
  registry: Registry,
  asking: Asking,
  { cardId, claims, silent }: Decision,
  environment: Environment,
): Promise<Token | { values: Claims }> {
  const { origin, request, fill, openId } = asking;
  const { card } = await registry.get(cardId);
  const now = environment.now();
  const mismatch = mismatchOf(card, request, now);
  if (mismatch?.reason === 'expired')
    throw new CardcaseError('not-allowed', 'This card has expired.');
  const offered = await offeredClaims(card, asking);
  const agreed = Object.keys(claims);
  const current =
    !mismatch &&
    request.requiredClaims.every((uri) => uri in claims) &&
    agreed.every((uri) => JSON.stringify(offered[uri]) === JSON.stringify(claims[uri]));
  if (!current) {
    throw new CardcaseError('conflict', 'The card has just changed. Check it and send it again.');
  }

  const provider = providerOf(card);
  const { nonce, privacyVersion, tokenType = provider.tokenTypes?.(card)[0] ?? '' } = request;
  const terms = { origin, claims, tokenType, nonce, audience: openId?.audience };
  const token = fill ? undefined : await provider.issueToken?.(card, terms, environment);
  const released = token ?? { values: claims };
  const declined = Object.keys(offered).filter((uri) => !agreed.includes(uri));
  const consent = (silent ?? fill) ? undefined : { agreed, declined, privacyVersion };
  await registry.updateOne(cardId, (entry) => withAccess(entry, { origin }, agreed, now, consent));
  return released;
}
