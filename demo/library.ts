/** A library that issues cards by OpenID4VCI. It believes every visitor, as only a demo may. */
import { randomUUID, type KeyObject } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { EmbeddedJWK, jwtVerify } from 'jose';
import { bodyOf, formOf, sendJson } from './servers/http.ts';
import { createSigner } from './servers/sd-jwt.ts';
import type { Handler } from './servers/serve.ts';
import { sendPage } from './page.ts';

export const LIBRARY_CARD = 'urn:cardcase:demo:library-card';

const GRANT = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';
const YEAR_SECONDS = 365 * 86_400;

const description = {
  format: 'dc+sd-jwt',
  vct: LIBRARY_CARD,
  cryptographic_binding_methods_supported: ['jwk'],
  proof_types_supported: { jwt: { proof_signing_alg_values_supported: ['ES256'] } },
  credential_metadata: {
    display: [{ name: 'Library card', background_color: '#7c2d12', text_color: '#fff7ed' }],
    claims: [{ path: ['age_over_18'], display: [{ name: 'Over 18' }] }],
  },
};

export function library(origin: string, key: KeyObject): Handler {
  const signer = createSigner(key);
  const [codes, tokens, nonces] = [new Set<string>(), new Set<string>(), new Set<string>()];

  function fresh(set: Set<string>): string {
    const value = randomUUID();
    set.add(value);
    return value;
  }

  async function issue(proof: string): Promise<{ credential: string }> {
    const { payload, protectedHeader } = await jwtVerify(proof, EmbeddedJWK, {
      audience: origin,
      typ: 'openid4vci-proof+jwt',
    });
    if (!nonces.has(String(payload.nonce))) throw new Error('The nonce is unknown.');
    const registered = {
      iss: origin,
      vct: LIBRARY_CARD,
      exp: Math.floor(Date.now() / 1000) + YEAR_SECONDS,
      cnf: { jwk: protectedHeader.jwk },
    };
    return {
      credential: await signer.issue(registered, {
        given_name: 'Demo',
        family_name: 'User',
        birthdate: '1990-05-17',
        age_over_18: true,
      }),
    };
  }

  const routes: Record<string, (request: IncomingMessage) => object | Promise<object>> = {
    '/.well-known/openid-credential-issuer': () => ({
      credential_issuer: origin,
      credential_endpoint: `${origin}/credential`,
      nonce_endpoint: `${origin}/nonce`,
      batch_credential_issuance: { batch_size: 5 },
      display: [{ name: 'Demo library' }],
      credential_configurations_supported: { library: description },
    }),
    '/.well-known/oauth-authorization-server': () => ({
      issuer: origin,
      token_endpoint: `${origin}/token`,
      'pre-authorized_grant_anonymous_access_supported': true,
    }),
    '/.well-known/jwt-vc-issuer': () => ({ issuer: origin, jwks: { keys: [signer.jwk] } }),
    '/offer': () => ({
      credential_issuer: origin,
      credential_configuration_ids: ['library'],
      grants: { [GRANT]: { 'pre-authorized_code': fresh(codes) } },
    }),
    '/nonce': () => ({ c_nonce: fresh(nonces) }),
    '/token': async (request) =>
      codes.delete((await formOf(request))['pre-authorized_code'] ?? '')
        ? { token_type: 'Bearer', access_token: fresh(tokens) }
        : { error: 'invalid_grant' },
    async '/credential'(request) {
      if (!tokens.delete(request.headers.authorization?.slice('Bearer '.length) ?? ''))
        return { error: 'invalid_token' };
      const { proofs } = JSON.parse(await bodyOf(request)) as { proofs: { jwt: string[] } };
      return { credentials: await Promise.all(proofs.jwt.map(issue)) };
    },
  };

  return async (request, response) => {
    const body = await routes[request.url ?? '']?.(request);
    const offer = `openid-credential-offer://?credential_offer_uri=${encodeURIComponent(`${origin}/offer`)}`;
    if (body) sendJson(response, body, 'error' in body ? 400 : 200);
    else await sendPage(request, response, 'library.html', { offer });
  };
}
