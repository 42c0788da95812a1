/**
 * Who a personal card is at one site. Sites recognise users by these values, so the derivation
 * (docs/sites.md) must never change.
 */
import { mapHashToField } from '@noble/curves/abstract/modular.js';
import { p256 } from '@noble/curves/nist.js';
import { base64url, type JWK } from 'jose';
import { toBase64 } from '../../core/bytes.ts';

async function derive(masterKey: string, info: string, length: number): Promise<Uint8Array> {
  const secret = new Uint8Array(base64url.decode(masterKey));
  const key = await crypto.subtle.importKey('raw', secret, 'HKDF', false, ['deriveBits']);
  const hkdf = {
    name: 'HKDF',
    hash: 'SHA-256',
    salt: new Uint8Array(),
    info: new TextEncoder().encode(info),
  };
  return new Uint8Array(await crypto.subtle.deriveBits(hkdf, key, length * 8));
}

export async function siteKeyPair(
  masterKey: string,
  origin: string,
): Promise<{ publicJwk: JWK; privateJwk: JWK }> {
  // 48 bytes, so that reducing them to a 32-byte scalar leaves no usable bias.
  const seed = await derive(masterKey, `cardcase es256 ${origin}`, 48);
  const scalar = mapHashToField(seed, p256.Point.Fn.ORDER);
  const point = p256.getPublicKey(scalar, false);
  const publicJwk = {
    kty: 'EC',
    crv: 'P-256',
    x: base64url.encode(point.subarray(1, 33)),
    y: base64url.encode(point.subarray(33)),
  };
  return { publicJwk, privateJwk: { ...publicJwk, d: base64url.encode(scalar) } };
}

/** The `privatepersonalidentifier` claim: 32 bytes in base64. */
export async function sitePpid(masterKey: string, origin: string): Promise<string> {
  return toBase64(await derive(masterKey, `cardcase ppid ${origin}`, 32));
}
