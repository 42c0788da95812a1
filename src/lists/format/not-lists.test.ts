import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newStores } from '../../../e2e/support/stores.ts';
import { installList } from '../install.ts';
import { loadList } from '../load.ts';
import { refreshList } from '../subscription.ts';
import { toFailure } from '../../core/errors.ts';
import { unattended } from '../../core/job.ts';
import { kindOfFile } from '../../../e2e/support/file-kinds.ts';
import { decodeList } from './decode.ts';
import { readList } from './read.ts';

/** The sites of the file's rows, or why it is refused. */
async function outcomeOf(content: string | Buffer, name = 'file'): Promise<string[] | string> {
  const bytes = new Uint8Array(Buffer.from(content));
  const sites: string[] = [];
  try {
    kindOfFile(name, bytes);
    await readList(
      await decodeList(bytes, undefined, unattended),
      ({ site }) => sites.push(site),
      unattended,
    );
    return sites;
  } catch (error) {
    return toFailure(error).message;
  }
}

const PASSWORDS = /^This file holds saved passwords\./;
const SITE = 'https://vault.example/';

const tables = [
  ['name,url,username,password,note', `Vault,${SITE},kim,sesame,`],
  ['Title,URL,Username,Password,Notes,OTPAuth', `Vault,${SITE},kim,sesame,,`],
  ['type,name,login_uri,login_username,login_password', `login,Vault,${SITE},kim,sesame`],
  ['Account,Login Name,Password,Web Site,Comments', `Vault,kim,sesame,${SITE},`],
  ['url,password', `${SITE},sesame`],
  ['Titel,Benutzername,Kennwort,Webseite', `Vault,kim,sesame,${SITE}`],
  ['Titre,Identifiant,Mot de passe,Site', `Vault,kim,sesame,${SITE}`],
  ['Сайт,Логин,Пароль', `${SITE},kim,sesame`],
  ['サイト,ユーザー名,パスワード', `${SITE},kim,sesame`],
  ['url,username,geheim', `${SITE},kim,sesame42`],
  [`Vault,${SITE},kim@mail.example,s3same!x,`, `Shop,https://shop.example,kim,open-42,Note`],
];

test('a table of passwords is refused, however it is saved', async () => {
  const saved = fc.record({
    lines: fc.constantFrom(...tables),
    delimiter: fc.constantFrom(',', ';', '\t', '|', ', '),
    quote: fc.constantFrom('', '"'),
    title: fc.constantFrom(
      '',
      'My export\n\n',
      'sep=,\n',
      '# From vault.example\n',
      'vault.example\n',
    ),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    mark: fc.constantFrom('', '\ufeff'),
    encoding: fc.constantFrom('utf8' as const, 'utf16le' as const),
  });
  await fc.assert(
    fc.asyncProperty(saved, async ({ lines, delimiter, quote, title, end, mark, encoding }) => {
      const rows = lines.map((line) =>
        line
          .split(',')
          .map((cell) => quote + cell + quote)
          .join(delimiter),
      );
      const start = encoding === 'utf16le' ? '\ufeff' : mark;
      const file = Buffer.from(start + title + rows.join(end), encoding);
      expect(await outcomeOf(file)).toMatch(PASSWORDS);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  `[{"url":"${SITE}","username":"kim","password":"sesame"}]`,
  `[["url","user","password"],\n["${SITE}","kim","sesame"]]`,
  `{"items":[{"login":{"uris":[{"uri":"${SITE}"}],"password":"sesame"}}]}`,
  '{"encrypted": false, "folders": [], "items": []}',
  `Website: ${SITE}\nLogin: kim\nPassword: sesame\n`,
  `url          user    password\n${SITE}   kim     sesame`,
  `url user password\n${SITE} kim sesame`,
  `${SITE}:kim:sesame42\nhttps://shop.example:kim@mail.example:open`,
  '<?xml version="1.0"?>\n<KeePassFile><Root/></KeePassFile>',
  'PK\x03\x04\x14\0\0\0credentials.csv',
  Buffer.from([0x03, 0xd9, 0xa2, 0x9a, 0x67, 0xfb, 0x4b, 0xb5]),
])('passwords are refused in %j', async (file) => {
  expect(await outcomeOf(file)).toMatch(PASSWORDS);
});

test('a subscription that turns into a table of passwords keeps its rows', async () => {
  const { apps, now } = await newStores();
  const source = { kind: 'subscription', url: 'https://lists.example/', hours: 1 } as const;
  await installList(
    apps,
    { name: 'List', source },
    await loadList({ text: 'a.example\nb.example' }, unattended),
    1,
    unattended,
  );
  const downloadList = () =>
    Promise.resolve(new Blob([`url,username,password\n${SITE},kim,sesame`]));
  for (const app of await apps.all())
    await refreshList({ apps, now, downloadList }, app, unattended);
  const [list] = await apps.all();
  expect(list?.rowCount).toBe(2);
  expect(list?.problem?.message).toMatch(PASSWORDS);
});

test('only an office document gets the advice to save it as CSV', async () => {
  const document = zipSync({ '[Content_Types].xml': new Uint8Array(1) });
  expect(await outcomeOf(Buffer.from(document))).toContain('CSV');
  expect(await outcomeOf('PK\x03\x04\x14\0other.bin')).not.toContain('CSV');
  expect(await outcomeOf('PK\x03\x04\x14\0other.bin', 'mine.dash')).toMatch(PASSWORDS);
});

test.each([
  '// ==UserScript==\n// @name Hello\n// ==/UserScript==\ndocument.title',
  '/* ==UserStyle==\n@name Dark\n==/UserStyle== */\nbody.dark { color: red }',
  'const box = document.body;\nbox.hidden = true;\nwindow.top',
  "document.title = 'Hello'",
  'console.log(location.host, 1);',
  'div.ad,\nspan.ad {\n  display: none;\n}',
  'div.ad, p.ad{display:none}',
  '#!/bin/sh\nrun.sh',
  'cd work\n./make.sh\nbuild.sh\ncurl -O https://files.example/a',
  'import os\nos.sep\nprint(os.name)',
  `!function(){${'window.top,a.b;'.repeat(50)}}();`,
])('code is refused in %j', async (file) => {
  expect(await outcomeOf(file)).toMatch(/^This file is program code/);
});

test.each([
  'one.example,two.example##a[href*="listed.example"]:remove()',
  'one.example,two.example#@#.advert\nthree.example##+js(noeval)',
  '[Adblock Plus 2.0]\n/ads/*$image,domain=one.example\n||two.example^$third-party\nbanner.gif',
  'one.example/ads$script,third-party',
])('filter syntax gives no row in %j', async (file) => {
  expect(await outcomeOf(file)).toMatch(/^No row .* filter syntax/);
});

test.each([
  '||a.example^\n||b.example^\nc.example,d.example##.advert',
  'a.example,Password\nb.example,password manager',
  'site,note\na.example,Reset your password: often\nb.example,x = f(1);',
  'site,kind,coupon\na.example,food,save10now\nb.example,books,read20now',
  'a.example,food,SAVE10\nb.example,books,READ20',
  '# Password managers, by name\na.example\nb.example',
  '{"a.example":"password","b.example":"Password: weak"}',
  'a.example (good);\nb.example = fine',
  'a.example,https://info.example/a1,#ff0000\nb.example,https://info.example/b2,#00ff00',
])('a list is still a list in %j', async (file) => {
  expect(await outcomeOf(file)).toEqual(['a.example', 'b.example']);
});
