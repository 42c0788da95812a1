import { calculateJwkThumbprintUri, exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { expect, test } from 'vitest';
import { claimUri, createRelyingParty } from './relying-party.ts';

const origin = 'https://shop.example';
const START = 1_800_000_000;

async function newKey() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const jwk = await exportJWK(publicKey);
  return { jwk, privateKey, subject: await calculateJwkThumbprintUri(jwk) };
}
const [user, other] = [await newKey(), await newKey()];

async function site() {
  const clock = { seconds: START };
  const party = createRelyingParty({ origin: `${origin}/`, now: () => clock.seconds * 1000 });
  const nonce = await party.createNonce();
  const payload = {
    iss: user.subject,
    sub: user.subject,
    sub_jwk: user.jwk,
    aud: origin,
    nonce,
    iat: START,
    exp: START + 300,
    claims: { [claimUri('surname')]: 'B' },
  };
  const sign = (changes: object = {}, key = user.privateKey) =>
    new SignJWT({ ...payload, ...changes }).setProtectedHeader({ alg: 'ES256' }).sign(key);
  return { party, nonce, payload, sign, clock };
}

test('accepts a token once, even when it comes twice at the same time', async () => {
  const { party, sign, nonce } = await site();
  const token = await sign();
  const outcomes = await Promise.allSettled(
    [1, 2].map(() => party.verify(token, { nonce, requiredClaims: ['surname'] })),
  );
  expect(outcomes.sort((a, b) => a.status.localeCompare(b.status))).toMatchObject([
    { value: { subject: user.subject, claims: { [claimUri('surname')]: 'B' } } },
    { reason: { code: 'bad-nonce' } },
  ]);
});

test.each([
  ['wrong-audience', { aud: 'https://other.example' }],
  ['expired', { exp: START - 61 }],
  ['expired', { iat: START - 3600, exp: START + 3600 }],
  ['expired', { iat: START + 3600, exp: START + 3900 }],
  ['malformed', { exp: undefined }],
  ['malformed', { sub_jwk: undefined }],
  ['malformed', { claims: 'text' }],
  ['bad-nonce', { nonce: 'made-up' }],
  ['bad-nonce', { nonce: undefined }],
  ['bad-signature', { sub: other.subject }],
  ['bad-signature', { iss: other.subject }],
])('refuses as %s: %j', async (code, changes) => {
  const { party, sign } = await site();
  await expect(party.verify(await sign(changes))).rejects.toMatchObject({
    name: 'TokenError',
    code,
  });
});

test('refuses forgeries without using the nonce up', async () => {
  const { party, sign, payload } = await site();
  for (const token of [
    await sign({}, other.privateKey),
    await sign({ sub_jwk: other.jwk }, other.privateKey),
    new UnsecuredJWT(payload).encode(),
  ]) {
    await expect(party.verify(token)).rejects.toMatchObject({ code: 'bad-signature' });
  }
  await expect(party.verify('not a token')).rejects.toMatchObject({ code: 'malformed' });
  await expect(party.verify(await sign(), { requiredClaims: ['country'] })).rejects.toMatchObject({
    code: 'missing-claim',
  });
  await expect(
    party.verify(await sign(), { nonce: await party.createNonce() }),
  ).rejects.toMatchObject({ code: 'bad-nonce' });
  await expect(party.verify(await sign())).resolves.toHaveProperty('subject', user.subject);
});

test('a nonce grows old', async () => {
  const { party, sign, clock } = await site();
  clock.seconds += 601;
  const fresh = await sign({ iat: clock.seconds, exp: clock.seconds + 300 });
  await expect(party.verify(fresh)).rejects.toMatchObject({ code: 'bad-nonce' });
});

test.each([undefined, null, ''])('a session whose nonce is %j accepts nothing', async (missing) => {
  const { party, sign } = await site();
  const [token, options] = [await sign(), { nonce: missing } as never];
  for (const verify of [party.verify, party.verifySaml, party.verifyPresentation])
    await expect(verify(token, options)).rejects.toMatchObject({ code: 'bad-nonce' });
  // The token's own visitor can still use it.
  expect((await party.verify(token, {})).subject).toBe(user.subject);
});
