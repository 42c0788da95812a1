/** `cardcase/relying-party`: what a site's server needs to accept cards. See docs/sites.md. */
import { base64url } from 'jose';
import { claimUri, type Claims } from '../core/claims.ts';
import { webUrl } from '../core/urls.ts';
import {
  memoryNonceStore,
  memoryUsedTokens,
  type NonceStore,
  type UsedTokenStore,
} from './nonces.ts';
import type { SamlIdentity, SamlOptions } from './saml.ts';
import { verifySelfIssuedJwt } from './self-issued-jwt.ts';
import { TokenError } from './token-error.ts';
import {
  presentationVerifier,
  type PresentationOptions,
  type PresentedCard,
} from './presentation.ts';

export { claimUri, TokenError, type Claims, type NonceStore, type UsedTokenStore };
export type { SamlIdentity, SamlIssuer, SamlOptions } from './saml.ts';
export type { ClaimValue } from '../core/claims.ts';
export type { DcqlQuery } from '../core/sd-jwt/dcql.ts';
export type { PresentationOptions, PresentedCard, TrustedIssuer } from './presentation.ts';
export type { TokenErrorCode } from './token-error.ts';

export interface RelyingPartyOptions {
  /** The origin of the pages that ask for cards, such as `https://shop.example`. */
  origin: string;
  /** Default: in memory. A site with several processes needs a shared store. */
  nonces?: NonceStore;
  /** For SAML tokens. Default: in memory. A site with several processes needs a shared store. */
  usedTokens?: UsedTokenStore;
  /** Default: 600. */
  nonceLifetimeSeconds?: number;
  /** How far the user's clock may be off. Default: 60. */
  clockToleranceSeconds?: number;
  now?: () => number;
  /** For issuers' keys and status lists. Default: the global one. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface VerifyOptions {
  /** Claim URIs or short names that the token must carry. */
  requiredClaims?: readonly string[];
  /**
   * The nonce given to this browser session. With it, a token from another session is refused.
   * If the member is there but undefined or empty, every token is refused.
   */
  nonce?: string;
}

export interface Identity {
  /** The same each time this card comes to this origin. Key your accounts on it. */
  subject: string;
  /** Claim URI to value. The user wrote these; nobody has checked them. */
  claims: Claims;
}

export interface RelyingParty {
  createNonce: () => Promise<string>;
  /** Checks signature, audience, expiry and nonce, and uses the nonce up. Throws `TokenError`. */
  verify: (token: string, options?: VerifyOptions) => Promise<Identity>;
  /** Checks a SAML 1.1 token's signature, issuer, audience and times, and accepts it once. Throws `TokenError`. */
  verifySaml: (token: string, options?: SamlOptions) => Promise<SamlIdentity>;
  /**
   * Checks an OpenID4VP answer: the `data` of a digital credential, or the fields of a posted form.
   * Gives the cards by query id, and uses the nonce up. Throws `TokenError`.
   */
  verifyPresentation: (
    response: unknown,
    options: PresentationOptions,
  ) => Promise<Record<string, PresentedCard[]>>;
}

function checkClaims(claims: Claims, required: readonly string[]): void {
  const missing = required.find((name) => !Object.hasOwn(claims, claimUri(name)));
  if (missing) throw new TokenError('missing-claim', `The token lacks the claim ${missing}.`);
}

/** `{ nonce: session.nonce }` for a visitor with no session must not turn the check off. */
function checkSessionNonce(options: object): void {
  if ('nonce' in options && (typeof options.nonce !== 'string' || options.nonce === '')) {
    throw new TokenError('bad-nonce', 'The nonce of this session is missing or empty.');
  }
}

export function createRelyingParty(options: RelyingPartyOptions): RelyingParty {
  const { now = Date.now, nonceLifetimeSeconds = 600, clockToleranceSeconds = 60 } = options;
  const nonces = options.nonces ?? memoryNonceStore(now);
  const usedTokens = options.usedTokens ?? memoryUsedTokens(now);
  const origin = webUrl(options.origin)?.origin;
  if (!origin) throw new TypeError('origin must be an http or https origin.');
  const fetch = options.fetch ?? ((url, init) => globalThis.fetch(url, init));
  const verifyCards = presentationVerifier({ origin, fetch, now, clockToleranceSeconds });

  async function useUp(nonce: unknown, expected = nonce): Promise<void> {
    if (typeof nonce !== 'string' || nonce !== expected || !(await nonces.take(nonce))) {
      throw new TokenError('bad-nonce', 'The token’s nonce is unknown, used or too old.');
    }
  }

  return {
    async createNonce() {
      const nonce = base64url.encode(crypto.getRandomValues(new Uint8Array(24)));
      await nonces.add(nonce, now() + nonceLifetimeSeconds * 1000);
      return nonce;
    },

    async verify(token, given = {}) {
      checkSessionNonce(given);
      const { requiredClaims = [], nonce: sessionNonce } = given;
      const expectation = { origin, now: now(), clockToleranceSeconds };
      const { subject, nonce, claims } = await verifySelfIssuedJwt(token, expectation);
      checkClaims(claims, requiredClaims);
      await useUp(nonce, sessionNonce);
      return { subject, claims };
    },

    async verifySaml(token, saml = {}) {
      checkSessionNonce(saml);
      const { verifySamlToken } = await import('./saml.ts');
      const expectation = { origin, now: now(), clockToleranceSeconds };
      const { identity, id, expiresAt } = await verifySamlToken(token, saml, expectation);
      checkClaims(identity.claims, saml.requiredClaims ?? []);
      if (!(await usedTokens.add(id, expiresAt)))
        throw new TokenError('replayed', 'The token has been used before.');
      return identity;
    },

    async verifyPresentation(response, presentation) {
      checkSessionNonce(presentation);
      const cards = await verifyCards(response, presentation);
      await useUp(presentation.nonce);
      return cards;
    },
  };
}
