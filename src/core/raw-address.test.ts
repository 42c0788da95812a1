import { expect, test } from 'vitest';
import { rawAddressOf } from './raw-address.ts';

const SHEETS = 'https://docs.google.com/spreadsheets';

test.each([
  [
    'https://github.com/kim/lists/blob/main/a/b%20c.txt?plain=1#L3',
    'https://raw.githubusercontent.com/kim/lists/main/a/b%20c.txt',
  ],
  ['https://gist.github.com/kim/0a1b', 'https://gist.githubusercontent.com/kim/0a1b/raw'],
  ['https://gitlab.com/a/b/c/-/blob/main/d.txt', 'https://gitlab.com/a/b/c/-/raw/main/d.txt'],
  [
    'https://codeberg.org/a/b/src/branch/main/c.txt',
    'https://codeberg.org/a/b/raw/branch/main/c.txt',
  ],
  [`${SHEETS}/d/1a-B/edit?usp=sharing`, `${SHEETS}/d/1a-B/export?format=csv`],
  [`${SHEETS}/u/1/d/1a-B/edit?gid=1#gid=7`, `${SHEETS}/d/1a-B/export?format=csv&gid=7`],
  [`${SHEETS}/d/e/2P/pubhtml?gid=7`, `${SHEETS}/d/e/2P/pub?output=csv&gid=7`],
  [`${SHEETS}/d/1a-B/export?format=xlsx`, undefined],
  [`${SHEETS}/d/e/2P/pub?output=tsv`, undefined],
  ['https://github.com/kim/lists', undefined],
  ['https://github.com.example/kim/lists/blob/main/a.txt', undefined],
])('%s stands for %s', (page, file) => {
  expect(rawAddressOf(new URL(page))?.url.href).toBe(file);
});
