import { expect, test } from 'vitest';
import { read } from '../../../e2e/support/list-files.ts';
import { csvHeader, csvRows } from './write.ts';

test.each([
  '["a.example", "b.example"]',
  "['a.example','b.example']",
  'a.example, b.example',
  'a.example|b.example',
  'a.example\nb.example',
])('the sites in %j win over a column of articles', async (cell) => {
  const { rows } = await read(
    `article,sources,info\nhttps://wiki.example/A,"${cell.replaceAll('"', '""')}",One\nhttps://wiki.example/C,c.example,Two`,
  );
  expect(rows.map(({ site, note }) => `${site} ${note}`)).toEqual([
    'a.example One',
    'b.example One',
    'c.example Two',
  ]);
});

test('an address with a comma or a space in it is one site', async () => {
  const sites = ['https://a.example/1,b.html', 'https://a.example/my file.pdf'];
  expect((await read(JSON.stringify(sites))).rows).toEqual(sites.map((site) => ({ site })));
});

test.each(['网站,备注', 'Сайт,Примечание', '사이트,메모', 'Shop URL,Why'])(
  '%s is a header',
  async (header) => {
    expect(await read(`${header}\na.example,A`)).toMatchObject({
      rows: [{ site: 'a.example', note: 'A' }],
      problems: [],
    });
  },
);

const RATINGS = `Domain,Name,Bias,Review,URL
a.example,A,Left,https://ratings.example/a,https://www.a.example/
b.example,B,Right,https://ratings.example/b,https://b.example/`;

test('a rating is the note, and its link is never the rated site', async () => {
  const { rows, columns, unusedColumns } = await read(RATINGS);
  expect(rows[0]).toEqual({ site: 'a.example', note: 'Left', link: 'https://ratings.example/a' });
  expect(columns?.used).toEqual({ site: 'Domain', note: 'Bias', link: 'Review' });
  expect(unusedColumns).toEqual(['Name', 'URL']);
});

test('the user’s choice of columns stands, by name', async () => {
  expect((await read(RATINGS, { site: 'URL', note: 'Name', link: '' })).rows[1]).toEqual({
    site: 'https://b.example/',
    note: 'B',
  });
  expect((await read('a.example,x,y', { note: 'Column 3' })).rows).toEqual([
    { site: 'a.example', note: 'y' },
  ]);
  await expect(read(RATINGS, { note: 'Score' })).rejects.toThrow(
    'no longer has the chosen column “Score”',
  );
});

test('a title stands in for an empty note, and a picture is no link', async () => {
  const { rows, problems } = await read(
    'title,note,url,cover,highlights\nA,Mine,https://a.example/,https://img.example/a,Some words\nB,,https://b.example/,https://img.example/b,',
  );
  expect({ rows, problems }).toEqual({
    rows: [
      { site: 'https://a.example/', note: 'Mine' },
      { site: 'https://b.example/', note: 'B' },
    ],
    problems: [],
  });
});

test('a column of actions is read, unless it is in the user’s own words', async () => {
  const { rows, problems } = await read('site,action\na.example,Hide\nb.example,\nc.example,burn');
  expect(rows).toEqual([
    { site: 'a.example', action: 'hide' },
    { site: 'b.example' },
    { site: 'c.example' },
  ]);
  expect(problems).toMatchObject([{ where: 'Line 4', skipped: false }]);
  expect((await read('site,action\na.example,Call them')).rows).toEqual([
    { site: 'a.example', note: 'Call them' },
  ]);
});

test.each([
  [
    '<p><a href="/x">Rumour</a> &amp; hoaxes</p><p>More<script>x()</script></p>',
    'Rumour & hoaxes\nMore',
  ],
  ['A <i>fine</i> shop<br>Cheap', 'A fine shop\nCheap'],
  ['&quot;Prank&quot; site&#8230; &notes; ?a&copy=1', '"Prank" site… &notes; ?a&copy=1'],
  ['["Satire", "Hoax"]', 'Satire, Hoax'],
  ['Use <b> here', 'Use <b> here'],
  ['Ask <kim@mail.example>', 'Ask <kim@mail.example>'],
  ['<img src=x onerror=x()> <b>a</b>', '<img src=x onerror=x()> <b>a</b>'],
])('the note %j is read as %j', async (written, note) => {
  expect((await read(JSON.stringify({ 'a.example': written }))).rows).toEqual([
    { site: 'a.example', note },
  ]);
});

test('an export is read back as it was, with its rules, actions and tags', async () => {
  const rows = [
    {
      site: 'title/a, b/',
      phone: '',
      note: '<b>As typed</b>',
      link: 'https://a.example/',
      color: 'red',
      action: 'dim' as const,
    },
  ];
  expect((await read(csvHeader(true) + csvRows(rows, true))).rows).toEqual([
    { ...rows[0], phone: undefined },
  ]);
});

test('every array of a JSON document is read, with its name as the note', async () => {
  const lists = {
    bad: [{ domain: 'a.example' }, { domain: 'b.example', note: 'Own' }],
    good: ['c.example', '?'],
  };
  const { rows, problems, title } = await read(
    JSON.stringify({ name: 'Mine', homepage: 'https://mine.example', tags: ['x'], lists }),
  );
  expect(title).toBe('Mine');
  expect(rows).toEqual([
    { site: 'a.example', note: 'bad' },
    { site: 'b.example', note: 'Own' },
    { site: 'c.example', note: 'good' },
  ]);
  expect(problems.map(({ where }) => where)).toEqual(['“tags”', 'Item 2 of “good”']);
});

test('what a JSON document says of itself gives no row and no note', async () => {
  const about = { version: { major: 1 }, about: { homepage: 'https://mine.example' } };
  const { rows, problems } = await read(JSON.stringify({ ...about, sites: ['a.example'] }));
  expect(rows).toEqual([{ site: 'a.example' }]);
  expect(problems).toMatchObject([{ where: '“about”' }]);
});

const chromium = (name: string, url: string): object => ({ type: 'url', name, url });

test.each([
  JSON.stringify({
    roots: {
      bookmark_bar: {
        children: [{ name: 'c.example', children: [chromium('A & a', 'https://a.example/?x&y')] }],
      },
      other: {
        children: [chromium('Later', 'https://b.example/'), chromium('Code', 'javascript:x()')],
      },
    },
  }),
  JSON.stringify({
    children: [
      {
        children: [
          { title: 'A & a', uri: 'https://a.example/?x&y' },
          { type: 'text/x-moz-place-separator' },
        ],
      },
      { title: 'Later', uri: 'https://b.example/', iconUri: 'https://icons.example/b' },
      { title: 'Recent', uri: 'place:sort=8' },
    ],
  }),
  `<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p><DT><A HREF="https://a.example/?x&amp;y">A &amp; a</A>
    <DT><H3>Folder</H3><DD>Of the folder<DL><p><DT><A HREF="https://b.example/">B</A>\n<DD>Later\n</DL><p>
    <DT><A HREF="javascript:x()">Code</A></DL>`,
])('reads a browser’s bookmarks (%#)', async (text) => {
  const { rows, problems } = await read(text);
  expect(rows).toEqual([
    { site: 'https://a.example/?x&y', note: 'A & a' },
    { site: 'https://b.example/', note: 'Later' },
  ]);
  expect(problems).toMatchObject([{ where: 'Item 3', skipped: true }]);
});
