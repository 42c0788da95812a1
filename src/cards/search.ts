import { claimText } from '../core/claims.ts';
import type { Entry } from './entry.ts';
import { providerOf } from './providers/index.ts';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Every word must be in the card's name, issuer or values, whatever its case and accents. */
export function searchCards(entries: Entry[], query: string): Entry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter(({ card }) => {
    const values = Object.entries(providerOf(card).claims(card)).map(([uri, value]) =>
      claimText(uri, value),
    );
    const text = fold([card.name, card.issuerName, ...values].join('\n'));
    return words.every((word) => text.includes(word));
  });
}
