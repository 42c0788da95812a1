import { exportJWK, generateKeyPair, importJWK, SignJWT, type JWK, type JWTPayload } from 'jose';
import type { PrivateKey } from './card.ts';

/** It is kept in the vault, and not as a key of the browser's, so that it survives a backup. */
export async function newKey(): Promise<PrivateKey> {
  const { privateKey } = await generateKeyPair('ES256', { extractable: true });
  const { kty = '', crv = '', x = '', y = '', d = '' } = await exportJWK(privateKey);
  return { kty, crv, x, y, d };
}

export function publicPart({ d, ...jwk }: PrivateKey): JWK {
  return jwk;
}

export async function signWith(
  key: PrivateKey,
  header: { typ: string; jwk?: JWK },
  payload: JWTPayload,
  now: number,
): Promise<string> {
  return new SignJWT(payload)
    .setProtectedHeader({ alg: 'ES256', ...header })
    .setIssuedAt(Math.floor(now / 1000))
    .sign(await importJWK(key, 'ES256'));
}
