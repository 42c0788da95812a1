import { whyUnusable, type Unusable } from './card.ts';
import { providerOf, type Card } from './providers/index.ts';
import type { CardRequest } from './request.ts';

export type Mismatch =
  | { reason: Unusable | 'issuer' | 'token-type' }
  /** For a query: the wrong type of credential, no key of its own, an unwanted value, or not valid yet. */
  | { reason: 'type' | 'binding' | 'values' | 'early' }
  | { reason: 'claims'; missing: string[] };

/** In a request, this issuer means "any". */
const ANONYMOUS_ISSUER = 'http://www.w3.org/2005/08/addressing/anonymous';

/** Why the card cannot answer the request, or nothing if it can. */
export function mismatchOf(card: Card, request: CardRequest, now: number): Mismatch | undefined {
  const unusable = whyUnusable(card, now);
  if (unusable) return { reason: unusable };
  const provider = providerOf(card);
  const { issuer = ANONYMOUS_ISSUER, tokenType } = request;
  if (issuer !== ANONYMOUS_ISSUER && issuer !== card.issuer) return { reason: 'issuer' };
  const types = provider.tokenTypes?.(card) ?? [];
  if (!request.withoutToken && !types.some((type) => type === (tokenType ?? type))) {
    return { reason: 'token-type' };
  }
  const supported = new Set(provider.supportedClaims(card));
  const missing = request.requiredClaims.filter((uri) => !supported.has(uri));
  return missing.length > 0 ? { reason: 'claims', missing } : undefined;
}
