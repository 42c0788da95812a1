import {
  calculateJwkThumbprintUri,
  decodeJwt,
  errors,
  importJWK,
  jwtVerify,
  type JWK,
  type JWTPayload,
} from 'jose';
import { JWT_LIFETIME_SECONDS, type Claims } from '../core/claims.ts';
import { isRecord } from '../core/records.ts';
import { TokenError } from './token-error.ts';

export interface Assertion {
  subject: string;
  nonce: unknown;
  claims: Claims;
}

export interface Expectation {
  origin: string;
  now: number;
  clockToleranceSeconds: number;
}

function isClaimValue(value: unknown): boolean {
  return (isRecord(value) ? Object.values(value) : [value]).every(
    (part) => typeof part === 'string',
  );
}

function publicKeyOf({ sub_jwk: jwk }: JWTPayload): JWK {
  if (!isRecord(jwk) || typeof jwk.x !== 'string' || typeof jwk.y !== 'string') {
    throw new TokenError('malformed', 'The token has no public key in sub_jwk.');
  }
  return { kty: 'EC', crv: 'P-256', x: jwk.x, y: jwk.y };
}

function explain(cause: unknown): TokenError {
  if (cause instanceof TokenError) return cause;
  if (cause instanceof errors.JWTExpired) {
    return new TokenError('expired', 'The token has expired.', { cause });
  }
  if (
    cause instanceof errors.JWSSignatureVerificationFailed ||
    cause instanceof errors.JOSEAlgNotAllowed
  ) {
    return new TokenError('bad-signature', 'The token has no valid ES256 signature.', { cause });
  }
  if (cause instanceof errors.JWTClaimValidationFailed && cause.reason === 'check_failed') {
    if (cause.claim === 'aud') {
      return new TokenError('wrong-audience', 'The token is for another site.', { cause });
    }
    if (cause.claim === 'iss' || cause.claim === 'sub') {
      return new TokenError('bad-signature', 'The token’s key is not its subject’s.', { cause });
    }
    return new TokenError('expired', 'The token is dated in the future.', { cause });
  }
  return new TokenError('malformed', 'This is not a Cardcase token.', { cause });
}

/** Checks everything about a personal card's JWT except its nonce. */
export async function verifySelfIssuedJwt(token: string, expect: Expectation): Promise<Assertion> {
  try {
    const jwk = publicKeyOf(decodeJwt(token));
    // The token brings its own key, so the signature counts only if the subject names that key.
    const subject = await calculateJwkThumbprintUri(jwk, 'sha256');
    const { payload } = await jwtVerify(token, await importJWK(jwk, 'ES256'), {
      algorithms: ['ES256'],
      issuer: subject,
      subject,
      audience: expect.origin,
      requiredClaims: ['exp'],
      maxTokenAge: JWT_LIFETIME_SECONDS,
      currentDate: new Date(expect.now),
      clockTolerance: expect.clockToleranceSeconds,
    });
    const { claims, nonce } = payload;
    if (!isRecord(claims) || !Object.values(claims).every(isClaimValue)) {
      throw new TokenError('malformed', 'The token’s claims are not an object of values.');
    }
    return { subject, nonce, claims: claims as Claims };
  } catch (error) {
    throw explain(error);
  }
}
