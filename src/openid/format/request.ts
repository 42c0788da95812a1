/** A verifier's request (OpenID4VP, SIOPv2), from a link or from the Digital Credentials API. */
import type { IdTokenWishes } from '../../cards/oidc-claims.ts';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isRecord } from '../../core/records.ts';
import { askServer, jsonObjectIn, secureUrl } from '../../core/remote.ts';
import { SD_JWT_FORMATS } from '../../core/sd-jwt/credential.ts';
import { readQuery, type Query } from '../../core/sd-jwt/dcql.ts';
import { shaped } from '../../core/shape.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import { encryptionFor, type AnswerEncryption } from './encryption.ts';
import {
  decodeRequest,
  refuseRequest,
  splitClientId,
  UnsupportedRequest,
  verifyRequest,
  type SignedRequest,
} from './signed-request.ts';
import * as v from 'valibot';

/** How the answer travels. */
export type Route =
  | { by: 'page'; protocol: string }
  | { by: 'post' | 'fragment' | 'query'; uri: string; state?: string };

export interface OpenIdRequest {
  nonce: string;
  audience: string;
  route: Route;
  encryption?: AnswerEncryption;
  signed?: Omit<SignedRequest, 'parameters'>;
  /** Absent in a request for an ID token, which has the OpenID Connect claims that it wants instead. */
  query?: Query;
  idToken?: IdTokenWishes;
}

const text = v.pipe(v.string(), v.nonEmpty(), v.maxLength(8000));
/** In a link, an object is JSON text. */
const object = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' ? jsonObjectIn(value) : value)),
  v.record(v.string(), v.unknown()),
);

const parametersSchema = v.object({
  response_type: text,
  response_mode: v.optional(text),
  nonce: text,
  client_id: v.optional(v.unknown()),
  state: v.optional(text),
  scope: v.optional(v.string(), ''),
  response_uri: v.optional(text),
  redirect_uri: v.optional(text),
  dcql_query: v.optional(object),
  client_metadata: v.optional(object),
  claims: v.optional(object),
  transaction_data: v.optional(v.unknown()),
  presentation_definition: v.optional(v.unknown()),
});

type Parameters = v.InferOutput<typeof parametersSchema>;

function commonParts(
  parameters: Parameters,
): Pick<OpenIdRequest, 'nonce' | 'query' | 'idToken' | 'encryption'> {
  const { response_type: type, response_mode: mode, nonce, claims, scope } = parameters;
  if (parameters.transaction_data !== undefined)
    throw new UnsupportedRequest('transaction_data is not supported');
  const encryption = mode?.endsWith('.jwt') ? encryptionFor(parameters.client_metadata) : undefined;
  if (type === 'id_token') {
    const named = Object.entries(isRecord(claims?.id_token) ? claims.id_token : {});
    const wanted = named.map(([name, how]): [string, boolean] => [
      name,
      isRecord(how) && how.essential === true,
    ]);
    return { nonce, encryption, idToken: { scopes: scope.split(' '), claims: wanted } };
  }
  if (type !== 'vp_token')
    throw new UnsupportedRequest(`the response_type “${excerpt(type)}” is not supported`);
  if (!parameters.dcql_query && (scope || parameters.presentation_definition))
    throw new UnsupportedRequest('it has no dcql_query');
  return {
    nonce,
    encryption,
    query: readQuery(parameters.dcql_query ?? refuseRequest('it has no dcql_query')),
  };
}

function routeOf(
  { response_mode: mode = 'fragment', response_uri, redirect_uri, state }: Parameters,
  own?: string,
): Route & { uri: string } {
  if (mode === 'fragment' || mode === 'query') {
    return {
      by: mode,
      uri: secureUrl(redirect_uri ?? own, 'The verifier’s redirect_uri').href,
      state,
    };
  }
  if (mode !== 'direct_post' && mode !== 'direct_post.jwt')
    throw new UnsupportedRequest(`the response_mode “${excerpt(mode)}” is not supported`);
  if (redirect_uri) refuseRequest('direct_post does not go with a redirect_uri');
  return {
    by: 'post',
    uri: secureUrl(response_uri ?? own, 'The verifier’s response_uri').href,
    state,
  };
}

/** The client id is the answer's audience. If another site could name it, that site could sign in as the user. */
function checkClient(clientId: string, uri: URL, signed: boolean): void {
  const [prefix, rest] = splitClientId(clientId);
  const fits: Record<string, boolean> = {
    redirect_uri: webUrl(rest)?.href === uri.href,
    x509_san_dns: rest.toLowerCase() === uri.hostname,
    x509_hash: true,
    // No client is registered beforehand, so a plain id must be the verifier's own address or name.
    '': clientId === uri.hostname,
    [uri.protocol.slice(0, -1)]: webUrl(clientId)?.origin === uri.origin,
  };
  if (prefix.startsWith('x509_') && !signed)
    refuseRequest('its client_id names a certificate, but it is not signed');
  if (fits[prefix] !== true)
    refuseRequest(
      `its client_id “${excerpt(clientId)}” is not that of ${uri.origin}, which would get the answer`,
    );
}

async function requestObjectOf(
  fetch: Fetch,
  outer: Record<string, string>,
): Promise<string | undefined> {
  if (outer.request_uri === undefined) return outer.request;
  const { href, host } = secureUrl(outer.request_uri, 'The request_uri');
  const reply = await askServer(fetch, href, {
    headers: { accept: 'application/oauth-authz-req+jwt' },
  });
  if (reply.ok) return reply.text.trim();
  throw new CardcaseError(
    'network',
    `The request may have expired: ${host} answered with status ${reply.status}.`,
  );
}

/** For an `openid4vp:` or `siopv2:` link. Where there is a request object, only its parameters count. */
export async function readLinkRequest(
  fetch: Fetch,
  link: string,
  now: number,
): Promise<OpenIdRequest & { route: { uri: string } }> {
  const outer = Object.fromEntries(new URLSearchParams(/\?([^#]*)/.exec(link)?.[1]));
  const jws = await requestObjectOf(fetch, outer);
  const { parameters: inner, ...signed } =
    jws === undefined ? { parameters: outer } : await verifyRequest(jws, now);
  const parameters = shaped(parametersSchema, inner, 'The request');
  const clientId = outer.client_id ?? refuseRequest('it has no client_id');
  if (parameters.client_id !== clientId) refuseRequest('its two client_id values differ');
  const [prefix, rest] = splitClientId(clientId);
  const route = routeOf(parameters, prefix === 'redirect_uri' ? rest : undefined);
  checkClient(clientId, new URL(route.uri), jws !== undefined);
  return {
    ...commonParts(parameters),
    audience: clientId,
    route,
    signed: 'signer' in signed ? signed : undefined,
  };
}

export interface DigitalRequest {
  protocol: string;
  data?: unknown;
}

function dataOf({ data }: DigitalRequest): Record<string, unknown> {
  return (typeof data === 'string' ? jsonObjectIn(data) : isRecord(data) ? data : undefined) ?? {};
}

/** False only if it is plainly for another wallet. One that is merely malformed gets an error from this one. */
export function isForSdJwt(request: DigitalRequest): boolean {
  const signed = request.protocol === 'openid4vp-v1-signed';
  if (!signed && request.protocol !== 'openid4vp-v1-unsigned') return false;
  try {
    const data = dataOf(request);
    const { dcql_query: query } = signed ? decodeRequest(String(data.request)).parameters : data;
    return readQuery(query).credentials.some(({ format }) => SD_JWT_FORMATS.includes(format));
  } catch {
    return true;
  }
}

/** For `navigator.credentials.get`. `origin` is the caller's, and is the audience even if it is signed. */
export async function readDigitalRequest(
  request: DigitalRequest,
  origin: string,
  now: number,
): Promise<OpenIdRequest> {
  const { protocol } = request;
  const data = dataOf(request);
  const verified =
    protocol === 'openid4vp-v1-signed' ? await verifyRequest(String(data.request), now) : undefined;
  const expected = verified?.parameters.expected_origins;
  if (verified && !(Array.isArray(expected) && expected.includes(origin))) {
    refuseRequest(`${origin} is not among its expected_origins`);
  }
  const parameters = shaped(parametersSchema, verified?.parameters ?? data, 'The request');
  if (!/^dc_api(\.jwt)?$/.test(parameters.response_mode ?? ''))
    refuseRequest('its response_mode is not dc_api or dc_api.jwt');
  if (parameters.response_type !== 'vp_token')
    throw new UnsupportedRequest('its response_type is not vp_token');
  const signed = verified && { signer: verified.signer, authority: verified.authority };
  return {
    ...commonParts(parameters),
    audience: `origin:${origin}`,
    route: { by: 'page', protocol },
    signed,
  };
}
