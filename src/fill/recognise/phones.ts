/** A phone number may be spread over several fields, and a form may ask for several numbers. */
import { isChoice } from '../field.ts';
import type { PhoneKey, Purpose } from '../purposes.ts';
import { wordsOf } from '../text.ts';
import { tokenOf } from './evidence.ts';
import { WITH } from './read.ts';
import { around, is, isBare, type Slot } from './slot.ts';
import { terms } from './terms.ts';
import { HOME_WORDS, MOBILE_WORDS, WORK_WORDS } from './words/person.ts';

const KINDS: [PhoneKey, RegExp][] = [
  ['mobilePhone', terms(MOBILE_WORDS)],
  ['homePhone', terms(HOME_WORDS)],
  ['workPhone', terms(WORK_WORDS)],
];
const CODE_WORDS = /\b(prefi[xsj]\w*|code)\b/;

function kindOf({ field }: Slot): PhoneKey | undefined {
  const { autocomplete, label, aria, placeholder, nearby, name } = field;
  return [autocomplete, label || aria || placeholder || nearby, name]
    .map(wordsOf)
    .map((words) => KINDS.find(([, pattern]) => pattern.test(words))?.[0])
    .find(Boolean);
}

/** Whether the field right before a phone number is for its calling code. */
function isCallingCode(slot: Slot, slots: Slot[]): boolean {
  const { field } = slot;
  if (is(slot, 'callingCode') || (/^\+\d{1,3}$/.test(field.value) && field.maxLength <= 5))
    return true;
  const words = wordsOf(
    [field.label, field.aria, field.placeholder, field.name, field.id].join(' '),
  );
  if (WITH.test(words)) return false;
  if (is(slot, 'phone') && field.type !== 'tel' && /\+\d/.test(field.aria)) return true;
  if (!is(slot, 'country')) return is(slot, undefined, 'phone') && CODE_WORDS.test(words);
  const hasAnother = slots.some((other) => other !== slot && is(other, 'country'));
  return isChoice(field) ? hasAnother && !tokenOf(field) : CODE_WORDS.test(words);
}

/** The purposes of the boxes that start at `slots[at]` and hold one number between them. */
function partsAt(slots: Slot[], at: number): Purpose[] {
  const [first, second, third] = slots.slice(at, at + 3);
  if (!first) return [];
  const isPart = (slot: Slot | undefined): boolean => is(slot, 'phone', 'number') || isBare(slot);
  const isShort = (slot: Slot | undefined, most: number): boolean => {
    const { maxLength = Infinity, placeholder = '' } = slot?.field ?? {};
    return maxLength <= most || new RegExp(`^[\\dx]{2,${most}}$`, 'i').test(placeholder);
  };
  if (isPart(third) && tokenOf(second?.field ?? first.field) === 'tel-local-prefix')
    return ['areaCode', 'localPhoneStart', 'localPhoneEnd'];
  // `tel1`, `tel2` and `tel3` under one caption.
  const isNumbered = [first, second, third].every(
    (slot, place) =>
      is(slot, 'phone') &&
      slot?.field.name.replace(/\W+$/, '').endsWith(String(place + 1)) &&
      (place === 0 || !(slot.field.label || slot.field.nearby || slot.field.aria)),
  );
  if (isNumbered) return ['areaCode', 'localPhoneStart', 'localPhoneEnd'];
  const startsShort = is(first, 'areaCode') || isShort(first, 5);
  if (startsShort && isPart(second) && isShort(second, 5) && isPart(third) && isShort(third, 5))
    return ['areaCode', 'localPhoneStart', 'localPhoneEnd'];
  if (startsShort && isPart(second)) return ['areaCode', 'localPhone'];
  // With no box beside it for the rest, a field holds the whole number, whatever it is called.
  if (is(first, 'areaCode'))
    return [isChoice(first.field) || isShort(first, 5) ? 'areaCode' : 'phone'];
  return [tokenOf(first.field)?.startsWith('tel-') ? 'nationalPhone' : 'phone'];
}

export function settlePhones(slots: Slot[]): void {
  slots.forEach((slot, at) => {
    const next = slots[at + 1];
    if (
      is(next, 'phone', 'areaCode') &&
      slot.purpose === 'unknown' &&
      isCallingCode(slot, around(slots, at, 15))
    )
      slot.sense = 'callingCode';
    if (
      next &&
      is(slot, 'callingCode') &&
      (is(next, 'number') ||
        (isBare(next) && next.field.type === 'tel') ||
        (is(next, 'callingCode') && !isChoice(next.field) && !is(slots[at + 2], 'phone')))
    )
      next.sense = 'phone';
  });
  const numbers: Slot[][] = [];
  slots.forEach((slot, at) => {
    if (is(slot, 'callingCode')) slot.purpose = 'callingCode';
    if (!is(slot, 'phone', 'areaCode') || slot.purpose !== 'unknown') return;
    const code = [slots[at - 1], slots[at + 1]].find((one) => is(one, 'callingCode'));
    const parts = partsAt(slots, at);
    const boxes = slots.slice(at, at + parts.length);
    boxes.forEach((box, index) => (box.purpose = parts[index] ?? 'phone'));
    if (code && parts[0] === 'phone') slot.purpose = 'nationalPhone';
    numbers.push(code ? [...boxes, code] : boxes);
  });
  for (const boxes of numbers) {
    const phone = boxes.map(kindOf).find(Boolean);
    if (phone) for (const box of boxes) Object.assign(box, { phone });
  }
}
