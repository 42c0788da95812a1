import { expect, test } from 'vitest';
import { internationalName } from './look-alike.ts';

test.each([
  ['\u0430pple.example', 'apple.example', true],
  ['\u0430\u0440\u0440\u04cf\u0435.example', 'apple.example', false],
  ['sh\u1ecdp.example', 'shop.example', false],
  ['shop\u044f.example', undefined, true],
  ['日本.example', undefined, false],
  ['пример.рф', undefined, false],
])('%s resembles %s', (shown, resembles, mixesScripts) => {
  expect(internationalName(new URL(`https://${shown}`).hostname)).toEqual({
    shown,
    resembles,
    mixesScripts,
  });
});

test('a plain name is not international', () =>
  expect(internationalName('shop.example')).toBeUndefined());
