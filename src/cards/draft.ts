import {
  claimLabel,
  claimUri,
  isClaimUri,
  PPID,
  standardName,
  type ClaimValue,
} from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { cleanText } from '../core/text.ts';
import { excerpt } from '../core/words.ts';
import type { CardDraft } from './card.ts';

function refuse(message: string): never {
  throw new CardcaseError('bad-request', message);
}

/** No SVG, and nothing that could end a CSS `url("…")`. */
export function isCardImage(image: string): boolean {
  return (
    image.length <= limits.imageChars &&
    /^data:image\/(png|jpeg|gif|webp|bmp);base64,[\w+/=]+$/.test(image)
  );
}

/** It is shown only in an `img`, where SVG runs nothing and loads nothing. */
export function isLogo(image: string): boolean {
  return isCardImage(image.replace(/^data:image\/svg\+xml;/, 'data:image/png;'));
}

/** Nothing if it is empty. */
function cleanValue(value: ClaimValue): ClaimValue | undefined {
  if (typeof value === 'string') return cleanText(value) || undefined;
  const parts = Object.entries(value)
    .map(([part, text]) => [cleanText(part), cleanText(text)] as const)
    .filter(([, text]) => text);
  if (parts.some(([part]) => !part)) refuse('Give each part of a claim a name.');
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

/** Tidies what the user wrote. A claim left empty is a claim that the card does not have. */
export function checkDraft({ color, image, expiresAt, ...draft }: CardDraft): CardDraft {
  const name = cleanText(draft.name) || refuse('Give the card a name.');
  checkCount('A card’s name', name.length, limits.nameChars, 'character');
  if (image !== undefined && !isCardImage(image))
    refuse('The card’s image is too large or not a picture.');

  const claims = Object.entries(draft.claims).flatMap(([typed, written]) => {
    const [uri, value] = [claimUri(typed.trim()), cleanValue(written)];
    if (value === undefined || uri === PPID) return [];
    if (!isClaimUri(uri))
      refuse(`“${excerpt(uri)}” is not a claim URI, such as https://club.example/member.`);
    if (typeof value !== 'string' && standardName(uri))
      refuse(`${claimLabel(uri)} cannot have parts.`);
    const { length } = typeof value === 'string' ? value : Object.entries(value).flat().join('');
    checkCount(`${claimLabel(uri)} on “${name}”`, length, limits.claimChars, 'character');
    return [[uri, value] as const];
  });
  return { name, color, image, expiresAt, claims: Object.fromEntries(claims) };
}
