import { calculateJwkThumbprintUri, importJWK, SignJWT } from 'jose';
import { JWT_LIFETIME_SECONDS } from '../../../core/claims.ts';
import type { Release } from '../../provider.ts';
import { siteKeyPair } from './site-keys.ts';

export async function signJwt(masterKey: string, release: Release, now: number): Promise<string> {
  const { publicJwk, privateJwk } = await siteKeyPair(masterKey, release.origin);
  const subject = await calculateJwkThumbprintUri(publicJwk, 'sha256');
  const issuedAt = Math.floor(now / 1000);
  return new SignJWT({ sub_jwk: publicJwk, nonce: release.nonce, claims: release.claims })
    .setProtectedHeader({ alg: 'ES256', typ: 'JWT' })
    .setIssuer(subject)
    .setSubject(subject)
    .setAudience(release.origin)
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + JWT_LIFETIME_SECONDS)
    .sign(await importJWK(privateJwk, 'ES256'));
}
