import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseChallenges } from './challenges.ts';
import { bestDigest, digestHeader } from './digest.ts';

// The example of RFC 7616 3.9.1.
const offer = (algorithm: string) =>
  `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`;
const signed = {
  ...{ username: 'Mufasa', password: 'Circle of Life', method: 'GET', uri: '/dir/index.html' },
  ...{ turn: 1, cnonce: 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ' },
};

test.each([
  [offer('MD5'), '8ca523f5e9506fed4657c9700eebdbec'],
  [
    `Negotiate, ${offer('MD5')}, ${offer('SHA-256')}, ${offer('SHA-9')}`,
    '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1',
  ],
])('the published answer to %s', async (header, response) => {
  const digest = bestDigest(parseChallenges(header));
  expect(digest && (await digestHeader(digest, signed))).toContain(`response="${response}"`);
});

test('a scheme’s own data is no scheme', () => {
  const found = parseChallenges('Negotiate YIIB, NTLM TlRM==, Basic realm="a, Digest b"');
  expect(found.map(({ scheme }) => scheme)).toEqual(['Negotiate', 'NTLM', 'Basic']);
});

test('challenges are read back as they were written, whatever their values hold', () => {
  const word = fc.stringMatching(/^[a-z]{1,8}$/);
  const value = fc.string({ unit: fc.constantFrom(...Array.from('a ,="\\é')) });
  const challenge = fc.record({ scheme: word, parameters: fc.dictionary(word, value) });
  fc.assert(
    fc.property(fc.array(challenge, { maxLength: 4 }), (challenges) => {
      const written = challenges.map(({ scheme, parameters }) => {
        const pairs = Object.entries(parameters).map(
          ([key, one]) => `${key}=${JSON.stringify(one)}`,
        );
        return `${scheme} ${pairs.join(',')}`;
      });
      expect(parseChallenges(written.join(', '))).toEqual(
        challenges.map((one) => ({ ...one, parameters: new Map(Object.entries(one.parameters)) })),
      );
    }),
  );
});
