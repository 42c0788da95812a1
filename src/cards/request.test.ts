import fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimUri } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { parseRequest } from './request.ts';

const parse = (options: unknown) => parseRequest(options, 'https://shop.example');
const uris = (length: number) => Array.from({ length }, (_, index) => `urn:claim:${index}`);

test('names each claim once, by its URI', () => {
  expect(
    parse({
      requiredClaims: ['surname', claimUri('surname')],
      optionalClaims: ['surname', 'urn:x:y'],
      privacyUrl: '/privacy',
      privacyVersion: 2,
      other: 1,
    }),
  ).toEqual({
    requiredClaims: [claimUri('surname')],
    optionalClaims: ['urn:x:y'],
    privacyUrl: 'https://shop.example/privacy',
    privacyVersion: '2',
  });
});

test('takes 200 claims and not 201', () => {
  expect(parse({ requiredClaims: uris(200) }).requiredClaims).toHaveLength(200);
  expect(() => parse({ requiredClaims: uris(200), optionalClaims: ['surname'] })).toThrow(
    'at most 200 claims',
  );
});

test.each([
  [{}, 'must name a claim'],
  [{ requiredClaims: [7] }, 'requiredClaims.0 must be a string'],
  [{ requiredClaims: ['constructor'] }, 'neither a standard claim name nor a URI'],
  [{ requiredClaims: ['surname'], nonce: 7 }, 'nonce must be a string'],
  [{ requiredClaims: ['surname'], privacyUrl: 'javascript:alert(1)' }, 'privacyUrl must be'],
])('refuses %j', (options, cause) => expect(() => parse(options)).toThrow(cause));

test('anything else is refused with a CardcaseError', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(() => parse(value)).toThrow(CardcaseError);
      expect(() => parse({ requiredClaims: [[value]] })).toThrow(CardcaseError);
    }),
  );
});
