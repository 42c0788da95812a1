import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coversPage } from '../app-sites.ts';
import { CardcaseError } from '../errors.ts';
import { kindOfFile } from '../../../e2e/support/file-kinds.ts';
import { readAppFile } from './read.ts';
import { readConnect, readSite, readUserSite } from './sites.ts';
import { writeAppFile } from './write.ts';

const least = { appId: 'a', name: 'A', sites: ['a.example'], appJS: 'run()' };
const read = (members: object, base?: string) =>
  readAppFile(JSON.stringify({ ...least, ...members }), base);

test('both spellings of the vocabulary’s names give the same app', () => {
  const members = {
    serviceType: 'higgins',
    params: { a: 1 },
    developerId: 'd',
    description: 'D',
    version: '1',
    entityParam: ['p:a'],
  };
  const other = `{ // As people write it
    "ruleID": "a", "name": "A", "appSites": "urn:a.example", "appJs": ["run()"], "appServiceType": "Higgins", "app-card:appParams": {"a": 1},
    "devID": "d", "appDescription": "D", "appVersion": 1, "appEntityParam": "p:a", "enabledSites": true, "appEnabled": "true",
    "hbxFunctionsEnabled": ["delExAttrbutes"], "adminURL": null,
  }`;
  expect(readAppFile(other)).toEqual(
    read({ ...members, hbxFunctionsEnabled: ['delExAttributes'] }),
  );
});

test('code in the file wins over its address, and addresses are relative to a web file', () => {
  expect(read({ serviceURL: 'https://a.example/a.js' }).manifest.serviceURL).toBeUndefined();
  const { manifest, code } = read(
    { appJS: null, appService: 'a.js', datasets: { far: './d.json', text: 'a.json' } },
    'https://a.example/x/',
  );
  expect(manifest).toMatchObject({
    serviceURL: 'https://a.example/x/a.js',
    datasetUrls: [['far', 'https://a.example/x/d.json']],
  });
  expect(code.datasets).toEqual([['text', 'a.json']]);
});

test.each([
  [{ appId: '', name: undefined }, 'no appId and no name'],
  [{ sites: undefined }, 'no sites'],
  [{ appJS: ' ' }, 'no code (appJS or serviceURL)'],
  [{ name: {} }, 'name must be text'],
  [{ sites: [true] }, 'Each item of sites must be text'],
  [{ sites: ['ftp://a.example/*'] }, 'neither a match pattern'],
  [{ sites: ['urn:'] }, 'neither a match pattern'],
  [{ sites: ['https://a*.example/*'] }, 'neither a match pattern'],
  [{ params: [] }, 'params must be an object'],
  [{ serviceType: 'azigo' }, 'serviceType must be'],
  [{ hbxFunctionsEnabled: ['getCards'] }, '“getCards” in hbxFunctionsEnabled'],
  [{ entityParam: ['shoe size'] }, 'neither a Persona name'],
  [{ connect: ['*'] }, 'is not an origin'],
  [{ connect: ['https://*.com'] }, 'is not an origin'],
  [{ connect: ['https://a.example;b'] }, 'is not an origin'],
  [{ adminURL: 'javascript:alert(1)' }, 'adminURL must be a whole http'],
  [{ appJS: null, serviceURL: 'a.js' }, 'serviceURL must be a whole http'],
  [{ serviceType: 'higgins', appServiceType: 'list' }, 'given twice'],
  [{ appJS: 'é'.repeat(2.5 * 1024 * 1024 + 1) }, 'code can be at most 5 MB'],
])('refuses file %#, and names the cause', (members, cause) => {
  expect(() => read(members)).toThrow(cause);
});

test.each([
  ['urn:Google', 'https://www.googleismyfavoritesite.com/', 'https://a.example/google'],
  ['bücher.example', 'https://www.bücher.example/', 'https://bucher.example/'],
  ['https://*.bing.com/*', 'https://bing.com./a', 'https://notbing.com/'],
  ['*.bing.com', 'http://a.b.bing.com/', 'https://bing.com.a.example/'],
  ['https://a.example', 'https://a.example:8443/b', 'http://a.example/'],
  ['https://a.example:443/é*', 'https://a.example/éa#x', 'https://a.example:8443/é'],
  ['localhost:3000', 'http://localhost:3000/a', 'http://localhost/a'],
  ['http://[::1]/*', 'http://[::1]:80/', 'http://[::2]/'],
  ['<all_urls>', 'http://a/', 'file:///a'],
])('the site %s covers %s and not %s', (text, inside, outside) => {
  const site = readSite(text, 'sites');
  expect([coversPage(site, new URL(inside)), coversPage(site, new URL(outside))]).toEqual([
    true,
    false,
  ]);
  expect(readSite(site, 'sites')).toBe(site);
});

test('a user’s plain site is one host, and connect keeps the origin alone', () => {
  expect(
    ['A.example', 'localhost', 'urn:a', 'https://a.example/'].map((text) => readUserSite(text, '')),
  ).toEqual(['a.example', 'localhost', 'urn:a', 'https://a.example/*']);
  expect(
    ['a.example', 'https://*.a.example:443/v1', 'http://127.0.0.1:81'].map(readConnect),
  ).toEqual(['https://a.example', 'https://*.a.example', 'http://127.0.0.1:81']);
});

test('an app file is known by its members or its name, and a JSON list is not taken for one', () => {
  const kind = (name: string, text: string) => kindOfFile(name, new TextEncoder().encode(text));
  expect([
    kind('a.txt', '// Mine\n{"appId": 1}'),
    kind('a.app (1).json', '{'),
    kind('a.json', '[{"site": "a.example"}]'),
  ]).toEqual(['app', 'app', 'list']);
});

test('what is written is read back the same', () => {
  const record = fc.dictionary(
    fc.string().filter((name) => !name.startsWith('rdf')),
    fc.jsonValue({ maxDepth: 3 }),
  );
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), record, record, (text, params, attributes) => {
      const file = read({ appJS: `a${text}`, params, attributes, datasets: { inline: [params] } });
      const again = readAppFile(writeAppFile(file));
      expect(JSON.stringify(again)).toBe(JSON.stringify(file));
    }),
    { seed: 5 },
  );
});

test('any members give an app or a clear refusal', () => {
  const names = fc.constantFrom(
    ...'appId name sites appJS params entityParam connect datasets serviceURL attributes enabledSites __proto__'.split(
      ' ',
    ),
  );
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.webUrl(),
    fc.array(fc.stringMatching(/^(https?:\/\/|\*|urn:)?[\w.*:/[\]%-]{0,12}$/)),
  );
  fc.assert(
    fc.property(fc.dictionary(names, value, { maxKeys: 2 }), (members) => {
      try {
        expect(read(members).manifest.appId).not.toBe('');
      } catch (error) {
        expect(error).toBeInstanceOf(CardcaseError);
      }
    }),
    { seed: 5, numRuns: 2000 },
  );
});
