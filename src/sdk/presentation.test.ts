import { expect, test } from 'vitest';
import { createSigner } from '../../demo/servers/sd-jwt.ts';
import { newKey, publicPart, signWith } from '../openid/keys.ts';
import { digestOf } from '../core/sd-jwt/sd-jwt.ts';
import { createRelyingParty } from './relying-party.ts';

const [origin, iss] = ['https://site.example', 'https://issuer.example'];
const [signer, holder] = [createSigner(), await newKey()];
const query = {
  credentials: [
    {
      id: 'age',
      format: 'dc+sd-jwt',
      meta: { vct_values: ['card'] },
      claims: [{ path: ['adult'], values: [true] }],
    },
  ],
};

async function attempt({
  card = {},
  adult = true,
  binding = {},
  by = signer,
  key = holder,
  age = 0,
  status = 0,
  bare = false,
}) {
  const site = createRelyingParty({
    origin,
    fetch: async (url) =>
      url.endsWith('/status')
        ? new Response(await signer.statusList(url, [status]))
        : Response.json({ issuer: iss, jwks: { keys: [signer.jwk] } }),
  });
  const nonce = await site.createNonce();
  const registered = {
    iss,
    vct: 'card',
    cnf: { jwk: publicPart(holder) },
    status: { status_list: { idx: 0, uri: `${iss}/status` } },
  };
  const token = await by.issue({ ...registered, ...card }, { adult });
  const payload = {
    aud: `origin:${origin}`,
    nonce,
    sd_hash: await digestOf(token, 'sha-256'),
    ...binding,
  };
  const presented = bare
    ? token
    : token + (await signWith(key, { typ: 'kb+jwt' }, payload, Date.now() - age));
  return () =>
    site.verifyPresentation({ vp_token: { age: [presented] } }, { query, nonce, issuers: [iss] });
}

test('a presentation is accepted once', async () => {
  const verify = await attempt({});
  expect(await verify()).toMatchObject({
    age: [{ issuer: iss, vct: 'card', claims: { adult: true } }],
  });
  await expect(verify()).rejects.toMatchObject({ code: 'bad-nonce' });
});

test.each([
  ['bad-signature', { by: createSigner() }],
  ['bad-signature', { key: await newKey() }],
  ['bad-signature', { bare: true }],
  ['bad-signature', { binding: { sd_hash: 'other' } }],
  ['wrong-audience', { binding: { aud: origin } }],
  ['bad-nonce', { binding: { nonce: 'other' } }],
  ['expired', { age: 86_400_000 }],
  ['expired', { card: { exp: 1 } }],
  ['untrusted-issuer', { card: { iss: 'https://other.example' } }],
  ['revoked', { status: 1 }],
  ['missing-claim', { adult: false }],
  ['missing-claim', { card: { vct: 'other' } }],
])('case %#: %s', async (code, change) => {
  await expect((await attempt(change))()).rejects.toMatchObject({ name: 'TokenError', code });
});
