import { expect, test } from 'vitest';
import { copyScripts, newStores } from '../../e2e/support/stores.ts';
import { download } from '../core/download.ts';
import { readAppFile } from '../core/app-file/read.ts';
import { kindOfFile } from '../../e2e/support/file-kinds.ts';
import { fetchedDatasets } from '../apps/datasets.ts';
import { installApp, reviewApp } from '../apps/install.ts';
import { runnableOf } from '../apps/runnable.ts';
import { createTextCache } from './datasources.ts';
import { readRuleset } from './ruleset-file.ts';
import { changeVariables, loadVariables } from './variables.ts';

const RULESET = `// A comment
ruleset a1x2 {
  meta { name "Offers" author "Shop" description <<
    Two
    lines >> }
  dispatch { domain "example.com" domain "https://www.example.org/a/b" domain "127.0.0.1:8080" domain "google" domain "a b" }
  global {
    dataset offers <- "https://data.example.com/offers.json" cachable for 1 hour
    dataset old <- "old.json"
    datasource find <- "https://find.example.com/?q="
  }
  rule a { select when pageview  pre { host = "api"  x = http:get("http://cs." + "kobj.net/") } http:post("https://#{host}.example.com/" + page:url()) }
}`;

async function review(file: ReturnType<typeof readAppFile>) {
  const stores = await newStores();
  const source = { kind: 'file', fileName: 'a' } as const;
  const reviewed = await reviewApp(stores, file, source, () =>
    Promise.resolve(new Blob([RULESET])),
  );
  const { app } = await installApp(stores, reviewed.reviewed, { on: true });
  return { ...reviewed, stores, app };
}

const appFile = (members: object) =>
  readAppFile(JSON.stringify({ appId: 'a', name: 'A', sites: ['urn:a'], ...members }));

test('a bare ruleset gives its name, sites and hosts', async () => {
  const { app, findings } = await review(readRuleset(RULESET, 'a.krl'));
  expect(app).toMatchObject({
    ...{ appId: 'a1x2', name: 'Offers', description: 'Two lines', serviceType: 'kynetx' },
    sites: ['*://*.example.com/*', '*://www.example.org/*', '*://127.0.0.1:8080/*', 'urn:google'],
    connect: ['https://find.example.com', 'https://api.example.com'],
    datasetUrls: [['offers', 'https://data.example.com/offers.json']],
  });
  expect(findings?.warnings.lines).toEqual([
    'The dataset old has no http or https address.',
    '“a b” in dispatch is not a domain.',
  ]);
  expect(readRuleset('noop()', 'mine.krl').manifest).toMatchObject({ name: 'mine', sites: [] });
});

test('an app file keeps its own sites and connect list, and may replace a dataset', async () => {
  const members = {
    serviceType: 'kynetx',
    serviceURL: 'https://a.example/a.krl',
    datasets: { old: [1] },
  };
  const { app, findings } = await review(appFile(members));
  expect(app).toMatchObject({ sites: ['urn:a'], connect: ['https://find.example.com'] });
  expect(findings?.warnings.lines.join()).toMatch(
    /^“a b”.*api.example.com, which is not in its connect list.$/,
  );
});

test.each([
  ['notes.txt', RULESET, 'app'],
  ['a.krl', 'broken', 'app'],
  ['a.csv', 'ruleset,note\na,b', 'list'],
])('%s is known by its text or its name', (name, text, kind) => {
  expect(kindOfFile(name, Buffer.from(`\ufeff${text}`, 'utf16le'))).toBe(kind);
});

test.each([
  [{ appJS: 'const time = 1; log(time, "a time. now")' }, []],
  [{ appJS: 'time.now()' }, ['time']],
  [{ appJS: 'const { add } = time; this2that.chr(1)' }, ['time', 'this2that']],
  [{ serviceType: 'kynetx', appJS: 'noop()' }, ['krl']],
  [{ serviceType: 'kynetx', appJS: 'notify(time:now(), "")' }, ['time', 'krl']],
])('%j gets only the parts %j', async (members, parts) => {
  const { app, code, stores } = await review(appFile(members));
  expect((await runnableOf(stores.languages, app, code)).program.parts).toEqual(parts);
});

test('a dataset is as fresh as its ruleset says, and a bad reply leaves the old copy', async () => {
  const { app, stores } = await review(readRuleset(RULESET, 'a.krl'));
  const [replies, log] = [['[1]', '[2]', '[3'], [] as string[]];
  const fetchWithin = () => () => Promise.resolve(new Response(replies.shift()));
  const terms = [{ name: 'offers', seconds: 10, isJson: true }];
  const seen = [];
  for (const time of [0, 9000, 11_000, 30_000]) {
    stores.world.time = time;
    const [pair] = await fetchedDatasets(
      { ...stores, fetchWithin },
      app,
      (line) => log.push(line),
      terms,
    );
    seen.push(pair?.[1]);
  }
  expect(seen).toEqual([[1], [1], [2], [2]]);
  expect(log).toEqual([expect.stringContaining('“offers” was not fetched. This JSON is broken')]);
});

test('a datasource’s reply is kept only as long as it is cachable', async () => {
  let [time, asked] = [0, 0];
  const load = createTextCache(() => time);
  const get = (seconds: number) => load('a', seconds, () => Promise.resolve(String(++asked)));
  expect([await get(0), await get(5), await get(5)]).toEqual(['1', '2', '2']);
  time = 5000;
  expect(await get(5)).toBe('3');
});

test('an app file without sites takes those of its dispatch block', async () => {
  const { app } = await review(
    appFile({ serviceType: 'kynetx', sites: undefined, appJS: RULESET }),
  );
  expect(app.sites).toContain('*://*.example.com/*');
});

test('counts from two pages add up, and a backup brings back the ruleset with its variables', async () => {
  const { app, stores } = await review(readRuleset(RULESET, 'a.krl'));
  const count = (name: string) =>
    changeVariables(stores.appData, app.id, [{ kind: 'count', name, path: ['é'], value: 1 }]);
  await Promise.all(['ent:n', 'ent:n', 'other'].map(count));
  const other = await newStores();
  await copyScripts(stores, other);
  const { serviceType, codeHash, connect, datasetUrls } = app;
  expect(await other.scripts.all()).toMatchObject([
    { serviceType, codeHash, connect, datasetUrls },
  ]);
  expect(await loadVariables(other.appData, app.id)).toEqual([['ent:n', { é: 2 }]]);
});

test('no request goes to kobj.net', async () => {
  const never = () => Promise.reject(new Error('It was asked.'));
  await expect(download(never, 'https://init.kobj.net./js')).rejects.toThrow('is not contacted');
});
