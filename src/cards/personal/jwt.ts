import { calculateJwkThumbprintUri, importJWK, SignJWT } from 'jose';
import { ID_TOKEN_TYPE, JWT_LIFETIME_SECONDS } from '../../core/claims.ts';
import type { Release } from '../provider.ts';
import { siteKeyPair } from './site-keys.ts';
import { toOidcClaims } from '../oidc-claims.ts';

export async function signJwt(masterKey: string, release: Release, now: number): Promise<string> {
  const { publicJwk, privateJwk } = await siteKeyPair(masterKey, release.origin);
  const subject = await calculateJwkThumbprintUri(publicJwk, 'sha256');
  const issuedAt = Math.floor(now / 1000);
  const { claims, nonce, tokenType, audience = release.origin } = release;
  const values = tokenType === ID_TOKEN_TYPE ? toOidcClaims(claims) : { claims };
  return new SignJWT({ sub_jwk: publicJwk, nonce, ...values })
    .setProtectedHeader({ alg: 'ES256', typ: 'JWT' })
    .setIssuer(subject)
    .setSubject(subject)
    .setAudience(audience)
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + JWT_LIFETIME_SECONDS)
    .sign(await importJWK(privateJwk, 'ES256'));
}
