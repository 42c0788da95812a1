import { describe, expect, onTestFinished, test } from 'vitest';
import { installWithAccounts, REDIRECT_URI } from '../../../e2e/support/accounts.ts';
import { startOAuth1 } from '../../../e2e/support/oauth1.ts';
import { startOAuth2 } from '../../../e2e/support/oauth2.ts';
import { copyScripts, newStores } from '../../../e2e/support/stores.ts';
import { readAppFile } from '../../core/app-file/read.ts';
import { writeAppFile } from '../../core/app-file/write.ts';
import { fileOf } from '../export.ts';
import { providerFor } from '../network.ts';

const appWith = (service: object) =>
  readAppFile(JSON.stringify({ appId: 'a', name: 'A', sites: [], appJS: '0', oauth: { service } }));

describe('OAuth 2, at oidc-provider', () => {
  async function authorised() {
    const server = await startOAuth2(REDIRECT_URI);
    onTestFinished(server.close);
    const installed = await installWithAccounts(appWith(server.declared));
    const { accounts, app, fetch } = installed;
    await accounts.authorize(app, 'service');
    const me = async () => (await fetch(`${server.origin}/me`)).json() as Promise<unknown>;
    const state = async () => (await accounts.status(app, 'service')).state;
    return { ...installed, server, me, state };
  }

  test('a token is refreshed once, when it is due or refused', async () => {
    const { server, stores, me } = await authorised();
    expect([await me(), server.tokens.length]).toEqual([{ sub: 'zoe' }, 2]);
    stores.world.time += 600_000;
    expect(await Promise.all([me(), me(), me()])).toEqual(Array(3).fill({ sub: 'zoe' }));
    expect(server.tokens).toHaveLength(4);
    await server.endTokens();
    expect([await me(), server.tokens.length]).toEqual([{ sub: 'zoe' }, 6]);
  });

  test('a refusal, a failing server and a malformed reply each say so, and lose nothing', async () => {
    const { server, accounts, app, user, me, state } = await authorised();
    user.allows = false;
    await expect(accounts.authorize(app, 'service')).rejects.toThrow('was refused (access_denied)');
    await server.endTokens();
    for (const [status, body, words] of [
      [503, '', 'failed (status 503)'],
      [429, '', 'failed (status 429)'],
      [200, '<html>', 'malformed reply'],
      [200, '{"access_token": 1}', 'malformed reply'],
    ] as const) {
      server.fault = [status, body];
      await expect(me()).rejects.toThrow(words);
    }
    server.fault = undefined;
    expect([await state(), await me()]).toEqual(['authorised', { sub: 'zoe' }]);
    await server.endTokens(true);
    await expect(me()).rejects.toThrow('has expired or was withdrawn');
    expect(await state()).toBe('expired');
  });

  test('revoking ends the tokens at the provider, and here even if it is down', async () => {
    const { server, accounts, app, state } = await authorised();
    expect(await accounts.revoke(app, 'service')).toBeUndefined();
    expect(await Promise.all(server.tokens.map(server.accepts))).toEqual([false, false]);
    await accounts.authorize(app, 'service');
    server.close();
    expect([await accounts.revoke(app, 'service'), await state()]).toEqual([
      expect.stringContaining('could not be reached'),
      'none',
    ]);
  });

  test('tokens go into a backup, not into an export, nor to the hosts of an update', async () => {
    const { server, stores, accounts, app } = await authorised();
    const exported = writeAppFile(await fileOf(stores, app, true));
    expect(server.tokens.filter((token) => exported.includes(token))).toEqual([]);
    expect(readAppFile(exported).manifest.oauth).toEqual(app.oauth);

    const other = await newStores();
    await copyScripts(stores, other);
    expect(await other.appData.grants.get(app.id)).toEqual(await stores.appData.grants.get(app.id));
    await other.appData.erase(app.id);
    expect(await other.appData.grants.get(app.id)).toBeUndefined();

    const { oauth } = appWith({
      ...server.declared,
      hosts: [server.origin, 'https://other.example'],
    }).manifest;
    expect((await accounts.status({ ...app, oauth }, 'service')).state).toBe('none');
    const asking = (url: string) =>
      providerFor(app.oauth, { url, method: 'GET', headers: [] })?.name;
    expect(
      [`${server.origin}/me`, 'http://127.0.0.1/', 'https://other.example/'].map(asking),
    ).toEqual(['service', undefined, undefined]);
  });
});

test.each(['HMAC-SHA1', 'PLAINTEXT'])('OAuth 1.0a with %s', async (signatureMethod) => {
  const server = await startOAuth1('s&é!');
  onTestFinished(server.close);
  const { accounts, app, user, fetch } = await installWithAccounts(
    appWith({ ...server.declared, signatureMethod }),
  );
  const url = `${server.origin}/a%20b?q=1+2&q=*%C3%A9&empty=`;
  expect((await fetch(url)).status).toBe(401);
  user.allows = false;
  await expect(accounts.authorize(app, 'service')).rejects.toThrow('was refused');
  user.allows = true;
  await accounts.authorize(app, 'service');
  for (const body of [new URLSearchParams({ text: "it's (a) ☺" }), '{"a": 1}']) {
    const text = await (await fetch(url, { method: 'POST', body })).text();
    expect(text).toContain('Zoë');
    for (const [token, { secret }] of server.tokens)
      expect(text).not.toMatch(new RegExp(`${token}|${secret}`));
  }
  server.tokens.clear();
  await expect(fetch(url)).rejects.toThrow('has expired or was withdrawn');
  const wrong = appWith({ ...server.declared, clientSecret: 'wrong' }).manifest.oauth;
  await expect(accounts.authorize({ ...app, oauth: wrong }, 'service')).rejects.toThrow(
    'refused (signature_invalid)',
  );
});

const GOOD = {
  clientId: 'a',
  authorizationURL: 'https://a.example/',
  tokenURL: 'https://a.example/',
  hosts: 'a.example',
};

test.each([
  [{ clientId: '' }, 'no clientId'],
  [{ hosts: [] }, 'no hosts'],
  [{ hosts: ['http://a.example'] }, 'hosts must be an https address'],
  [{ tokenURL: 'http://a.example/' }, 'tokenURL must be an https address'],
  [
    { requestTokenURL: 'https://a.example/', signatureMethod: 'RSA-SHA1' },
    'HMAC-SHA1 or PLAINTEXT',
  ],
])('a provider with %j is refused', (members, words) => {
  expect(() => appWith({ ...GOOD, ...members })).toThrow(words);
});
