import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { claimUri, JWT_TOKEN_TYPE, PPID, SELF_ISSUER, type Claims } from '../core/claims.ts';
import { mismatchOf } from './matching.ts';
import { createPersonalCard } from './providers/personal/provider.ts';
import { release } from './release.ts';
import { parseRequest } from './request.ts';

const [FIRST, LAST, CITY] = [claimUri('givenname'), claimUri('surname'), claimUri('locality')];
const origin = 'https://shop.example';
const card = createPersonalCard(
  { name: 'C', color: '#000', claims: { [FIRST]: 'A', [LAST]: 'B', [CITY]: 'C' } },
  0,
);
const request = (options: object = {}) =>
  parseRequest({ requiredClaims: [FIRST], optionalClaims: [LAST], ...options }, origin);
const send = (agreed: Claims, options?: object) =>
  release(card, { origin, request: request(options) }, agreed, { now: () => 0 });

test.each([
  [{ issuer: SELF_ISSUER, tokenType: JWT_TOKEN_TYPE, requiredClaims: [PPID] }, undefined],
  [{ issuer: 'https://bank.example' }, { reason: 'issuer' }],
  [{ tokenType: 'urn:other' }, { reason: 'token-type' }],
  [{ requiredClaims: [FIRST, 'country'] }, { reason: 'claims', missing: [claimUri('country')] }],
])('matching %j', (options, mismatch) =>
  expect(mismatchOf(card, request(options))).toEqual(mismatch),
);

test('sends what was agreed', async () => {
  expect(decodeJwt((await send({ [FIRST]: 'A' })).token).claims).toEqual({ [FIRST]: 'A' });
});

test.each([
  ['a required claim is left out', { [LAST]: 'B' }, {}],
  ['a claim was not asked for', { [FIRST]: 'A', [CITY]: 'C' }, {}],
  ['a value has changed since it was shown', { [FIRST]: 'Old' }, {}],
  ['the card does not match', { [FIRST]: 'A' }, { issuer: 'https://bank.example' }],
])('refuses when %s', async (_, agreed, options) => {
  await expect(send(agreed, options)).rejects.toMatchObject({ code: 'conflict' });
});
