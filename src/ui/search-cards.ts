import type { CardView } from '../cards/card.ts';
import { claimText } from '../core/claims.ts';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Every word must be in the card's name, issuer or values, whatever its case and accents. */
export function matcherFor(query: string): (card: CardView) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return ({ name, issuerName, claims }) => {
    const values = Object.entries(claims).map(([uri, value]) => claimText(uri, value));
    const text = fold([name, issuerName, ...values].join('\n'));
    return words.every((word) => text.includes(word));
  };
}
