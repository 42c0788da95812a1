import { claimLabel, isClaimUri, PPID } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { cleanText } from '../core/text.ts';
import { excerpt } from '../core/words.ts';
import type { CardDraft } from './card.ts';

/** Tidies what the user wrote. A claim left empty is a claim that the card does not have. */
export function checkDraft(draft: CardDraft): CardDraft {
  const name = cleanText(draft.name);
  if (!name) throw new CardcaseError('bad-request', 'Give the card a name.');
  checkCount('A card’s name', name.length, limits.nameChars, 'character');

  const claims = Object.entries(draft.claims)
    .map(([uri, value]) => [uri, cleanText(value)] as const)
    .filter(([uri, value]) => value && uri !== PPID);
  for (const [uri, value] of claims) {
    if (!isClaimUri(uri)) {
      throw new CardcaseError('bad-request', `“${excerpt(uri)}” is not a claim URI.`);
    }
    checkCount(`${claimLabel(uri)} on “${name}”`, value.length, limits.claimChars, 'character');
  }
  return { ...draft, name, claims: Object.fromEntries(claims) };
}
