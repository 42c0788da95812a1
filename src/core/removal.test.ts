import { expect, test } from 'vitest';
import { daysLeft, isMisdated } from './removal.ts';

const DAY = 86_400_000;
const removedAt = Date.UTC(2026, 0, 1);

test.each([
  ['at once', 0, 30],
  ['a day later', DAY, 29],
  ['just before the end', 30 * DAY - 1, 1],
  ['at the end', 30 * DAY, 0],
  ['months later', 200 * DAY, 0],
  ['with the clock set back', -5 * DAY, 30],
  ['with the clock years ahead', 4000 * DAY, 30],
])('the days left %s', (_, passed, left) => {
  expect(daysLeft({ removedAt }, removedAt + passed)).toBe(left);
});

test('only a deletion over a year away, in either direction, is misdated', () => {
  const misdated = (days: number): boolean => isMisdated({ removedAt }, removedAt + days * DAY);
  expect([-400, -300, 300, 400].map(misdated)).toEqual([true, false, false, true]);
  expect(isMisdated({}, removedAt)).toBe(false);
});
