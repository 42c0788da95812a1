/** OAuth 2: the authorization code flow with PKCE, refreshing and revoking. */
import * as oauth from 'oauth4webapi';
import { CardcaseError } from '../../core/errors.ts';
import { askServer, jsonObjectIn, refusalIn, type Reply } from '../../core/remote.ts';
import type { Connection, SignIn, Tokens } from './grant.ts';

/** Older providers answer with a form, or leave out `token_type`. An ID token is of no use here. */
function standardised({ text }: Reply): Response {
  const fields = jsonObjectIn(text) ?? Object.fromEntries(new URLSearchParams(text.trim()));
  const { id_token, expires, ...rest } = fields;
  return Response.json({ token_type: 'bearer', expires_in: expires, ...rest });
}

function partiesOf({
  provider,
  fetch,
}: Connection): [
  oauth.AuthorizationServer,
  oauth.Client,
  oauth.ClientAuth,
  oauth.TokenEndpointRequestOptions,
] {
  const { issuer, tokenURL, revocationURL, clientId, clientSecret } = provider;
  return [
    { issuer: issuer ?? tokenURL, token_endpoint: tokenURL, revocation_endpoint: revocationURL },
    { client_id: clientId },
    clientSecret ? oauth.ClientSecretPost(clientSecret) : oauth.None(),
    {
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- `askServer` lets only https and loopback through
      [oauth.allowInsecureRequests]: true,
      async [oauth.customFetch](url, { method, headers, body }) {
        const reply = await askServer(fetch, url, { method, headers, body });
        // Some providers refuse with status 200.
        if (reply.ok && !reply.json.error) return standardised(reply);
        const isFinal = reply.status < 500 && ![408, 429].includes(reply.status);
        const message = `${new URL(url).host} ${isFinal ? 'refused' : 'failed'} (${refusalIn(reply)}).`;
        throw new CardcaseError(isFinal ? 'not-allowed' : 'network', message);
      },
    },
  ];
}

async function tokensFrom(
  { provider, now }: Connection,
  processing: Promise<oauth.TokenEndpointResponse>,
): Promise<Tokens> {
  const { access_token, refresh_token, expires_in } = await processing.catch((cause: unknown) => {
    const message = `${new URL(provider.tokenURL).host} sent a malformed reply, with no usable token.`;
    throw new CardcaseError('network', message, { cause });
  });
  const expiresAt = expires_in ? now() + expires_in * 1000 : undefined;
  return { accessToken: access_token, refreshToken: refresh_token, expiresAt };
}

export async function authorize(
  connection: Connection,
  { redirectUri, open }: SignIn,
): Promise<Tokens> {
  const { authorizationURL, scope, issuer, baseURL } = connection.provider;
  const [server, client, authentication, options] = partiesOf(connection);
  const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
  const page = new URL(authorizationURL);
  const parameters = {
    client_id: client.client_id,
    response_type: 'code',
    redirect_uri: redirectUri,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(scope.length > 0 && { scope: scope.join(baseURL ? ',' : ' ') }),
    // Without it, OpenID Connect gives no refresh token.
    ...(!baseURL && scope.includes('offline_access') && { prompt: 'consent' }),
  };
  for (const [name, value] of Object.entries(parameters)) page.searchParams.set(name, value);

  const answer = new URL(await open(page.href)).searchParams;
  if (answer.has('error')) {
    const said = refusalIn({ status: 400, json: Object.fromEntries(answer) });
    throw new CardcaseError('not-allowed', `The authorisation was refused (${said}).`);
  }
  if (!issuer) answer.delete('iss');
  let response: Response;
  try {
    const callback = oauth.validateAuthResponse(server, client, answer, state);
    response = await oauth.authorizationCodeGrantRequest(
      server,
      client,
      authentication,
      callback,
      redirectUri,
      verifier,
      options,
    );
  } catch (cause) {
    if (cause instanceof CardcaseError) throw cause;
    const message = `${page.host} sent a malformed answer, or one for another request.`;
    throw new CardcaseError('network', message, { cause });
  }
  return tokensFrom(connection, oauth.processAuthorizationCodeResponse(server, client, response));
}

/** Throws `not-allowed` if the provider will not renew it, and `network` if it cannot now. */
export async function refresh(connection: Connection, refreshToken: string): Promise<Tokens> {
  const [server, client, authentication, options] = partiesOf(connection);
  const response = await oauth.refreshTokenGrantRequest(
    server,
    client,
    authentication,
    refreshToken,
    options,
  );
  const tokens = await tokensFrom(
    connection,
    oauth.processRefreshTokenResponse(server, client, response),
  );
  return { ...tokens, refreshToken: tokens.refreshToken ?? refreshToken };
}

export async function revoke(connection: Connection, tokens: Tokens): Promise<void> {
  const [server, client, authentication, options] = partiesOf(connection);
  for (const token of [tokens.refreshToken, tokens.accessToken]) {
    if (token) await oauth.revocationRequest(server, client, authentication, token, options);
  }
}
