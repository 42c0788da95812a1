import type { Claims } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { pick } from '../core/records.ts';
import { accessAt, withAccess } from './accessed.ts';
import type { CardView, Token } from './card.ts';
import { viewOf, type Entry } from './entry.ts';
import { mismatchOf, type Mismatch } from './matching.ts';
import type { Environment } from './provider.ts';
import { providerOf, type Card } from './providers/index.ts';
import { createPersonalCard } from './providers/personal/provider.ts';
import type { Registry } from './registry.ts';
import type { CardRequest } from './request.ts';

/** A request, and the relying party that the browser says made it. */
export interface Asking {
  origin: string;
  /** The origin in the address bar, if the request is from a frame of another origin. */
  embeddedIn?: string;
  request: CardRequest;
  /** Set when the user is filling a form: for each of its fields, the claims that fit, best first. */
  fill?: string[][];
}

/** What the page gets: a token, or for a form the bare values. */
export type Released = Token | { values: Claims };

/** What the selector shows of each card. */
export interface Choices {
  /** The card last used at this site comes first. */
  matching: { card: CardView; offered: Claims; usedAt?: number }[];
  others: { card: CardView; mismatch: Mismatch }[];
  /** Whether a personal card made now could answer the request. */
  personalCardsFit: boolean;
  firstVisit: boolean;
}

/** The card's values for the claims that were asked for, in the order asked. */
export async function offeredClaims(
  card: Card,
  { origin, request, fill }: Asking,
): Promise<Claims> {
  const asked = [...request.requiredClaims, ...request.optionalClaims];
  const values = await providerOf(card).claimsAt(card, origin, asked);
  return pick(
    values,
    fill?.flatMap((fitting) => fitting.find((uri) => uri in values) ?? []) ?? asked,
  );
}

export async function choicesFor(entries: Entry[], asking: Asking, now: number): Promise<Choices> {
  const { origin, request, fill } = asking;
  const blank = createPersonalCard({ name: '', color: '', claims: {} }, now);
  const choices: Choices = {
    matching: [],
    others: [],
    personalCardsFit: !mismatchOf(blank, { ...request, requiredClaims: [] }, now),
    firstVisit: !entries.some((entry) => accessAt(entry, origin)),
  };
  for (const entry of entries) {
    const card = viewOf(entry, now);
    const mismatch = mismatchOf(entry.card, request, now);
    const offered = mismatch ? {} : await offeredClaims(entry.card, asking);
    if (mismatch) choices.others.push({ card, mismatch });
    else if (fill && Object.keys(offered).length === 0) {
      choices.others.push({
        card,
        mismatch: { reason: 'claims', missing: request.optionalClaims },
      });
    } else choices.matching.push({ card, offered, usedAt: accessAt(entry, origin)?.latestAt });
  }
  choices.matching.sort((a, b) => (b.usedAt ?? 0) - (a.usedAt ?? 0));
  return choices;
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
): Promise<Released> {
  const { origin, request, fill } = asking;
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
  const { nonce, privacyVersion, tokenType = provider.tokenTypes(card)[0] } = request;
  const released = fill
    ? { values: claims }
    : await provider.issueToken(card, { origin, claims, tokenType, nonce }, environment);
  const declined = Object.keys(offered).filter((uri) => !agreed.includes(uri));
  const consent = (silent ?? fill) ? undefined : { agreed, declined, privacyVersion };
  await registry.updateOne(cardId, (entry) => withAccess(entry, origin, agreed, now, consent));
  return released;
}
