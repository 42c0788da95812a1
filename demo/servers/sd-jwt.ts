/** Making SD-JWT VCs with a library that Cardcase does not use. */
import {
  createHash,
  createPublicKey,
  generateKeyPairSync,
  randomUUID,
  sign,
  verify,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { SDJwtInstance } from '@sd-jwt/core';
import { SignJWT, type JWK } from 'jose';

export interface Signer {
  jwk: JWK;
  /** `frame` says what can be withheld. By default each of `claims` can be, as a whole. */
  issue: (registered: object, claims: object, frame?: object) => Promise<string>;
  /** `entries` are the first four, of two bits each. */
  statusList: (uri: string, entries: number[]) => Promise<string>;
}

export function hasher(data: string | ArrayBuffer): Uint8Array {
  return createHash('sha256')
    .update(typeof data === 'string' ? data : Buffer.from(data))
    .digest();
}

export function isSigned(jwk: object, data: string, signature: string): boolean {
  const key = createPublicKey({ key: jwk as JsonWebKey, format: 'jwk' });
  return verify(
    'sha256',
    Buffer.from(data),
    { key, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'base64url'),
  );
}

export function newSigningKey(): KeyObject {
  return generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
}

export function createSigner(key = newSigningKey(), header = {}): Signer {
  const library = new SDJwtInstance<Record<string, unknown>>({
    hasher,
    signAlg: 'ES256',
    saltGenerator: () => randomUUID(),
    signer: (data) =>
      sign('sha256', Buffer.from(data), { key, dsaEncoding: 'ieee-p1363' }).toString('base64url'),
  });
  return {
    jwk: createPublicKey(key).export({ format: 'jwk' }),
    issue: (registered, claims, frame = { _sd: Object.keys(claims) }) =>
      library.issue({ iat: Math.floor(Date.now() / 1000), ...registered, ...claims }, frame, {
        header: { typ: 'dc+sd-jwt', ...header },
      }),
    statusList(uri, entries) {
      const byte = entries.reduce((sum, entry, index) => sum | (entry << (2 * index)), 0);
      return new SignJWT({
        status_list: { bits: 2, lst: deflateSync(Buffer.of(byte)).toString('base64url') },
      })
        .setProtectedHeader({ alg: 'ES256', typ: 'statuslist+jwt' })
        .setSubject(uri)
        .setIssuedAt()
        .sign(key);
    },
  };
}
