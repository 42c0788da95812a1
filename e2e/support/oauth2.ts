/** `oidc-provider` as an app's OAuth 2 provider. Its `/me` is the protected resource. */
import { generateKeyPairSync } from 'node:crypto';
import Provider from 'oidc-provider';
import { CONSENT_PAGE } from './consent-page.ts';
import { formOf, sendHtml } from '../../demo/servers/http.ts';
import { serve, type Site } from '../../demo/servers/serve.ts';

export interface OAuth2Server extends Site {
  /** Its entry in an app file's `oauth`. */
  declared: object;
  /** Every token that it has issued. */
  tokens: string[];
  /** While it is set, the token endpoint answers with this status and body. */
  fault?: [number, string];
  /** Ends the access tokens early, and with `all` the refresh tokens too. */
  endTokens: (all?: boolean) => Promise<void>;
  accepts: (token: string) => Promise<boolean>;
}

export async function startOAuth2(redirectUri: string): Promise<OAuth2Server> {
  let provider: Provider;
  const site = await serve((origin) => {
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
    provider = new Provider(origin, {
      clients: [
        {
          client_id: 'app',
          token_endpoint_auth_method: 'none',
          grant_types: ['authorization_code', 'refresh_token'],
          redirect_uris: [redirectUri],
        },
      ],
      jwks: { keys: [key.export({ format: 'jwk' })] },
      pkce: { required: () => true },
      rotateRefreshToken: true,
      // A browser names the extension as the origin of an app's request.
      clientBasedCORS: (context) => context.path === '/me',
      findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
      ttl: {
        AccessToken: 600,
        RefreshToken: 600,
        IdToken: 600,
        Grant: 600,
        Interaction: 600,
        Session: 600,
      },
      features: {
        devInteractions: { enabled: false },
        revocation: { enabled: true, allowedPolicy: () => true },
      },
    });
    provider.on('access_token.saved', ({ jti }) => server.tokens.push(jti));
    provider.on('refresh_token.saved', ({ jti }) => server.tokens.push(jti));
    const callback = provider.callback();
    return async (request, response) => {
      const { url = '', method } = request;
      if (url === '/token' && server.fault)
        response.writeHead(server.fault[0]).end(server.fault[1]);
      else if (!url.startsWith('/interaction/')) await callback(request, response);
      else if (method === 'GET') sendHtml(response, CONSENT_PAGE);
      else {
        const grant = new provider.Grant({ accountId: 'zoe', clientId: 'app' });
        grant.addOIDCScope('openid offline_access');
        const allowed = { login: { accountId: 'zoe' }, consent: { grantId: await grant.save() } };
        const result = (await formOf(request)).allow ? allowed : { error: 'access_denied' };
        await provider.interactionFinished(request, response, result);
      }
    };
  });
  const { origin } = site;
  const server: OAuth2Server = {
    ...site,
    tokens: [],
    declared: {
      ...{ clientId: 'app', issuer: origin, scope: 'openid offline_access', hosts: [origin] },
      authorizationURL: `${origin}/auth`,
      tokenURL: `${origin}/token`,
      revocationURL: `${origin}/token/revocation`,
    },
    async endTokens(all) {
      for (const token of server.tokens) {
        await (await provider.AccessToken.find(token))?.destroy();
        if (all) await (await provider.RefreshToken.find(token))?.destroy();
      }
    },
    accepts: async (token) =>
      Boolean(
        (await provider.AccessToken.find(token)) ?? (await provider.RefreshToken.find(token)),
      ),
  };
  return server;
}
