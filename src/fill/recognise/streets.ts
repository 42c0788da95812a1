/** An address has one street. Which field takes it, and with or without the house number? */
import { captionOf } from '../field.ts';
import { wordsOf } from '../text.ts';
import { mainPartOf, mentions, type Sense } from './read.ts';
import { around, is, isBare, scoreOf, type Slot } from './slot.ts';

export const STREETS: Sense[] = ['streetAndNumber', 'line1', 'street', 'address'];

function strength(slot: Slot): number {
  const particular = scoreOf(slot, 'streetAndNumber', 'line1', 'street');
  return (
    (particular >= 2 ? 4 : 0) +
    Math.min(scoreOf(slot, slot.sense ?? 'address'), 3) -
    (slot.field.locked ? 5 : 0) -
    (scoreOf(slot, 'search') > 0 ? 4 : 0)
  );
}

/** One caption, such as "Street / No.", may stand before two boxes. */
function sharesCaption({ field }: Slot, next: Slot | undefined): boolean {
  if (next?.purpose !== 'unknown' || next.field.type !== 'text') return false;
  const { label, aria, placeholder, nearby } = next.field;
  return isBare(next)
    ? !(label || aria || placeholder || nearby)
    : label !== '' && label === field.label && scoreOf(next, next.sense ?? 'other') <= 3;
}

/** A bare "No." is the house's number only next to its street. Sites keep it as the second line. */
function isNumberBeside(slot: Slot): boolean {
  const { label, aria, placeholder, nearby } = slot.field;
  const caption = label || aria || placeholder || nearby;
  if (slot.purpose !== 'unknown') return false;
  if (wordsOf(mainPartOf(caption)).split(' ').length > 2) return false;
  return is(slot, 'number') || (is(slot, 'line2') && scoreOf(slot, 'number', 'houseNumber') >= 2);
}

/** `slots` is one part of a form. */
export function settleStreets(slots: Slot[]): void {
  const candidates = slots.filter((slot) => is(slot, ...STREETS));
  const best = Math.max(...candidates.map(strength));
  const street = candidates.find((slot) => strength(slot) === best);
  if (!street) {
    for (const slot of slots) {
      if (is(slot, 'houseNumber') && scoreOf(slot, 'houseNumber') > 2) slot.purpose = 'houseNumber';
      if (is(slot, 'line2')) slot.purpose = 'line2';
    }
    return;
  }
  const at = slots.indexOf(street);
  const near = around(slots, at, 2);
  const next = slots[at + 1];
  const isSecondBox = is(street, 'streetAndNumber') && sharesCaption(street, next);
  const number =
    slots.find((slot) => is(slot, 'houseNumber')) ??
    near.find((slot) => isNumberBeside(slot)) ??
    (isSecondBox ? next : undefined);
  const second =
    [
      ...slots.filter((slot) => is(slot, 'line2')),
      ...slots.filter((slot) => is(slot, 'flat')),
    ].find((slot) => slot !== number) ??
    (next && is(next, 'address') && !next.field.label && !next.field.aria ? next : undefined);
  if (number) number.purpose = 'houseNumber';
  if (second) second.purpose = 'line2';
  street.purpose = number ? 'streetName' : second ? 'line1' : 'wholeStreet';
}

/** A postal code may be in two boxes, as in Japan, Portugal and ZIP+4. */
export function settlePostalCodes(slots: Slot[]): void {
  slots.forEach((slot, at) => {
    const next = slots[at + 1];
    if (!next || !is(slot, 'postalCode') || slot.purpose !== 'unknown') return;
    if (sharesCaption(slot, next) && mentions(captionOf(slot.field), 'city')) next.sense = 'city';
    const isShort = slot.field.maxLength <= 5 && next.field.maxLength <= 4;
    const isRest =
      is(next, 'postalCode') ||
      (is(next, undefined) && next.purpose === 'unknown' && !next.field.label);
    if (!isShort || !isRest) return;
    [slot.purpose, next.purpose] = ['postalCodeStart', 'postalCodeEnd'];
    slot.room = next.room = slot.field.maxLength + next.field.maxLength;
  });
}
