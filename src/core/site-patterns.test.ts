import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesGlob, parseSitePattern } from './site-patterns.ts';

test.each([
  ['example.com', 'example.com', true, '/*'],
  ['Example.COM.', 'example.com', true, '/*'],
  ['example.com/', 'example.com', true, '/*'],
  ['*.example.com', 'example.com', true, '/*'],
  ['*.ru', 'ru', true, '/*'],
  ['Bücher.example', 'xn--bcher-kva.example', true, '/*'],
  ['пример.рф', 'xn--e1afmkfd.xn--p1ai', true, '/*'],
  ['192.0.2.1', '192.0.2.1', true, '/*'],
  ['https://example.com', 'example.com', false, '/*'],
  ['HTTP://example.com:8080/A%28b%29?c=é#d', 'example.com', false, '/A(b)?c=%C3%A9*'],
  ['example.com/docs', 'example.com', false, '/docs*'],
  ['*://*.example.com/*', 'example.com', true, '/*'],
  ['*://example.com/exact', 'example.com', false, '/exact'],
])('reads %s', (text, host, subdomains, path) => {
  expect(parseSitePattern(text)).toEqual({ host, subdomains, path });
});

test.each([
  '',
  'site',
  '12.5',
  '2024.01.02',
  'a b.com',
  'me@example.com',
  'ftp://example.com/',
  'javascript:alert(1)',
  '*://*/*',
  'a,b.com',
  'e.g.',
])('refuses %j', (text) => expect(parseSitePattern(text)).toBeUndefined());

test('any text gives a pattern with an ASCII host and path, or nothing', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      for (const pattern of [text, `example.com/${text}`].flatMap(
        (one) => parseSitePattern(one) ?? [],
      ))
        expect(pattern.host + pattern.path).toMatch(/^[\w.-]+\/[!-~]*$/);
    }),
  );
});

test('a web address gives a pattern for its own host', () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true }), (address) => {
      const { host, subdomains, path } = parseSitePattern(address) ?? {};
      expect([host, subdomains]).toEqual([new URL(address).hostname, false]);
      expect(path).toMatch(/^\/[!-~]*$/);
    }),
  );
});

test('globs agree with regular expressions', () => {
  const of = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  fc.assert(
    fc.property(of('a', 'b', '*'), of('a', 'b'), (glob, text) => {
      expect(matchesGlob(glob, text)).toBe(
        new RegExp(`^${glob.replaceAll('*', '.*')}$`).test(text),
      );
    }),
    { numRuns: 2000 },
  );
});
