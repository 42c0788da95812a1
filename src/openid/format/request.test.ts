import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { SignJWT } from 'jose';
import { expect, test } from 'vitest';
import { certify } from '../../../demo/servers/certificates.ts';
import { CardcaseError } from '../../core/errors.ts';
import { match, readQuery } from '../../core/sd-jwt/dcql.ts';
import { readDigitalRequest, readLinkRequest } from './request.ts';
import { deliver } from './response.ts';

const authority = await certify('Authority');
const verifier = await certify('verifier.example', { issuer: authority });
const stranger = await certify('verifier.example', { issuer: await certify('Authority') });
const outdated = await certify('verifier.example', {
  issuer: authority,
  notAfter: new Date('2021-01-01'),
});

const response_uri = 'https://verifier.example/answer';
const credential = { id: 'a', format: 'dc+sd-jwt' };
const base = {
  response_type: 'vp_token',
  response_mode: 'direct_post',
  nonce: 'n',
  response_uri,
  client_id: `redirect_uri:${response_uri}`,
  dcql_query: { credentials: [credential] },
};
const dns = 'x509_san_dns:verifier.example';
const redirecting = () => Promise.resolve(Response.redirect('https://other.example/'));

function read(parameters: object) {
  const pairs = Object.entries(parameters).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(
    pairs.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
  return readLinkRequest(redirecting, `openid4vp://?${query.toString()}`, Date.now());
}

function sign(change: object, header = {}, { chain, key } = verifier) {
  return new SignJWT({ ...base, client_id: dns, ...change })
    .setProtectedHeader({ alg: 'ES256', typ: 'oauth-authz-req+jwt', x5c: chain, ...header })
    .sign(key);
}

test('the audience is the whole client id, and unknown parameters are ignored', async () => {
  expect(await read({ ...base, novelty: 1 })).toMatchObject({ audience: base.client_id });
  const client_id = `x509_hash:${createHash('sha256')
    .update(verifier.chain[0] ?? '', 'base64')
    .digest('base64url')}`;
  expect(
    await read({ client_id, nonce: 'outer', request: await sign({ client_id, iss: 'anyone' }) }),
  ).toMatchObject({
    audience: client_id,
    nonce: 'n',
    signed: { signer: 'verifier.example', authority: 'Authority' },
  });
});

test.each([
  ['transaction_data', { transaction_data: ['x'] }],
  ['lacks nonce', { nonce: undefined }],
  ['no dcql_query', { dcql_query: undefined }],
  ['does not go with a redirect_uri', { redirect_uri: response_uri }],
  ['is not that of', { client_id: 'origin:https://verifier.example' }],
  ['is not that of', { client_id: 'redirect_uri:https://other.example/' }],
  ['not signed', { client_id: dns }],
  ['https address', { response_uri: 'http://verifier.example/' }],
  ['no key', { response_mode: 'direct_post.jwt' }],
  [
    'no key',
    {
      response_mode: 'direct_post.jwt',
      client_metadata: { jwks: { keys: [{ crv: 'P-256', use: 'sig' }] } },
    },
  ],
  ['redirect', { request_uri: 'https://verifier.example/request' }],
  ['repeated or unknown', { dcql_query: { credentials: [credential, credential] } }],
  [
    'repeated or unknown',
    { dcql_query: { credentials: [credential], credential_sets: [{ options: [['b']] }] } },
  ],
  [
    '200 claims',
    { dcql_query: { credentials: [{ ...credential, claims: Array(201).fill({ path: ['a'] }) }] } },
  ],
])('an unsigned request is refused, case %#: %s', async (cause, change) => {
  await expect(read({ ...base, ...change })).rejects.toThrow(cause);
});

test.each([
  ['typ', sign({}, { typ: 'JWT' })],
  ['signature is wrong', sign({}, { x5c: verifier.chain }, stranger)],
  [
    'no certificate',
    sign(
      { client_metadata: { jwks: { keys: [verifier.key.export({ format: 'jwk' })] } } },
      { x5c: undefined },
    ),
  ],
  ['not issued by the next', sign({}, { x5c: [stranger.chain[0], ...authority.chain] }, stranger)],
  ['out of date', sign({}, {}, outdated)],
  ['not that of its client_id', sign({ client_id: 'x509_san_dns:other.example' })],
  ['not that of its client_id', sign({ client_id: 'x509_hash:abc' })],
  ['is not that of https://other.example', sign({ response_uri: 'https://other.example/' })],
  ['cannot sign', sign({ client_id: base.client_id })],
  ['cannot be checked', sign({ client_id: 'decentralized_identifier:did:web:x' })],
  ['expired', sign({ exp: 1 })],
])('a signed request is refused, case %#: %s', async (cause, request) => {
  await expect(read({ client_id: dns, request: await request })).rejects.toThrow(cause);
});

test('the inner and outer client id must be the same', async () => {
  await expect(read({ client_id: 'other', request: await sign({}) })).rejects.toThrow('differ');
});

test('an answer follows no redirect', async () => {
  await expect(deliver(redirecting, await read(base), { vp_token: {} })).rejects.toThrow(
    'redirect',
  );
});

test('in a page, the audience is the origin, whatever the request claims', async () => {
  const origin = 'https://page.example';
  const inPage = { response_mode: 'dc_api', expected_origins: ['https://other.example'] };
  const unsigned = { protocol: 'openid4vp-v1-unsigned', data: { ...base, ...inPage } };
  expect((await readDigitalRequest(unsigned, origin, Date.now())).audience).toBe(
    `origin:${origin}`,
  );
  const signed = { protocol: 'openid4vp-v1-signed', data: { request: await sign(inPage) } };
  await expect(readDigitalRequest(signed, origin, Date.now())).rejects.toThrow('expected_origins');
});

test('a query compares types too, and without claims discloses nothing', () => {
  const held = { vct: 'x', bound: true, claims: { age: { 18: true }, list: ['a'], zip: 1 } };
  const matched = (claims?: object[]) =>
    readQuery({ credentials: [{ ...credential, claims }] }).credentials.map((one) =>
      match(one, held),
    )[0];
  expect(matched()).toEqual({ paths: [] });
  expect(matched([{ path: ['age', '18'] }])).toEqual({ paths: [['age', '18']] });
  expect([
    matched([{ path: ['age', 18] }]),
    matched([{ path: ['list', '0'] }]),
    matched([{ path: ['zip'], values: ['1'] }]),
  ]).toMatchObject([{ reason: 'claims' }, { reason: 'claims' }, { reason: 'values' }]);
});

test('any value of any parameter gives a request or Cardcase’s own error', async () => {
  const names = fc.constantFrom(
    ...Object.keys(base),
    'request',
    'client_metadata',
    'claims',
    'state',
  );
  await fc.assert(
    fc.asyncProperty(fc.dictionary(names, fc.jsonValue(), { maxKeys: 2 }), async (change) => {
      const result = await read({ ...base, ...change }).catch((error: unknown) => error);
      expect(result instanceof CardcaseError || !(result instanceof Error)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
