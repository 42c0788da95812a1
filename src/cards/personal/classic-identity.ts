import { personalPpid, seedOf } from '../../core/saml/identity.ts';

/**
 * Always CardSpace's rule for a site with no certificate. A certificate here is only a page's word,
 * and a user's identity must not change on the day that the site shows one, or a new one.
 */
export function siteSeed(origin: string): Uint8Array {
  return seedOf(new URL(origin).hostname);
}

export function classicPpid(
  { id, cardId = id }: { id: string; cardId?: string },
  origin: string,
): string {
  return personalPpid(cardId, siteSeed(origin));
}
