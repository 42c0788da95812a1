import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CardcaseError } from '../core/errors.ts';
import { checkAccessList, standingOf, withoutSite } from './access-list.ts';

test.each([
  ['shop.example', 'https://shop.example:8443', true],
  ['shop.example', 'https://www.shop.example', false],
  ['https://shop.example/', 'https://shop.example', true],
  ['https://shop.example', 'https://shop.example:8443', false],
  ['Bücher.example', 'https://xn--bcher-kva.example', true],
  ['*.shop.example', 'https://shop.example', true],
  ['https://*.shop.example/*', 'https://a.b.shop.example', true],
  ['*.shop.example', 'https://evilshop.example', false],
  ['*.shop.example', 'https://shop.example.evil.example', false],
  ['/shop\\d+\\.example/', 'https://shop12.example', true],
  ['/https:\\/\\/shop\\.example/', 'https://shop.example', true],
  ['/shop\\.example/', 'https://shop.example.evil.example', false],
  ['/a\\.example|b\\.example/', 'https://a.example.evil.example', false],
  ['/a\\.example|b\\.example/', 'https://web.example', false],
])('%s on %s: %s', (rule, origin, listed) => {
  expect(standingOf([rule], origin)).toBe(listed ? 'listed' : 'unlisted');
});

test.each(['!shop.example', '!/shop\\.example/'])(
  '%s wins wherever it stands, over a final dot too',
  (exception) => {
    expect(standingOf([exception, 'shop.example'], 'https://shop.example')).toBe('excepted');
    expect(standingOf(['shop.example', exception], 'https://shop.example.')).toBe('excepted');
  },
);

test('an expression that a backtracking engine would never finish gives its answer', () => {
  expect(standingOf(['/(a+)+b/', '/(a|a)*(.*)*x/'], `https://${'a'.repeat(60)}.example`)).toBe(
    'unlisted',
  );
});

test.each([
  ['*', 'is not a site'],
  ['*.com', 'covers too many sites'],
  ['shop.example/path', 'is not a site'],
  ['/(a/', 'not a usable regular expression'],
  ['/(a)\\1/', 'not a usable regular expression'],
  ['/a{900}b{900}/', 'too complex'],
])('refuses %s', (rule, cause) => expect(() => checkAccessList([rule])).toThrow(cause));

test('any line is a rule that can be applied, or is refused with a CardcaseError', () => {
  const unit = fc.constantFrom('https://', 'a.example', ...'/*.!()[]\\+?{}1:'.split(''));
  fc.assert(
    fc.property(fc.string({ unit }), (line) => {
      try {
        expect(['listed', 'excepted', 'unlisted']).toContain(
          standingOf(checkAccessList([line]), 'https://a.example'),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(CardcaseError);
      }
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['shop.example.', 'https://shop.example'],
  ['*.SHOP.example.', 'https://a.shop.example.'],
  ['https://shop.example.:443', 'https://shop.example'],
  ['localhost:80', 'http://localhost.'],
  ['bücher.example.', 'https://xn--bcher-kva.example'],
  ['/bücher\\.example/', 'https://xn--bcher-kva.example.'],
  ['[0:0:0:0:0:0:0:1]:8443', 'https://[::1]:8443'],
])('%s names %s, as a rule and as an exception', (rule, origin) => {
  expect(standingOf([rule], origin)).toBe('listed');
  expect(standingOf(['/.*/', `!${rule}`], origin)).toBe('excepted');
  expect(standingOf(withoutSite([rule], origin), origin)).not.toBe('listed');
});

test('other spellings widen an exception, and let no other site in', () => {
  expect(standingOf(['!/https://shop\\.example\\.:443/'], 'https://shop.example')).toBe('excepted');
  expect(standingOf(['/sh.p\\.example/'], new URL('https://shöp.example').origin)).toBe('unlisted');
  expect(standingOf(['*.example.'], 'https://shop.example')).toBe('unlisted');
});
