import { isExpired } from './card.ts';
import { providerOf, type Card } from './providers/index.ts';
import type { CardRequest } from './request.ts';

export type Mismatch =
  | { reason: 'expired' }
  | { reason: 'issuer' }
  | { reason: 'token-type' }
  | { reason: 'claims'; missing: string[] };

/** In a request, this issuer means "any". */
const ANONYMOUS_ISSUER = 'http://www.w3.org/2005/08/addressing/anonymous';

/** Why the card cannot answer the request, or nothing if it can. */
export function mismatchOf(card: Card, request: CardRequest, now: number): Mismatch | undefined {
  if (isExpired(card, now)) return { reason: 'expired' };
  const provider = providerOf(card);
  const { issuer = ANONYMOUS_ISSUER, tokenType } = request;
  if (issuer !== ANONYMOUS_ISSUER && issuer !== card.issuer) return { reason: 'issuer' };
  if (tokenType && !provider.tokenTypes(card).includes(tokenType)) return { reason: 'token-type' };
  const supported = new Set(provider.supportedClaims(card));
  const missing = request.requiredClaims.filter((uri) => !supported.has(uri));
  return missing.length > 0 ? { reason: 'claims', missing } : undefined;
}
