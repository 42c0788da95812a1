import type { Claims } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import type { CardView, Token } from './card.ts';
import { mismatchOf, type Mismatch } from './matching.ts';
import type { Environment } from './provider.ts';
import { providerOf, type Card } from './providers/index.ts';
import { createPersonalCard } from './providers/personal/provider.ts';
import { viewOf, type Entry } from './registry.ts';
import type { CardRequest } from './request.ts';

/** A request, and the relying party that the browser says made it. */
export interface Asking {
  origin: string;
  request: CardRequest;
}

/** What the selector shows of each card. */
export interface Choices {
  matching: { card: CardView; offered: Claims }[];
  others: { card: CardView; mismatch: Mismatch }[];
  /** Whether a personal card made now could answer the request. */
  personalCardsFit: boolean;
}

/** The card's values for the claims that were asked for, in the order asked. */
async function offeredClaims(card: Card, { origin, request }: Asking): Promise<Claims> {
  const values = await providerOf(card).claimsAt(card, origin);
  return Object.fromEntries(
    [...request.requiredClaims, ...request.optionalClaims].flatMap((uri) =>
      values[uri] === undefined ? [] : [[uri, values[uri]]],
    ),
  );
}

export async function choicesFor(entries: Entry[], asking: Asking): Promise<Choices> {
  const blank = createPersonalCard({ name: '', color: '', claims: {} }, 0);
  const personalCardsFit = !mismatchOf(blank, { ...asking.request, requiredClaims: [] });
  const choices: Choices = { matching: [], others: [], personalCardsFit };
  for (const entry of entries) {
    const card = viewOf(entry);
    const mismatch = mismatchOf(entry.card, asking.request);
    if (mismatch) choices.others.push({ card, mismatch });
    else choices.matching.push({ card, offered: await offeredClaims(entry.card, asking) });
  }
  return choices;
}

/** Issues a token for exactly the values that the user saw, or refuses if they are out of date. */
export async function release(
  card: Card,
  asking: Asking,
  agreed: Claims,
  environment: Environment,
): Promise<Token> {
  const { origin, request } = asking;
  const offered = await offeredClaims(card, asking);
  const current =
    !mismatchOf(card, request) &&
    request.requiredClaims.every((uri) => uri in agreed) &&
    Object.entries(agreed).every(([uri, value]) => offered[uri] === value);
  if (!current) {
    throw new CardcaseError('conflict', 'The card has just changed. Check it and send it again.');
  }
  const provider = providerOf(card);
  const tokenType = request.tokenType ?? provider.tokenTypes(card)[0];
  return provider.issueToken(
    card,
    { origin, claims: agreed, tokenType, nonce: request.nonce },
    environment,
  );
}
