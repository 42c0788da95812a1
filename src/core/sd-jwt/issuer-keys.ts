/** Finding an issuer's keys, and checking a signature with them. */
import { compactVerify, decodeProtectedHeader, importJWK, importX509, type JWK } from 'jose';
import type { Fetch } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { isRecord } from '../records.ts';
import { firstDocument, secureUrl, wellKnown } from '../remote.ts';
import { SIGNATURE_ALGORITHMS } from './sd-jwt.ts';

/** A public JWK, or a certificate in base64 as `x5c` has it. */
export type PublicKey = JWK | string;

const MOST_KEYS = 50;

function refuse(issuer: string, reason: string): never {
  throw new CardcaseError('bad-file', `The keys of ${issuer} could not be found: ${reason}.`);
}

/** From its JWT VC issuer metadata, or else from its metadata as an authorization server. */
export async function publishedKeys(fetch: Fetch, issuer: string): Promise<JWK[]> {
  secureUrl(issuer, 'The credential’s issuer');
  const names = ['jwt-vc-issuer', 'oauth-authorization-server'];
  const metadata = await firstDocument(fetch, [
    ...names.map((name) => wellKnown(issuer, name)),
    `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
  ]);
  if (!metadata) refuse(issuer, 'it publishes none');
  const { jwks, jwks_uri: address } = metadata;
  if (metadata.issuer !== issuer) refuse(issuer, 'its metadata names another issuer');
  if (jwks && address) refuse(issuer, 'its metadata has both jwks and jwks_uri');
  const set = typeof address === 'string' ? await firstDocument(fetch, [address]) : jwks;
  if (!isRecord(set) || !Array.isArray(set.keys)) refuse(issuer, 'its metadata has no key set');
  return set.keys.filter(isRecord);
}

/** Whether one of the keys has signed the JWS. */
export async function isSignedBy(jws: string, keys: PublicKey[]): Promise<boolean> {
  const { alg = '', kid } = decodeProtectedHeader(jws);
  const fitting = keys.filter((key) => typeof key === 'string' || !kid || (key.kid ?? kid) === kid);
  for (const key of fitting.slice(0, MOST_KEYS)) {
    try {
      const imported = await (typeof key === 'string'
        ? importX509(`-----BEGIN CERTIFICATE-----\n${key}\n-----END CERTIFICATE-----`, alg)
        : importJWK(key, alg));
      await compactVerify(jws, imported, { algorithms: SIGNATURE_ALGORITHMS });
      return true;
    } catch {
      // A key of another kind, or not the signer's.
    }
  }
  return false;
}

/** The certificate that a JWS brings along, if any. */
export function leafOf(jws: string): string[] {
  const { x5c } = decodeProtectedHeader(jws);
  return Array.isArray(x5c) ? x5c.slice(0, 1).map(String) : [];
}
