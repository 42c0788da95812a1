/** The key and cipher that a verifier wants its answer encrypted with. */
import type { JWK } from 'jose';
import { CardcaseError } from '../../core/errors.ts';
import { isRecord } from '../../core/records.ts';
import { UnsupportedRequest } from './signed-request.ts';

export interface AnswerEncryption {
  key: JWK;
  enc: string;
}

const KEY_ALGORITHM = /^(ECDH-ES(\+A(128|256)KW)?|RSA-OAEP-(256|384|512))$/;
const CIPHERS = ['A128GCM', 'A256GCM', 'A128CBC-HS256', 'A256CBC-HS512'];

function isUsable(key: unknown): key is JWK {
  if (!isRecord(key) || (key.use ?? 'enc') !== 'enc') return false;
  const agreeable = ['P-256', 'P-384', 'P-521', 'X25519'].includes(String(key.crv));
  const alg = typeof key.alg === 'string' ? key.alg : 'ECDH-ES';
  return KEY_ALGORITHM.test(alg) && (alg.startsWith('RSA') ? key.kty === 'RSA' : agreeable);
}

export function encryptionFor(metadata: Record<string, unknown> = {}): AnswerEncryption {
  const { jwks, encrypted_response_enc_values_supported: offered = ['A128GCM'] } = metadata;
  const key = isRecord(jwks) && Array.isArray(jwks.keys) ? jwks.keys.find(isUsable) : undefined;
  const enc = [offered]
    .flat()
    .map(String)
    .find((name) => CIPHERS.includes(name));
  if (key && enc) return { key, enc };
  if (isRecord(jwks))
    throw new UnsupportedRequest(
      'it wants an encrypted answer, but has no key or cipher that Cardcase supports',
    );
  throw new CardcaseError('bad-request', 'The request wants an encrypted answer, but has no key.');
}
