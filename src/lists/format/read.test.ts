import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { read } from '../../../e2e/support/list-files.ts';
import { CardcaseError } from '../../core/errors.ts';
import { unattended } from '../../core/job.ts';
import { checkListSize } from './decode.ts';
import { readList } from './read.ts';

const ROWS = [
  { site: 'a.example', note: 'Good, cheap' },
  { site: 'https://b.example/x', note: 'Slow' },
];

test.each([
  ['CSV', 'site,note\na.example,"Good, cheap"\nhttps://b.example/x,Slow\n'],
  ['no header', 'a.example,"Good, cheap"\r\nhttps://b.example/x,Slow'],
  ['an unquoted comma', 'site,note\na.example,Good, cheap\nhttps://b.example/x,Slow'],
  ['an unquoted comma and no header', 'a.example,Good, cheap\nhttps://b.example/x,Slow'],
  ['spaces after commas', 'Site , Note\n a.example , "Good, cheap" \nhttps://b.example/x, Slow'],
  ['semicolons', 'sep=;\nDomain;Comment\na.example;Good, cheap\nhttps://b.example/x;Slow'],
  ['semicolons and no header', 'a.example;Good, cheap\nhttps://b.example/x;Slow'],
  ['tabs', 'Notes\tWeb site\nGood, cheap\ta.example\rSlow\thttps://b.example/x'],
  [
    'a title and empty rows',
    'My shops,,\n,,\n,URL,Description\n,a.example,"Good, cheap"\n,,\n,https://b.example/x,Slow',
  ],
  [
    'names under "Site"',
    '#,Site,URL,Note\n1,A,a.example,"Good, cheap"\n2,B,https://b.example/x,Slow',
  ],
  [
    'a repeated header and comments',
    'site,note\n# shops\na.example,"Good, cheap"\nsite,note\nhttps://b.example/x,Slow',
  ],
  [
    'a Markdown table',
    '| site | note |\n|---|---|\n| a.example | Good, cheap |\n| https://b.example/x | Slow |',
  ],
  ['spaces', 'a.example   Good, cheap\nhttps://b.example/x - Slow'],
  ['JSON objects', JSON.stringify(ROWS)],
  ['a code fence', `\`\`\`json\n${JSON.stringify(ROWS)}\n\`\`\`\n`],
  ['JSON under a name', JSON.stringify({ name: 'x', sites: ROWS })],
  ['JSON arrays', JSON.stringify([['url', 'text'], ...ROWS.map(({ site, note }) => [site, note])])],
  ['JSON Lines', ROWS.map((row) => JSON.stringify(row)).join('\n')],
  [
    'a JSON map with comments',
    '// mine\n{"a.example": "Good, cheap", /* b */ "https://b.example/x": {"note": "Slow"},}',
  ],
])('reads %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ rows: ROWS, problems: [] });
});

test.each([
  ['plain domains', '# mine\na.example\n\nb.example\n'],
  ['domains under a header', 'domain\na.example\nb.example'],
  ['quoted domains', '"site"\n"a.example"\n"b.example"'],
  [
    'a hosts file',
    '127.0.0.1 localhost\n::1\tip6-localhost ip6-loopback\n0.0.0.0\ta.example b.example',
  ],
  ['adblock host rules', '[Adblock Plus 2.0]\n! mine\n||a.example^\n||b.example^'],
  ['JSON strings', '["a.example", "b.example"]'],
])('reads %s', async (_, text) => {
  const { rows, problems } = await read(text);
  expect({ rows, problems }).toEqual({
    rows: [{ site: 'a.example' }, { site: 'b.example' }],
    problems: [],
  });
});

test('reads phones, links and colours, and keeps a row whose link is bad', async () => {
  const { rows, problems } = await read(
    'Phone number,Note,Link,Colour\n\'+1 305 555 0142,A,a.example/deal,FF0000\n="02079460958",B,javascript:alert(1),url(x)\n3.05555E+09,C,,',
  );
  expect(rows).toEqual([
    { phone: '+1 305 555 0142', note: 'A', link: 'https://a.example/deal', color: '#ff0000' },
    { phone: '02079460958', note: 'B' },
  ]);
  expect(problems).toMatchObject([
    {
      where: 'Line 3',
      skipped: false,
      reason: expect.stringMatching(/not an http.*not a colour/) as string,
    },
    {
      where: 'Line 4',
      skipped: true,
      reason: expect.stringContaining('a spreadsheet rounded') as string,
    },
  ]);
});

test('a row that starts with a colour is not a comment', async () => {
  expect((await read('color,site\n#ff0000,a.example')).rows).toEqual([
    { site: 'a.example', color: '#ff0000' },
  ]);
});

test('a stray quotation mark costs no other row, and line numbers count wrapped cells', async () => {
  const { rows, problems } = await read(
    'site,note\na.example,"Best" pizza\nb.example,"open\nc.example,"two\nlines"\nbad,x',
  );
  expect(rows.map(({ note }) => note)).toEqual(['"Best" pizza', '"open', 'two\nlines']);
  expect(problems).toMatchObject([{ where: 'Line 6' }]);
});

test.each([
  ['site,note\n', 'No row of this file'],
  ['name,age\nSam,3', 'Line 1: “name,age” is not a domain'],
  ['[\n{"site": "a.example"\n"note": "x"}]', 'broken on line 3'],
  ['['.repeat(101), 'at most 100 nested levels'],
])('refuses %j', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test.each(['site,note\na.example,A', 'a.example'])(
  'an endless line after %j is skipped by name',
  async (start) => {
    const { rowCount, problems } = await read(`${start}\n${'a/,'.repeat(1_000_000)}`);
    expect([rowCount, problems[0]?.reason]).toEqual([
      1,
      'a line can have at most 50,000 characters',
    ]);
  },
);

test('holds to the limits on bytes and rows', async () => {
  expect(() => checkListSize(200 * 2 ** 20)).not.toThrow();
  expect(() => checkListSize(200 * 2 ** 20 + 1)).toThrow('at most 200 MB');
  let rows = 0;
  const reading = readList({ text: 'a.example,\n'.repeat(2_000_002) }, () => rows++, unattended);
  await expect(reading).rejects.toThrow('at most 2,000,000 rows');
  expect(rows).toBe(2_000_001);
});

test('whatever a spreadsheet writes is read back', async () => {
  const note = fc
    .string({ unit: fc.constantFrom(...'ab ,;|"\n#é<'.split('')) })
    .map((text) => `n${text}.`);
  const rows = fc.array(fc.record({ site: fc.domain(), note }), { minLength: 1 });
  const options = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    quotes: fc.boolean(),
    newline: fc.constantFrom('\n', '\r\n'),
  });
  await fc.assert(
    fc.asyncProperty(rows, options, async (written, how) => {
      expect((await read(Papa.unparse(written, how))).rows).toEqual(written);
    }),
  );
});

test('any text is read or refused with a CardcaseError', async () => {
  const unit = fc.constantFrom(
    'a.example',
    'site',
    'note',
    '0.0.0.0',
    '---',
    'null',
    'title',
    '||',
    '$doc',
    '$boost',
    '@if(',
    '*://',
    '<p>',
    ...',;\t"\n\r []{}:#*/\\@^|!=()&'.split(''),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 30 }), async (text) => {
      await read(text).then(
        ({ rows, rowCount }) => expect(rows).toHaveLength(rowCount),
        (error: unknown) => expect(error).toBeInstanceOf(CardcaseError),
      );
    }),
    { seed: 17, numRuns: 2000 },
  );
});
