import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitsGlob } from './address.ts';
import { engineAt, isResultPage } from './engine-at.ts';
import { builtInEngines } from './engines/index.ts';

test('a glob fits what the same regular expression fits', () => {
  const of = (...letters: string[]) =>
    fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
  fc.assert(
    fc.property(of('a', 'b', '*'), of('a', 'b'), (pattern, text) => {
      expect(fitsGlob(pattern, text)).toBe(
        new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(text),
      );
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['https://www.google.de/search?q=x', true],
  ['https://www.google.de/search?q=x&udm=imgs', true],
  ['https://www.google.de/search?q=x&udm=28', false],
  ['https://www.google.de/search?q=udm%3D28', true],
  ['https://www.bing.com/images/search?q=x', true],
  ['https://www.bing.com/maps?q=x', false],
  ['https://duckduckgo.com/', false],
  ['https://duckduckgo.com/?q=x&iax=videos', true],
  ['https://search.yahoo.com/search;_ylt=A?p=x', true],
  ['https://yandex.com.tr/search/touch/?text=x', true],
  ['https://kagi.com/settings', false],
])('whether %s has results', (address, expected) => {
  const url = new URL(address);
  const engine = engineAt(builtInEngines, url.hostname);
  expect(engine && isResultPage(engine, url)).toBe(expected);
});
