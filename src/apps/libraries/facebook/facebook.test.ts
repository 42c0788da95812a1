import { afterAll, beforeAll, expect, test } from 'vitest';
import { installWithAccounts, type Installed } from '../../../../e2e/support/accounts.ts';
import { startGraph, type GraphServer } from '../../../../e2e/support/graph.ts';
import { runRuleset } from '../../../../e2e/support/rulesets.ts';
import { createFacebook } from './index.ts';
import { readRuleset } from '../../../krl/ruleset-file.ts';

let graph: GraphServer;
let installed: Installed;
const log: string[] = [];

function valueOf(expression: string) {
  const { app, accounts, fetch } = installed;
  const facebook = createFacebook({
    baseURL: app.oauth[0]?.baseURL,
    fetch,
    log: (text) => log.push(text),
    authorized: async () => (await accounts.status(app, 'facebook')).state === 'authorised',
    authorize: (scope) => accounts.authorize(app, 'facebook', scope).then(() => true),
  });
  return runRuleset(`global { value = ${expression} }`, { library: () => facebook }).query('value');
}

beforeAll(async () => {
  graph = await startGraph();
  const source = `ruleset a {
    meta { key facebook { "consumer_key": 892934849920029, "consumer_secret": "secret", "base_url": "${graph.origin}/" } }
    rule a { select when pageview  facebook:authorize(["email", "made_up", "publish_stream"]) } }`;
  installed = await installWithAccounts(readRuleset(source, 'a.krl'));
  await installed.accounts.authorize(installed.app, 'facebook');
});
afterAll(() => graph.close());

test('it asks for the ruleset’s permissions, apart from unknown ones', async () => {
  expect([graph.scope, await valueOf('facebook:authorized()')]).toEqual([
    'publish_stream,email',
    true,
  ]);
});

test.each([
  ['get()', 'GET /me'],
  ['get({"id": "5_4", "connection": "comments"})', 'GET /5_4/comments'],
  ['get({"id": "a/b?c"})', 'GET /a%2Fb%3Fc'],
  [
    'get({"connection": "feed", "since": "yesterday", "until": "+1 day"})',
    'GET /me/feed?since=yesterday&until=%2B1+day',
  ],
  ['get({"fields": ["last_name", "email"]})', 'GET /me?fields=last_name%2Cemail'],
  [
    'search({"type": "user", "q": "Lehi, Utah", "offset": 20, "limit": 3})',
    'GET /search?q=Lehi%2C+Utah&type=user&limit=3&offset=20',
  ],
  ['search({"type": "home", "q": "a", "id": "7"})', 'GET /7/home?q=a'],
  [
    'search({"connection": "feed", "q": "a", "until": "2010-05-08"})',
    'GET /me/feed?q=a&until=2010-05-08',
  ],
  ['ids("ids": ["1", "2"])', 'GET /?ids=1%2C2'],
  ['ids({"ids": "http://example.com"})', 'GET /?ids=http%3A%2F%2Fexample.com'],
  ['metadata({"id": "7"})', 'GET /7?metadata=1'],
  ['picture({"type": "large"})', 'GET /me/picture?type=large&redirect=false'],
  [
    'post({"connection": "feed", "message": "é&", "subject": "ignored"})',
    'POST /me/feed message=%C3%A9%26',
  ],
  ['post({"id": "1_2", "connection": "likes"})', 'POST /1_2/likes'],
])('facebook:%s', async (call, request) => {
  await valueOf(`facebook:${call}`);
  expect(graph.asked.at(-1)).toBe(request);
});

test('pages follow one another, and no token is in what comes back', async () => {
  const first = 'facebook:get({"connection": "feed", "limit": 2})';
  expect(await valueOf(`facebook:get({"page": ${first}.pick("$.paging.next")})`)).toEqual({
    data: [{ message: 'Three' }],
    paging: { next: `${graph.origin}/me/feed?limit=2&offset=4` },
  });
  expect(await valueOf('facebook:metadata().pick("$..feed")')).toBe(`${graph.origin}/me/feed`);
  expect(await valueOf('facebook:get({"connection": "accounts"})')).toEqual({
    data: [{ name: 'Page' }],
  });
  expect(await valueOf('facebook:picture()')).toBe('https://pictures.example/zoe.jpg');
});

test('it knows each object’s connections, fields and writes', async () => {
  expect(
    await valueOf(
      '[facebook:connections("album"), facebook:writes("notes"), facebook:fields("cat")]',
    ),
  ).toEqual([['photos', 'comments'], ['message', 'subject'], null]);
  expect(await valueOf('facebook:fields("user")')).toContain('last_name');
  await valueOf('facebook:get({"type": "album", "connection": "friends"})');
  expect(log).toEqual(['facebook:get: “friends” is not a connection of “album”.']);
});

test.each([
  ['search({"q": "a"})', 'needs a type'],
  ['search({"type": "user"})', 'needs q'],
  ['ids({})', 'needs ids'],
  ['post({"connection": "likes"})', 'needs an id for likes'],
  ['post({"connection": "friends"})', 'needs a connection'],
  ['get({"page": "https://other.example/"})', 'one of its own replies'],
  ['get({"id": "broken"})', 'malformed reply'],
])('facebook:%s fails, and says why', async (call, words) => {
  await expect(valueOf(`facebook:${call}`)).rejects.toThrow(words);
});

test('a token that the service has ended makes the app unauthorised', async () => {
  graph.token = 'another';
  await expect(valueOf('facebook:get()')).rejects.toThrow('has expired or was withdrawn');
  expect(await valueOf('facebook:authorized()')).toBe(false);
});
