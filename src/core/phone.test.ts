import { expect, test } from 'vitest';
import { parsePhone, samePhone } from './phone.ts';

function same(a: string, b: string) {
  const [first, second] = [parsePhone(a), parsePhone(b)];
  if (!first || !second) throw new Error('not a phone number');
  expect(samePhone(first, second)).toBe(samePhone(second, first));
  return samePhone(first, second);
}

test.each([
  ['(305) 555-0142', '3055550142'],
  ['(305) 555-0142', '305.555.0142 ext. 12'],
  ['(305) 555-0142', '+1 305 555 0142'],
  ['(305) 555-0142', '1-305-555-0142'],
  ['(305) 555-0142', 'tel:+13055550142'],
  ['(305) 555-0142', '\u202a001 305‑555‑0142\u202c'],
  ['020 7946 0958', '+44 (0)20 7946 0958'],
  ['020 7946 0958', '011 44 20 7946 0958'],
  ['020 7946 0958', '442079460958'],
  ['+44 20 7946 0958', '+44 020 7946 0958'],
  ['0113 496 0123', '+44 113 496 0123'],
  ['06 555 0142', '+39 06 555 0142'],
  ['555 0142', '+354 555 0142'],
  ['1-800-FLOWERS', '(800) 356-9377'],
])('%s is %s', (a, b) => expect(same(a, b)).toBe(true));

test.each([
  ['(305) 555-0142', '(306) 555-0142'],
  ['(305) 555-0142', '555-0142'],
  ['+1 305 555 0142', '555-0142'],
  ['+1 305 555 0142', '+44 305 555 0142'],
])('%s is not %s', (a, b) => expect(same(a, b)).toBe(false));

test.each(['', '12345', 'call me', '8.01555E+09', '1234567890123456'])(
  '%j is no number',
  (text) => {
    expect(parsePhone(text)).toBeUndefined();
  },
);
