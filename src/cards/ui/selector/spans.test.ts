import { expect, test } from 'vitest';
import { firstGap, withSpan, type Span } from './spans.ts';

test.each<[Span[], number | undefined]>([
  [[], 0],
  [[[50, 300]], 0],
  [
    [
      [200, 300],
      [0, 100],
    ],
    100,
  ],
  [
    [
      [200, 300],
      [0, 100],
      [150, 120],
    ],
    100,
  ],
  [
    [
      [200, 300],
      [0, 100],
      [90, 199],
    ],
    undefined,
  ],
])('after %j of 300 pixels, the first gap is at %s', (looks, gap) =>
  expect(firstGap(looks.reduce<readonly Span[]>(withSpan, []), 300)).toBe(gap),
);
