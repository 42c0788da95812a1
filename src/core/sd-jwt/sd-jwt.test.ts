import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSigner } from '../../../demo/servers/sd-jwt.ts';
import { CardcaseError } from '../errors.ts';
import { readCredential } from './credential.ts';
import { disclosing, readSdJwt } from './sd-jwt.ts';

const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url');
const digest = (parts: unknown) => createHash('sha256').update(encode(parts)).digest('base64url');

function token(payload: object, disclosures: unknown[], header = {}) {
  const jwt = `${encode({ alg: 'ES256', typ: 'dc+sd-jwt', ...header })}.${encode({ vct: 'x', ...payload })}.c2ln`;
  return [jwt, ...disclosures.map(encode), ''].join('~');
}

const name = ['salt', 'name', 'value'];
const item = ['salt', 'value'];
const named = (key: string) => token({ _sd: [digest(['salt', key, 1])] }, [['salt', key, 1]]);

test.each([
  ['did not sign', token({}, [name])],
  ['digest is repeated', token({ _sd: [digest(name)], inner: { _sd: [digest(name)] } }, [name])],
  ['digest is repeated', token({ _sd: ['decoy', 'decoy'] }, [])],
  ['disclosure is repeated', token({ _sd: [digest(name)] }, [name, name])],
  ['already there', token({ name: 1, _sd: [digest(name)] }, [name])],
  ['not allowed', named('_sd')],
  ['not allowed', named('...')],
  ['wrong number of parts', token({ _sd: [digest(item)] }, [item])],
  ['wrong number of parts', token({ list: [{ '...': digest(name) }] }, [name])],
  ['not signed with a public key', token({}, [], { alg: 'none' })],
  ['not signed with a public key', token({}, [], { alg: 'HS256' })],
  ['hash algorithm', token({ _sd_alg: 'md5' }, [])],
  ['not an SD-JWT', token({}, []).slice(0, -1)],
  ['typ', token({}, [], { typ: 'JWT' })],
  ['lacks vct', token({ vct: undefined }, [])],
  ...['iss', 'nbf', 'exp', 'cnf', 'status'].map((key) => ['could be withheld', named(key)]),
])('refused, case %#: %s', async (cause, text) => {
  await expect(readCredential(text)).rejects.toThrow(cause);
});

test('digests with no disclosure vanish, and __proto__ is a name like any other', async () => {
  const { claims } = await readSdJwt(token({ _sd: ['a'], list: [{ '...': 'b' }, 2] }, []));
  expect(claims).toEqual({ vct: 'x', list: [2] });
  expect(Object.keys((await readSdJwt(named('__proto__'))).claims)).toContain('__proto__');
});

test('a part needs its parents’ disclosures, and a whole its parts’', async () => {
  const frame = { _sd: ['address', 'other'], address: { _sd: ['city', 'street'] } };
  const read = await readSdJwt(
    await createSigner().issue({}, { address: { city: 'a', street: 'b' }, other: 1 }, frame),
  );
  const shown = async (path: string[]) => (await readSdJwt(disclosing(read, [path]))).claims;
  expect(await shown(['address', 'city'])).toEqual({
    iat: read.claims.iat,
    address: { city: 'a' },
  });
  expect((await shown(['address'])).address).toEqual({ city: 'a', street: 'b' });
});

test('any payload and disclosures give claims or Cardcase’s own error', async () => {
  const payload = fc.dictionary(
    fc.constantFrom('_sd', '...', 'a', 'cnf', 'status', 'exp'),
    fc.jsonValue(),
  );
  await fc.assert(
    fc.asyncProperty(
      payload,
      fc.array(fc.jsonValue(), { maxLength: 3 }),
      async (members, parts) => {
        const read = await readCredential(
          token({ _sd: parts.map(digest), ...members }, parts),
        ).catch((error: unknown) => error);
        expect(read instanceof CardcaseError || !(read instanceof Error)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
