import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSitePattern } from '../../core/site-patterns.ts';
import { compileRule, storedRuleText, type Rule } from './compile.ts';
import { matchesRule } from './match.ts';
import { looksLikeRule } from './signs.ts';

function matches(text: string, url: string, title?: string): boolean {
  const stored = JSON.parse(JSON.stringify(compileRule(text))) as Rule;
  const known = url.includes('/');
  const domain = known ? new URL(url).hostname : url;
  return matchesRule(stored, { url: known ? url : '', domain, title });
}

describe('a rule', () => {
  test.each([
    [
      String.raw`/pins\.example\/(ann|bob)\//`,
      'https://pins.example/bob/1',
      'https://pins.example/cy/',
    ],
    [
      '*://*/download.php*',
      'https://a.example/download.php?id=1',
      'https://a.example/x/download.php',
    ],
    ['http://*/*', 'http://a.example/', 'https://a.example/'],
    ['*://*.pins.*/*', 'https://pins.co.uk/a', 'https://hairpins.example/'],
    ['host $= ".example" & !(path ^= "/docs")', 'https://a.example/x', 'https://a.example/docs/x'],
    [
      'scheme = "http" | path *= "SALE" i & host = "a.example"',
      'https://a.example/Sale',
      'https://b.example/sale',
    ],
    [
      String.raw`u/^https:\/\/(?!www\.)[^/]+\.example\//`,
      'https://a.example/',
      'https://www.a.example/',
    ],
    [
      String.raw`path =~ /(?<!\/docs)\/old$/`,
      'https://a.example/x/old?q',
      'https://a.example/docs/old',
    ],
    [
      '*://*.a.example/* @if(path $= ".pdf")',
      'https://b.a.example/x.pdf',
      'https://b.example/x.pdf',
    ],
    [String.raw`url *= '\x41\'b'`, "https://a.example/A'b", "https://a.example/a'b"],
  ])('%s', (text, yes, no) => {
    const stored = storedRuleText(text);
    expect([looksLikeRule(text), looksLikeRule(stored)]).toEqual([true, true]);
    expect(parseSitePattern(stored)).toBeUndefined();
    expect([matches(stored, yes), matches(stored, no)]).toEqual([true, false]);
  });

  test('does not match on what is unknown, even when it is negated', () => {
    expect(matches('title/^Index of /', 'https://a.example/', 'Index of /pub')).toBe(true);
    expect(matches('!title/^Index of /', 'https://a.example/')).toBe(false);
    expect(matches('title/x/ | host = "a.example"', 'a.example')).toBe(true);
    expect(matches(String.raw`/a\.example\//`, 'a.example')).toBe(true);
    expect(matches(String.raw`/a\.example\/$/`, 'a.example')).toBe(false);
    expect(matches('!/docs/', 'a.example')).toBe(false);
    expect(matches('*://*/docs*', 'a.example')).toBe(false);
  });

  test.each([
    [String.raw`/(a)\1/`, 'back-reference'],
    ['/(a/', 'unterminated group'],
    ['/a/x', 'flag “x”'],
    ['/((){9999}){9999}/', 'repeats too much'],
    ['/(.?){900}/', 'too complex'],
    ['$site = "a"', 'not “$site”'],
    ['title = a', 'a text in quotation marks at “a”'],
    ['(/a/', '“)” at its end'],
    [`${'!'.repeat(200)}/a/`, 'nested too deeply'],
    [`/${'('.repeat(3900)}${')'.repeat(3900)}/`, /too deep/],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(() => compileRule(text)).toThrow(cause);
  });

  test('ends on expressions that a backtracking engine would never finish', () => {
    const title = `${'a'.repeat(1500)}!`;
    for (const source of ['^(a+)+$', '^(a|a?)+$', '^(?=(a*)*$)', '(.*a){20}$']) {
      expect(matches(`title/${source}/`, 'a.example', title)).toBe(false);
    }
  });
});

test('a regular expression matches what the language’s own engine matches', () => {
  const atoms = ['a', 'b', 'B', 'é', '😀', '.', '[ab]', '[^a]', '\\w', '\\s', '\\.', 'ab'];
  const { source } = fc.letrec<{ source: string; part: string }>((tie) => ({
    source: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms, '^', '$', '\\b', '\\B'),
      fc.tuple(tie('source'), tie('source')).map(([a, b]) => `(${a}|${b})`),
      fc
        .tuple(tie('source'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}', '*?'))
        .map(([inner, times]) => `(?:${inner})${times}`),
      fc
        .tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('source'))
        .map(([kind, inner]) => `(?${kind}${inner})`),
    ),
  }));
  const unit = fc.constantFrom('a', 'b', 'A', 'B', 'É', '😀', ' ', '.', '\n');
  const titles = fc.array(fc.string({ unit, maxLength: 6 }), { minLength: 8 });
  const flags = fc.constantFrom('', 'i', 'u', 'iu', 'ms');
  fc.assert(
    fc.property(source, flags, titles, (written, flag, texts) => {
      const rule = compileRule(`title/${written}/${flag}`);
      const native = new RegExp(written, `${flag}y`);
      for (const title of texts) {
        // V8 also tries the middle of a surrogate pair, which the standard does not.
        const parts = flag.includes('u') ? Array.from(title) : title.split('');
        const expected = [...parts, ''].some((_, index) => {
          native.lastIndex = parts.slice(0, index).join('').length;
          return native.test(title);
        });
        expect(matchesRule(rule, { url: '', domain: 'a.example', title })).toBe(expected);
      }
    }),
    { seed: 17, numRuns: 500 },
  );
});
