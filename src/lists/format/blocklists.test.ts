import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../../e2e/support/list-files.ts';
import { limits } from '../../core/limits.ts';
import { compileRule } from '../rules/compile.ts';
import { matchesRule } from '../rules/match.ts';
import { ruleOfPattern } from './url-patterns.ts';

test('reads uBlacklist’s exceptions, highlights and rules', async () => {
  const lines = [
    '---\nname: Farms\n---',
    '*://*.a.example/* # copies',
    '@*://good.a.example/*',
    '@2 host $= ".edu" # schools',
    'title/C #1, (b.example|c.example)/i',
    '*://*/so.php?s=*',
    '*://d.example/* @if(title *= "a #b")',
    '!(scheme = "https")',
    '! a comment',
    String.raw`/(a)\1/`,
    '!/e/',
  ];
  const { rows, title, problems } = await read(lines.join('\n'));
  expect(title).toBe('Farms');
  expect(rows).toEqual([
    { site: '*://*.a.example/*', note: 'copies' },
    { site: '*://good.a.example/*', action: 'except' },
    { site: 'host $= ".edu"', note: 'schools', action: 'highlight' },
    { site: 'title/C #1, (b.example|c.example)/i' },
    { site: '*://*/so.php?s=*' },
    { site: '(*://d.example/* @if(title *= "a #b"))' },
    { site: '!(scheme = "https")' },
  ]);
  expect(problems).toMatchObject([
    { where: 'Line 12', reason: expect.stringContaining('back-reference') as string },
    { where: 'Line 13', reason: expect.stringContaining('a comment or a rule') as string },
  ]);
});

test.each([
  ['||a.example^$doc', 'a.example'],
  ['||a.example^$document,important,popup', 'a.example'],
  ['||a.example/farm/$all', '*.a.example/farm/'],
  ['||a.example/@kim^$doc', '*.a.example/@kim/'],
  ['||a.example/*/print.html^', '*.a.example/*/print.html*'],
  ['|https://a.example/page|', '*://a.example/page'],
  ['||zip^', '*.zip'],
  ['*$doc,domain=a.example|b.example', 'a.example b.example'],
  [String.raw`/casino\d+/$doc`, String.raw`/casino\d+/i`],
  [
    'google.*##.g:has(a[href*=".a.example"])\nbing.com##a[href*="a.example"]:upward(li)',
    'a.example',
  ],
  ['search.brave.com###results > div:has(a[href^="https://a.example/x"])', '*.a.example/x'],
  ['duckduckgo.com##[data-domain$="a.example"]', 'a.example'],
  ['address=/a.example/.b.example/0.0.0.0\nlocal=/c.example/', 'a.example b.example c.example'],
  [
    'server:\n  local-zone: "a.example." redirect\n  local-data: "a.example A 0.0.0.0"',
    'a.example',
  ],
  [
    '$TTL 30\n@ SOA a b 1 2 3 4 5\na.example CNAME .\n*.a.example CNAME .\nb.example CNAME .\nc.example CNAME .',
    'a.example b.example c.example',
  ],
  ['zone "a.example" { type master; file "none"; };', 'a.example'],
])('reads %j', async (text, sites) => {
  const { rows, problems } = await read(text);
  expect({ rows, problems }).toEqual({
    rows: sites.split(' ').map((site) => ({ site })),
    problems: [],
  });
});

test.each([
  '@@||a.example^$doc',
  '#@#a[href*="/a.example"]:upward(li)',
  'server=/a.example/#',
  'local-zone: "a.example" always_transparent',
  'a.example CNAME rpz-passthru.',
])('%s is an exception', async (text) => {
  expect((await read(text)).rows).toEqual([{ site: 'a.example', action: 'except' }]);
});

test.each([
  '||b.example^$third-party',
  '||b.example^$doc,badfilter',
  '||b.example^$doc,domain=c.example',
  '@@||b.example^$elemhide',
  '/banner/',
  'google.com##.g:not(:has(a[href*="b.example"]))',
  'google.com##a[href*="/ads.php"]',
  'bing.com##a[href*="/aclick?"]',
])('%s is skipped by name', async (line) => {
  const { rows, problems, title } = await read(`! Title: Farms\n||a.example^\n${line}`);
  expect({ rows, title }).toEqual({ rows: [{ site: 'a.example' }], title: 'Farms' });
  expect(problems).toMatchObject([{ where: 'Line 3', skipped: true }]);
});

test('reads a Goggle, with each instruction’s action as its note', async () => {
  const { rows, title, problems } = await read(
    '! name: Plants\n$discard\n$downrank=2,site=a.example\n$site=edu\n/seeds/$boost=3,site=b.example\n/forum/',
  );
  expect(title).toBe('Plants');
  expect(rows).toEqual([
    { site: 'a.example', note: 'downrank=2' },
    { site: '*.edu', note: 'boost' },
    { site: '(*://*.b.example/* @if(url *= "/seeds/" i))', note: 'boost=3' },
    { site: 'url *= "/forum/" i', note: 'boost' },
  ]);
  expect(problems).toMatchObject([{ where: 'Line 2' }]);
});

test('a pattern’s rule takes its other signs literally', () => {
  const piece = fc.string({
    unit: fc.constantFrom(...Array.from('a/.?+()[]{}$\\"')),
    minLength: 1,
  });
  fc.assert(
    fc.property(piece, piece, (start, end) => {
      const rule = compileRule(ruleOfPattern(`|${start}*${end}^`, 'title'));
      const matches = (title: string): boolean => matchesRule(rule, { url: '', domain: '', title });
      expect([`${start}-${end}`, `-${start}${end}`, `${start}-`].map(matches)).toEqual([
        true,
        false,
        false,
      ]);
    }),
    { seed: 17 },
  );
});

test('rules past the limits of a list are skipped by name, and its sites are kept', async () => {
  const many = await read(`${'/a/\n'.repeat(limits.listRules + 1)}a.example`);
  expect([many.rowCount, many.problems[0]?.reason]).toEqual([
    5001,
    'a list can have at most 5,000 rules',
  ]);
  const heavy = await read('/(.?){400}/\n'.repeat(50));
  expect([heavy.rowCount, heavy.skippedCount]).toEqual([23, 27]);
  expect(heavy.problems[0]?.reason).toContain('at most 20,000 steps');
});
