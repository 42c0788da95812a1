import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { davResponse, multistatus, standIn } from '../../../e2e/support/stand-in.ts';
import { unattended } from '../job.ts';
import { parseChallenges } from './challenges.ts';
import { davClient } from './client.ts';
import { makeFolder } from './folders.ts';
import { retryAfter } from './patience.ts';
import { lastSegment, listingIn, propfind } from './properties.ts';

const login = { username: 'zoë', password: 'pässword: 7' };
const get = (url: string, as = login) => davClient(fetch, url, as).send(url, { method: 'GET' });
const md5 = (...parts: unknown[]) => createHash('md5').update(parts.join(':')).digest('hex');

test('Digest: through a redirect, with a nonce that runs out, and only twice with a wrong password', async () => {
  let [nonce, refusals] = ['first', 0];
  const origin = await standIn(({ url, method, headers }, response) => {
    if (url === '/moved') return response.writeHead(301, { location: '/here?a=b' }).end();
    const given = Object.fromEntries(
      parseChallenges(headers.authorization ?? '')[0]?.parameters ?? [],
    );
    if (given.uri && given.uri !== url) return response.writeHead(400).end();
    const secret = md5(login.username, 'Home', login.password);
    const right =
      given.response === md5(secret, given.nonce, given.nc, given.cnonce, 'auth', md5(method, url));
    if (right && given.nonce === nonce) return response.end(given.nc);
    refusals++;
    const challenge = `Digest realm="Home", qop="auth", nonce="${nonce}", stale=${right}`;
    return response.writeHead(401, { 'www-authenticate': challenge }).end();
  });
  expect(await (await get(`${origin}/moved`)).body.text()).toBe('00000001');
  refusals = 0;
  expect((await get(`${origin}/moved`)).response.ok).toBe(true);
  expect(refusals).toBe(0);
  nonce = 'second';
  expect(await (await get(origin)).body.text()).toBe('00000001');
  refusals = 0;
  await expect(get(origin, { ...login, password: 'x' })).rejects.toThrow('did not accept');
  expect(refusals).toBe(2);
});

test.each([
  [401, { 'www-authenticate': 'Negotiate, NTLM' }, 'sign-in by Negotiate and NTLM', 1],
  [401, { 'www-authenticate': 'Digest nonce="a", algorithm=SHA-9' }, 'Digest with SHA-9', 1],
  [401, { 'www-authenticate': 'Bearer, Basic realm="a"' }, 'did not accept', 1],
  [413, {}, 'takes no file of this size (2.0 MB)', 1],
  [507, {}, 'has no room left', 1],
  [429, { 'retry-after': '0' }, 'is busy', 5],
  [503, { 'retry-after': '3600' }, 'Try again in 60 minutes', 1],
])('status %i with %o is named', async (status, headers, words, requests) => {
  let heard = 0;
  const origin = await standIn((request, response) => {
    heard++;
    request.resume().on('end', () => response.writeHead(status, headers).end());
  });
  const body = new Blob([new Uint8Array(2 ** 21)]);
  await expect(
    davClient(fetch, origin, login).send(origin, { method: 'PUT', body }),
  ).rejects.toThrow(words);
  expect(heard).toBe(requests);
});

test('another host’s Digest challenge is not answered', async () => {
  const heard: unknown[] = [];
  const other = await standIn(({ headers }, response) => {
    heard.push(headers.authorization);
    response.writeHead(401, { 'www-authenticate': 'Digest nonce="a"' }).end();
  });
  const origin = await standIn((_, response) => response.writeHead(302, { location: other }).end());
  const asked = davClient(fetch, origin, login).send(origin, { method: 'GET', mayLeave: true });
  await expect(asked).rejects.toThrow(`points to ${other}`);
  expect(heard).toEqual([undefined]);
});

test('a date in Retry-After counts from the server’s clock, and a wait can be cancelled', async () => {
  const date = 'Sat, 01 Jan 2000 00:00:00 GMT';
  expect(retryAfter(new Headers({ date, 'retry-after': date.replace(':00 ', ':07 ') }))).toBe(7);
  expect(retryAfter(new Headers({ 'retry-after': 'soon' }))).toBeUndefined();
  const stop = new AbortController();
  const busy = () => {
    setTimeout(() => stop.abort());
    return Promise.resolve(new Response(null, { status: 429, headers: { 'retry-after': '25' } }));
  };
  const url = 'https://dav.example/';
  const client = davClient(busy, url, login, { job: { ...unattended, signal: stop.signal } });
  await expect(client.send(url, { method: 'GET' })).rejects.toMatchObject({ name: 'AbortError' });
});

test('a folder is made with its parents', async () => {
  const folders = ['/', '/dav/'];
  const origin = await standIn(({ url = '' }, response) => {
    const hasParent = folders.includes(url.replace(/[^/]+\/$/, ''));
    const status = folders.includes(url) ? 405 : hasParent ? 201 : 409;
    if (status === 201) folders.push(url);
    response.writeHead(status).end();
  });
  for (const path of ['/dav/a/b/c/', '/dav/a/'])
    await makeFolder(davClient(fetch, origin, login), origin + path);
  expect(folders.slice(2)).toEqual(['/dav/a/', '/dav/a/b/', '/dav/a/b/c/']);
});

test.each([
  ['ends', undefined, true],
  ['goes round in a circle', '/?page=1', false],
  ['loses a page', '/gone', false],
])('a listing in pages that %s', async (_, last, whole) => {
  const origin = await standIn(({ url = '' }, response) => {
    const page = Number(url.split('=')[1] ?? 0);
    const next = page < 2 ? `http://inner:8080/?page=${page + 1}` : last;
    if (next) response.setHeader('link', `</>; rel="first", <${next}>; rel="next"`);
    response.writeHead(url === '/gone' ? 404 : 207).end(multistatus([davResponse(`/${page}`)]));
  });
  const listing = await propfind(davClient(fetch, origin, login), `${origin}/`, 1, []);
  expect(listing.resources?.map(({ url }) => lastSegment(url))).toEqual(['0', '1', '2']);
  expect(listing.whole).toBe(whole);
});

test('a listing that is cut anywhere gives the responses before the cut, and is not whole', async () => {
  const responses = ['/a', '/b', '/c'].map((href) => davResponse(href));
  const text = multistatus(responses);
  const cuts = fc.integer({ min: text.indexOf('<response><href>/b'), max: text.length - 1 });
  await fc.assert(
    fc.asyncProperty(cuts, async (cut) => {
      const part = text.slice(0, cut);
      const reply = { response: new Response(null, { status: 207 }), body: new Blob([part]) };
      const { resources, whole } = await listingIn(reply, 'https://dav.example/', true);
      expect([resources?.length, whole]).toEqual([
        responses.filter((one) => part.includes(one)).length,
        false,
      ]);
    }),
  );
});
