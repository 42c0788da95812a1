import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from './compile/compile.ts';
import { KrlSyntaxError } from './parse.ts';

const TOKENS =
  `ruleset a1x2 { meta { name "N" logging off key k { "a" : 1 } } dispatch { domain "a.com" }
  global { dataset d <- "http://a.com/" cachable for 2 hours f = function ( x ) { y = x * 2 y + 1 } css <<p{}>> }
  rule r is active { select when web pageview "(a)" setting ( a ) or web click "#b" foreach [ 1 , 2 ] setting ( i )
  pre { m = { "k" : f( i ) } t = <<#{m}>> } if i > 1 && not a like re/a/i then every { notify ( t , m .pick( "$.k" ) )
  with sticky = true and life = 1 emit <|f(1)|> } fired { ent:n += 1 from 1 raise explicit event e with a = 1 last } else { clear ent:n } } }`.split(
    /\s+/,
  );

/** It gives valid JavaScript, or its own error. */
function compilesOrSaysWhy(source: string) {
  let code: string;
  try {
    ({ code } = compile(source));
  } catch (error) {
    expect(error).toBeInstanceOf(KrlSyntaxError);
    expect((error as KrlSyntaxError).line).toBeLessThanOrEqual(source.split(/[\r\n]/).length);
    return;
  }
  expect(parse(`(${code})`, { ecmaVersion: 'latest' }).body).toHaveLength(1);
}

test('any text, and any soup of tokens', () => {
  const soup = fc.array(fc.constantFrom(...TOKENS, '"', '<<', '/*', '#{', ';', '\n'), {
    size: 'medium',
  });
  fc.assert(fc.property(fc.string({ unit: 'binary' }), compilesOrSaysWhy));
  fc.assert(
    fc.property(soup, (parts) => compilesOrSaysWhy(parts.join(' '))),
    { numRuns: 1000 },
  );
});

test.each([TOKENS.join(' '), readFileSync('public/apps/official-sources.krl', 'utf8')])(
  'a ruleset with a piece cut out or put in (%#)',
  (source) => {
    const edit = [fc.nat(source.length), fc.nat(12), fc.constantFrom('', ...TOKENS)] as const;
    fc.assert(
      fc.property(...edit, (at, length, piece) =>
        compilesOrSaysWhy(source.slice(0, at) + piece + source.slice(at + length)),
      ),
      { numRuns: 500 },
    );
  },
);

test('comments and line endings between tokens change nothing', () => {
  const gap = fc.constantFrom(' ', '\n', '\r\n', '\t', '\u00a0', ' // } "\n', ' /* << */ ');
  const plain = (source: string) => compile(source).code.replace(/\\"at\\":\d+/g, '');
  fc.assert(
    fc.property(fc.infiniteStream(gap), (gaps) => {
      const spaced = TOKENS.map((token) => token + String(gaps.next().value)).join('');
      expect(plain(spaced)).toBe(plain(TOKENS.join(' ')));
    }),
  );
});

// A parser that tried each level twice would never finish these.
// prettier-ignore
test.each(['(', '[', '{"a":', '{a:', 'f(', 'f(a=', 'a[', 'a{', 'a.b(', 'function(){', 'function(){a=', 'a=>', 'a=>b|', '-', '"#{', 'defaction(){if ', 'defaction(){x(', 'defaction(){x() with a=', 'defaction(){always{set ent:a ', 'defaction(){always{ent:a{', 'defaction(){choose(', 'ent:a within ', '{a:b(', 'a:b('])(
  '%s, over and over',
  (open) => {
    for (const times of [60, 5000]) {
      for (const end of ['', '1', `1${')'.repeat(times)}`, `1${'}'.repeat(times)}`]) {
        const source = `rule a { select when ${times > 60 ? '' : 'a b '}pre { x = ${open.repeat(times)}${end} } }`;
        compilesOrSaysWhy(source);
        compilesOrSaysWhy(`rule a { select when ${'('.repeat(times)}${end} }`);
      }
    }
  },
);

test('a chain that is too long for the stack is refused', () => {
  expect(() => compile(`x = 1${' + 1'.repeat(50_000)}`)).toThrow('too long');
});

test.each([
  'ruleset 10 {}',
  ';ruleset a { ; meta {;}; dispatch {} global {;;}; rule a {} ; };',
  'ruleset a { global {} meta { name "late" } rule b is active { select using ".*" setting() pre {} {} fired {} } }',
  'rule a { select when web pageview; pre { a = 1 b = [1, 2,] c = {"a": 1,} } noop() noop();; }',
  'rule a { select using "*" if (1) then { first: noop() with a = 1 and b = 2; second: noop() } }',
  'rule a { select when pageview url re#/a/# setting(); noop(); callbacks { success { click id = "a" triggers clear ent:a } failure {} } }',
  'rule a { select when web submit "#f" setting (form) notify(“Curly”, \'single\') }',
  'ruleset a{rule b{select when x y//note\npre{m = {}\n.put([1], 2)\n; v = ((m eq nil)) => (1) |\n(2)} if(not m{"a"}.isnull()\n) then\n{noop()}fired\n{log("a" + v); raise x event z with a = v if(v);}}}',
  'meta { errors to b1x2 provide a, b configure using c = "d" } global { css "p {}" datasource s:HTML <- "http://a.com/?" cachable for 1 days s = function() { datasource:s({}) } }',
  'dispatch { domain "a.com" -> "other" } // no line feed',
  'x = time:new("2010-08-08") # a comment, as in the manual\nnoop()',
])('loosely written: %s', (source) => {
  expect(compile(source).warnings).toEqual([]);
});

test.each([
  ['ruleset a {\r\n  rule b {\r\n    notify("a" "b");\r\n}}', 3, 16, 'notify("a" "b");'],
  ['ruleset a {\n rule b { pre { x = <<open\n} } }', 2, 21, 'no closing >>'],
  ['ruleset a {\n rule b { noop(); }\n', 2, 20, 'ends too soon'],
  ['ruleset a {\n  rulez b {}\n}', 2, 3, '“rulez” is not expected'],
  [`x = ${'['.repeat(101)}`, 1, 105, 'at most 100 levels'],
])('an error has its place and its line: %j', (source, line, column, text) => {
  expect(() => compile(source)).toThrow(`line ${line}, column ${column}.`);
  expect(() => compile(source)).toThrow(text);
});
