import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { certify } from '../../demo/servers/certificates.ts';
import { createSigner } from '../../demo/servers/sd-jwt.ts';
import { whyUnsupported, type IssuerMetadata } from './format/issuer-metadata.ts';
import { inflateList } from '../core/sd-jwt/status-list.ts';
import { newKey, publicPart } from './keys.ts';
import { receive } from './receive.ts';

const iss = 'https://issuer.example/tenant';
const KEYS = 'https://issuer.example/.well-known/jwt-vc-issuer/tenant';
const uri = 'https://issuer.example/status';
const [signer, key] = [createSigner(), await newKey()];
const metadata = { issuer: iss, jwks: { keys: [signer.jwk] } };
const registered = { iss, vct: 'card', cnf: { jwk: publicPart(key) } };

function received(credential: string, documents: Record<string, object | string> = {}) {
  const served: typeof documents = { [KEYS]: metadata, ...documents };
  const fetch = (url: string) => {
    const body = served[url];
    return Promise.resolve(
      new Response(typeof body === 'string' ? body : JSON.stringify(body), {
        status: body ? 200 : 404,
      }),
    );
  };
  return receive({ credentials: [{ credential }] }, { vct: 'card', credentialIssuer: iss }, [key], {
    fetch,
    now: Date.now,
  });
}

const issued = (change: object = {}) => signer.issue({ ...registered, ...change }, { name: 'A' });

test('the keys may be published in place or at an address, or come in a certificate', async () => {
  const elsewhere = {
    [KEYS]: { issuer: iss, jwks_uri: `${iss}/keys` },
    [`${iss}/keys`]: metadata.jwks,
  };
  expect((await received(await issued(), elsewhere)).claims).toMatchObject({ name: 'A' });
  const { key: certified, chain } = await certify('Issuer');
  expect(
    await received(
      await createSigner(certified, { x5c: chain }).issue({ ...registered, iss: undefined }, {}),
    ),
  ).toMatchObject({ issuer: iss });
});

test.each([
  ['key binding of someone', issued().then((token) => `${token}a.b.c`), {}],
  ['not this wallet’s', issued({ cnf: { jwk: signer.jwk } }), {}],
  ['not the card that was offered', issued({ vct: 'other' }), {}],
  ['has expired', issued({ exp: 1 }), {}],
  ['https address', issued({ iss: 'http://issuer.example' }), {}],
  ['names another issuer', issued(), { [KEYS]: { ...metadata, issuer: 'https://other.example' } }],
  ['both jwks and jwks_uri', issued(), { [KEYS]: { ...metadata, jwks_uri: iss } }],
])('a credential is refused: %s', async (cause, credential, documents) => {
  await expect(received(await credential, documents)).rejects.toThrow(cause);
});

test.each([
  ['of another address', 0, signer.statusList('https://other.example/', [])],
  ['has not signed it', 0, createSigner().statusList(uri, [])],
  ['not on it', 4, signer.statusList(uri, [])],
  ['not a statuslist+jwt', 0, issued()],
])('a status list is not believed: %s', async (cause, idx, list) => {
  const card = await received(await issued({ status: { status_list: { uri, idx } } }), {
    [uri]: await list,
  });
  expect(card.problem).toContain(cause);
  expect(card.checkedAt).toBeUndefined();
});

test('a status list must be zlib', async () => {
  await expect(inflateList(gzipSync('a').toString('base64url'))).rejects.toThrow('not zlib');
});

test('encrypted issuance is refused before a code is spent', () => {
  const issuer = {
    credential_response_encryption: { encryption_required: true },
  } as IssuerMetadata;
  expect(whyUnsupported(issuer, { format: 'dc+sd-jwt' } as never)).toContain('encrypted');
});
