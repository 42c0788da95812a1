/** The OAuth half of issuance: getting an access token, and using it. */
import { importJWK } from 'jose';
import * as oauth from 'oauth4webapi';
import type { Fetch } from '../core/download.ts';
import { CardcaseError } from '../core/errors.ts';
import {
  askServer,
  firstDocument,
  jsonObjectIn,
  refusalIn,
  secureUrl,
  wellKnown,
  type Reply,
} from '../core/remote.ts';
import { PRE_AUTHORIZED, type Offer } from './format/offer.ts';
import type { Grant, PrivateKey } from './card.ts';
import { newKey, publicPart } from './keys.ts';

export type Server = oauth.AuthorizationServer & Grant['server'];

/** A window in which the user signs in. `open` gives the address that it was sent back to. */
export interface SignIn {
  redirectUri: string;
  open: (url: string) => Promise<string>;
}

export interface Granted {
  grant: Grant;
  /** The `credential_identifiers` that the token is for, by configuration id. */
  identifiers: [id: string, identifiers: string[]][];
}

export async function findServer(fetch: Fetch, issuer: string): Promise<Server> {
  secureUrl(issuer, 'The issuer’s authorization server');
  const metadata = await firstDocument(fetch, [
    wellKnown(issuer, 'oauth-authorization-server'),
    `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
  ]);
  if (metadata?.issuer === issuer && typeof metadata.token_endpoint === 'string')
    return metadata as Server;
  throw new CardcaseError('network', `${issuer} publishes no OAuth metadata of its own.`);
}

async function optionsFor(
  fetch: Fetch,
  dpopKey?: PrivateKey,
): Promise<oauth.TokenEndpointRequestOptions & oauth.ProtectedResourceRequestOptions> {
  const pair = dpopKey && {
    privateKey: (await importJWK(dpopKey, 'ES256')) as CryptoKey,
    publicKey: (await importJWK(publicPart(dpopKey), 'ES256', { extractable: true })) as CryptoKey,
  };
  return {
    DPoP: pair && oauth.DPoP({}, pair),
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- `askServer` lets only https and loopback through
    [oauth.allowInsecureRequests]: true,
    async [oauth.customFetch](
      url: string,
      { method, headers, body }: oauth.CustomFetchOptions<string, unknown>,
    ) {
      const reply = await askServer(fetch, url, {
        method,
        headers,
        body: body as BodyInit | undefined,
      });
      return new Response(reply.text || null, reply);
    },
  };
}

/** A server that wants a DPoP nonce says so with the first refusal, and the library remembers it. */
async function withNonce<Result>(attempt: () => Promise<Result>): Promise<Result> {
  return attempt().catch((error: unknown) => {
    if (oauth.isDPoPNonceError(error)) return attempt();
    throw error;
  });
}

/** `hints` are plain words for the error codes that mean something particular at this step. */
function explain(error: unknown, hints: Record<string, string> = {}): never {
  if (error instanceof CardcaseError || !(error instanceof Error)) throw error;
  const refused =
    error instanceof oauth.ResponseBodyError || error instanceof oauth.AuthorizationResponseError;
  const { cause } = error;
  const status =
    error instanceof oauth.WWWAuthenticateChallengeError
      ? error.status
      : cause instanceof Response
        ? cause.status
        : 0;
  const said = refused
    ? refusalIn({
        status: 400,
        json: { error: error.error, error_description: error.error_description },
      })
    : status
      ? `status ${status}`
      : error.message;
  const known = {
    invalid_client: 'The issuer does not know this wallet by its client ID',
    ...hints,
  } as Record<string, string>;
  const hint = refused && Object.hasOwn(known, error.error) ? known[error.error] : undefined;
  throw new CardcaseError('network', `${hint ?? 'The issuer refused'} (${said}).`, {
    cause: error,
  });
}

function grantedBy(
  tokens: oauth.TokenEndpointResponse,
  { issuer, token_endpoint }: Server,
  clientId: string,
  dpopKey?: PrivateKey,
): Granted {
  const details = (tokens.authorization_details ?? []).filter(({ credential_identifiers }) =>
    Array.isArray(credential_identifiers),
  );
  return {
    grant: {
      clientId,
      server: { issuer, token_endpoint },
      accessToken: tokens.access_token,
      refreshToken: tokens.refresh_token,
      dpopKey: tokens.token_type === 'dpop' ? dpopKey : undefined,
    },
    identifiers: details.map((one) => [
      one.credential_configuration_id as string,
      one.credential_identifiers as string[],
    ]),
  };
}

function dpopKeyFor(server: Server): Promise<PrivateKey> | undefined {
  return server.dpop_signing_alg_values_supported?.includes('ES256') ? newKey() : undefined;
}

/** `clientId` is empty where the issuer allows that. */
export async function redeemCode(
  fetch: Fetch,
  server: Server,
  clientId: string,
  offered: NonNullable<Offer['grants'][typeof PRE_AUTHORIZED]>,
  txCode: string,
): Promise<Granted> {
  const dpopKey = await dpopKeyFor(server);
  const options = await optionsFor(fetch, dpopKey);
  const client = { client_id: clientId || 'anonymous' };
  const parameters = {
    'pre-authorized_code': offered['pre-authorized_code'],
    ...(offered.tx_code && { tx_code: txCode }),
  };
  const authentication = clientId ? oauth.None() : () => undefined;
  const spent = offered.tx_code
    ? 'The code is wrong, or the offer has expired. Some issuers end an offer after one wrong code'
    : 'The offer has expired or has been used';
  const tokens = await withNonce(async () => {
    const reply = await oauth.genericTokenEndpointRequest(
      server,
      client,
      authentication,
      PRE_AUTHORIZED,
      parameters,
      options,
    );
    return oauth.processGenericTokenEndpointResponse(server, client, reply);
  }).catch((error: unknown) =>
    explain(error, { invalid_grant: spent, invalid_tx_code: 'The code is wrong' }),
  );
  return grantedBy(tokens, server, clientId, dpopKey);
}

/** The authorization code flow, with PKCE, and with PAR and DPoP where the server has them. */
export async function authorize(
  fetch: Fetch,
  server: Server,
  clientId: string,
  wanted: Record<string, string>,
  { redirectUri, open }: SignIn,
): Promise<Granted> {
  const dpopKey = await dpopKeyFor(server);
  const options = await optionsFor(fetch, dpopKey);
  const client = { client_id: clientId };
  const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
  let parameters: Record<string, string> = {
    ...wanted,
    response_type: 'code',
    redirect_uri: redirectUri,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  };
  try {
    const url = secureUrl(server.authorization_endpoint, 'The issuer’s sign-in page');
    if (server.pushed_authorization_request_endpoint) {
      const { request_uri } = await withNonce(async () => {
        const reply = await oauth.pushedAuthorizationRequest(
          server,
          client,
          oauth.None(),
          parameters,
          options,
        );
        return oauth.processPushedAuthorizationResponse(server, client, reply);
      });
      parameters = { request_uri };
    }
    for (const [name, value] of Object.entries({ ...parameters, ...client }))
      url.searchParams.set(name, value);
    const callback = oauth.validateAuthResponse(
      server,
      client,
      new URL(await open(url.href)),
      state,
    );
    const additionalParameters = wanted.resource ? { resource: wanted.resource } : undefined;
    const tokens = await withNonce(async () => {
      const reply = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        callback,
        redirectUri,
        verifier,
        { ...options, additionalParameters },
      );
      return oauth.processAuthorizationCodeResponse(server, client, reply);
    });
    return grantedBy(tokens, server, clientId, dpopKey);
  } catch (error) {
    return explain(error, { access_denied: 'The sign-in was refused' });
  }
}

/** For an access token that has run out. */
export async function renew(fetch: Fetch, grant: Grant): Promise<Grant> {
  const { server, clientId, refreshToken, dpopKey } = grant;
  if (!refreshToken) return grant;
  const options = await optionsFor(fetch, dpopKey);
  const client = { client_id: clientId || 'anonymous' };
  const tokens = await withNonce(async () => {
    const reply = await oauth.refreshTokenGrantRequest(
      server,
      client,
      clientId ? oauth.None() : () => undefined,
      refreshToken,
      options,
    );
    return oauth.processRefreshTokenResponse(server, client, reply);
  }).catch(explain);
  return {
    ...grant,
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token ?? refreshToken,
  };
}

/** Posts JSON to one of the issuer's protected endpoints. A refusal is a reply like any other. */
export async function postWith(
  fetch: Fetch,
  { accessToken, dpopKey }: Grant,
  endpoint: string,
  body: object,
): Promise<Pick<Reply, 'ok' | 'status' | 'json'>> {
  const options = await optionsFor(fetch, dpopKey);
  const url = secureUrl(endpoint, 'The issuer');
  const response = await withNonce(() => {
    const headers = new Headers({ 'content-type': 'application/json' });
    return oauth.protectedResourceRequest(
      accessToken,
      'POST',
      url,
      headers,
      JSON.stringify(body),
      options,
    );
  }).catch((error: unknown) =>
    error instanceof oauth.WWWAuthenticateChallengeError ? error.response : explain(error),
  );
  return {
    ok: response.ok,
    status: response.status,
    json: jsonObjectIn(await response.text()) ?? {},
  };
}
