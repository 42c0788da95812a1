/** Self-issued tokens. The code for each type is loaded when it is first needed. */
import {
  ID_TOKEN_TYPE,
  JWT_TOKEN_TYPE,
  PPID,
  SAML_TOKEN_TYPES,
  type Claims,
} from '../../core/claims.ts';
import type { Token } from '../card.ts';
import type { Environment, Release } from '../provider.ts';

export const SELF_ISSUED_TYPES = [JWT_TOKEN_TYPE, ID_TOKEN_TYPE, ...SAML_TOKEN_TYPES];

/** What makes one person's identity at every site. */
export interface Self {
  id: string;
  cardId?: string;
  masterKey: string;
  claims: Claims;
}

export async function selfIssuedClaims(
  self: Self,
  { origin, tokenType }: Pick<Release, 'origin' | 'tokenType'>,
  wanted: readonly string[],
): Promise<Claims> {
  if (!wanted.includes(PPID)) return self.claims;
  const ppid = SAML_TOKEN_TYPES.includes(tokenType)
    ? (await import('./classic-identity.ts')).classicPpid(self, origin)
    : await (await import('./site-keys.ts')).sitePpid(self.masterKey, origin);
  return { ...self.claims, [PPID]: ppid };
}

export async function selfIssuedToken(
  self: Self,
  release: Release,
  { now }: Environment,
): Promise<Token> {
  const { tokenType } = release;
  const token = SAML_TOKEN_TYPES.includes(tokenType)
    ? await (await import('./saml.ts')).samlToken(self, release, now())
    : await (await import('./jwt.ts')).signJwt(self.masterKey, release, now());
  return { token, tokenType };
}
