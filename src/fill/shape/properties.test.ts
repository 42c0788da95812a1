import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DETAIL_KEYS } from '../details.ts';
import { BLANK_FIELD } from '../field.ts';
import type { Purpose } from '../purposes.ts';
import { digitsOf } from '../text.ts';
import { splitStreet } from './street.ts';
import { valueFor } from './value.ts';

const QUICK = { seed: 1, numRuns: 100 };

test('a street and its number come apart again, in either order', () => {
  const street = fc.stringMatching(/^[A-Z][a-zäé]{4,9}( [A-Z][a-z]{5,8}){0,2}$/);
  const house = fc.stringMatching(/^[1-9]\d{0,3}[a-d]?$/);
  fc.assert(
    fc.property(street, house, (name, number) => {
      for (const line of [`${number} ${name}`, `${name} ${number}`, `${name}, ${number}`])
        expect(splitStreet(line)).toEqual({ name, number, rest: '' });
    }),
    QUICK,
  );
});

test('the boxes of a phone number hold all its digits between them', () => {
  const boxes: Purpose[] = ['callingCode', 'areaCode', 'localPhoneStart', 'localPhoneEnd'];
  fc.assert(
    fc.property(fc.stringMatching(/^\+(1212[2-9]|44207\d|49302\d|33612)\d{6}$/), (phone) => {
      const parts = boxes.map((purpose) =>
        valueFor(BLANK_FIELD, { purpose }, { phone }, new Set(boxes)),
      );
      const text = parts.map((part) => (Array.isArray(part) ? part[0] : '')).join('');
      expect(digitsOf(text)).toBe(digitsOf(phone));
    }),
    QUICK,
  );
});

test('whatever the card and the field hold, no spelling is longer than the field', () => {
  const text = fc.string({ unit: 'grapheme' });
  const purpose = fc.constantFrom<Purpose>(
    ...(['fullName', 'phone', 'areaCode', 'wholeStreet', 'houseNumber', 'postalCode'] as const),
    ...(['state', 'country', 'birthDate', 'gender'] as const),
  );
  const field = fc.record({
    placeholder: text,
    language: text,
    maxLength: fc.integer({ min: 1, max: 20 }),
  });
  fc.assert(
    fc.property(purpose, field, text, (one, given, detail) => {
      const details = Object.fromEntries(DETAIL_KEYS.map((key) => [key, detail]));
      const value = valueFor({ ...BLANK_FIELD, ...given }, { purpose: one }, details, new Set());
      const lengths = Array.isArray(value) ? value.map(({ length }) => length) : [];
      expect(Math.max(0, ...lengths)).toBeLessThanOrEqual(given.maxLength);
    }),
    QUICK,
  );
});
