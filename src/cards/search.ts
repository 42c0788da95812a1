import { claimText } from '../core/claims.ts';
import type { Entry } from './entry.ts';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Every word must be in one of the texts, whatever its case and accents. */
export function matcherFor(query: string): (texts: string[]) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return (texts) => {
    const text = words.length > 0 ? fold(texts.join('\n')) : '';
    return words.every((word) => text.includes(word));
  };
}

/** By name, issuer and values. */
export function searchCards(entries: Entry[], query: string): Entry[] {
  if (!query.trim()) return entries;
  const matches = matcherFor(query);
  return entries.filter(({ card, provider }) => {
    const values = Object.entries(provider.claims(card)).map(([uri, value]) =>
      claimText(uri, value),
    );
    return matches([card.name, card.issuerName, ...values]);
  });
}
