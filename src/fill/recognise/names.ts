/** "Name" is the first name beside a surname, the surname beside a first name, and else both. */
import { around, is, scoreOf, type Slot } from './slot.ts';

export function settleNames(slots: Slot[]): void {
  slots.forEach((slot, at) => {
    const near = around(slots, at, 2);
    const beside = (sense: 'givenName' | 'surname'): boolean => near.some((one) => is(one, sense));
    const next = slots[at + 1];
    if (is(slot, 'name')) {
      if (beside('surname') && beside('givenName')) slot.sense = undefined;
      else if (beside('surname')) slot.sense = 'givenName';
      else if (beside('givenName')) slot.sense = 'surname';
      else if (next && is(next, 'name')) [slot.sense, next.sense] = ['givenName', 'surname'];
      else slot.sense = 'fullName';
    } else if (is(slot, 'fullName') && beside('surname') !== beside('givenName')) {
      const half = beside('surname') ? 'givenName' : 'surname';
      if (scoreOf(slot, half, 'name') > 0) slot.sense = half;
    } else if (is(slot, 'givenName', 'surname') && next && is(next, slot.sense)) {
      // Two in a row: the one with more to say for the other half of the name is that half.
      const other = slot.sense === 'givenName' ? 'surname' : 'givenName';
      const [first, second] = [scoreOf(slot, other, 'name'), scoreOf(next, other, 'name')];
      if (!beside(other) && first + second > 0) (first > second ? slot : next).sense = other;
    }
  });
  // Sites often call their only field for a name `firstName`, and label it in full.
  const hasBoth =
    slots.some((one) => is(one, 'givenName')) && slots.some((one) => is(one, 'surname'));
  for (const slot of hasBoth ? [] : slots) {
    if (is(slot, 'givenName', 'surname') && scoreOf(slot, 'fullName', 'name') >= 2)
      slot.sense = 'fullName';
  }
  // Far from a name, "Title" is that of a book, a review or an address.
  slots.forEach((slot, at) => {
    const named = around(slots, at, 3).some((one) => is(one, 'givenName', 'surname', 'fullName'));
    if (is(slot, 'title') && !named && scoreOf(slot, 'title') < 6) slot.sense = undefined;
  });
}
