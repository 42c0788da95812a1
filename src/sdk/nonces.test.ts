import { expect, test } from 'vitest';
import { memoryUsedTokens } from './nonces.ts';

test('a full record of used tokens refuses new ones, and forgets only what has expired', () => {
  let time = 0;
  const used = memoryUsedTokens(() => time);
  void used.add('long', 2000);
  for (let count = 1; count < 100_000; count++) void used.add(String(count), 1000);
  expect(() => used.add('more', 1000)).toThrow('is full');
  expect(used.add('long', 2000)).toBe(false);
  time = 1000;
  expect([used.add('more', 3000), used.add('long', 2000)]).toEqual([true, false]);
});
