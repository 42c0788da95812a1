/** What an address lacks may be in a field that says too little on its own. */
import type { Sense } from './read.ts';
import { is, isBare, scoreOf, type Slot } from './slot.ts';
import { STREETS } from './streets.ts';

const SHORTEST_PHONE = 10;

/** `slots` is one part of a form. */
export function fillGaps(slots: Slot[]): void {
  const has = (...senses: Sense[]): boolean => slots.some((slot) => is(slot, ...senses));
  const isAddress = has(...STREETS, 'postalCode');
  const offer = (sense: Sense, slot: Slot | undefined): void => {
    if (slot?.purpose === 'unknown' && !has(sense)) slot.sense = sense;
  };

  offer(
    'city',
    slots.find((slot) => is(slot, 'suburb')),
  );
  if (isAddress)
    offer(
      'city',
      slots.find((slot) => is(slot, 'whereabouts')),
    );

  // `billing_address_name` may be the address's nickname, but not if nothing else takes a name.
  if (isAddress && !has('givenName', 'surname'))
    offer(
      'fullName',
      slots.find((slot) => is(slot, 'other') && scoreOf(slot, 'name') >= 3),
    );

  // Where nothing else takes the street, a field that may be a second line or the street is that.
  if (!has(...STREETS))
    offer(
      'address',
      slots.find(
        (slot) =>
          is(slot, 'line2', 'placePart') &&
          scoreOf(slot, 'streetAndNumber', 'line1', 'street') >= 2,
      ),
    );

  // Sites also use a keypad for the numbers of a payment, so one that is near them stays empty.
  if (isAddress && !slots.some(({ purpose }) => purpose === 'secret')) {
    const isKeypad = ({ field }: Slot): boolean =>
      field.type === 'tel' && field.maxLength >= SHORTEST_PHONE && !field.label && !field.aria;
    const keypad = slots.find((slot) => isBare(slot) && isKeypad(slot));
    if (keypad?.purpose === 'unknown' && !has('phone'))
      [keypad.sense, keypad.purpose] = ['phone', 'phone'];
  }
}
