import { base64url } from 'jose';
import { SELF_ISSUER } from '../../core/claims.ts';
import { signAssertion } from '../../core/saml/assertion.ts';
import { signingKey } from '../../core/saml/signing-key.ts';
import { encryptElement } from '../../core/xml/encryption.ts';
import type { Release } from '../provider.ts';
import { siteSeed } from './classic-identity.ts';

export async function samlToken(
  { masterKey }: { masterKey: string },
  { origin, page = origin, claims, certificate }: Omit<Release, 'tokenType'>,
  now: number,
  keySeed = siteSeed(origin),
): Promise<string> {
  const key = signingKey(base64url.decode(masterKey), keySeed);
  const token = await signAssertion({ issuer: SELF_ISSUER, audience: page, claims, now }, { key });
  return (certificate ? await encryptElement(token, certificate) : token).markup;
}
