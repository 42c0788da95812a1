import { webUrl } from '../core/urls.ts';
import type { ClaimsAsking } from './asking.ts';
import { whyUnusable, type Unusable } from './card.ts';
import type { Provided } from './providers.ts';
import type { CardRequest } from './request.ts';

export type Mismatch =
  | { reason: Unusable | 'issuer' | 'token-type' | 'no-certificate' | 'no-values' }
  /** For a query: the wrong type of credential, no key of its own, an unwanted value, or not valid yet. */
  | { reason: 'type' | 'binding' | 'values' | 'early' }
  | { reason: 'claims'; missing: string[] };

/** In a request, this issuer means "any". */
const ANONYMOUS_ISSUER = 'http://www.w3.org/2005/08/addressing/anonymous';

function isSameUri(a: string, b: string): boolean {
  return (webUrl(a)?.href ?? a) === (webUrl(b)?.href ?? b);
}

export function tokenTypeFor(
  { card, provider }: Provided,
  { tokenType, preferredTokenTypes: preferred }: CardRequest,
): string {
  const types = provider.tokenTypes?.(card) ?? [];
  return tokenType ?? types.find((type) => preferred?.includes(type)) ?? types[0] ?? '';
}

/** Why the card cannot answer the request, or nothing if it can. */
export function mismatchOf(
  { card, provider }: Provided,
  { origin, request, encryption }: ClaimsAsking,
  now: number,
): Mismatch | undefined {
  const unusable = whyUnusable(card, now);
  if (unusable) return { reason: unusable };
  const { issuer = ANONYMOUS_ISSUER, tokenType } = request;
  if (issuer !== ANONYMOUS_ISSUER && !isSameUri(issuer, card.issuer)) return { reason: 'issuer' };
  const types = provider.tokenTypes?.(card) ?? [];
  if (!request.withoutToken && !types.some((type) => type === (tokenType ?? type))) {
    return { reason: 'token-type' };
  }
  if (request.withoutToken && provider.remoteClaims) return { reason: 'no-values' };
  const certified = origin.startsWith('https:') || encryption?.certificate !== undefined;
  if (provider.needsCertificate?.(card) && !certified) return { reason: 'no-certificate' };
  const supported = new Set(provider.supportedClaims(card));
  const missing = request.requiredClaims.filter((uri) => !supported.has(uri));
  return missing.length > 0 ? { reason: 'claims', missing } : undefined;
}
