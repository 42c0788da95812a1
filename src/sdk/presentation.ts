/** Verifying OpenID4VP answers that hold SD-JWT VC presentations. */
import { compactDecrypt, decodeJwt, decodeProtectedHeader, importJWK, type JWK } from 'jose';
import { JWT_LIFETIME_SECONDS } from '../core/claims.ts';
import type { Fetch } from '../core/download.ts';
import { isRecord } from '../core/records.ts';
import { jsonObjectIn } from '../core/remote.ts';
import { readCredential, type Credential } from '../core/sd-jwt/credential.ts';
import { isAnswer, match, readQuery, type DcqlQuery } from '../core/sd-jwt/dcql.ts';
import { isSignedBy, publishedKeys } from '../core/sd-jwt/issuer-keys.ts';
import { digestOf } from '../core/sd-jwt/sd-jwt.ts';
import { fetchStatusList, standingAt, type StatusList } from '../core/sd-jwt/status-list.ts';
import { TokenError, type TokenErrorCode } from './token-error.ts';

/** An issuer's identifier, whose published keys are then fetched, or the identifier with its keys. */
export type TrustedIssuer = string | { issuer: string; keys: JWK[] };

export interface PresentationOptions {
  /** The `dcql_query` of the request. */
  query: DcqlQuery;
  /** The `nonce` of the request, from `createNonce`. */
  nonce: string;
  issuers: readonly TrustedIssuer[];
  /** The `client_id` of a request that went by a link. Leave it out for `navigator.credentials.get`. */
  clientId?: string;
  /** The private key, if the request asked for an encrypted answer. */
  decryptionKey?: JWK;
}

export interface PresentedCard {
  issuer: string;
  vct: string;
  /** What was disclosed. The issuer has signed it. */
  claims: Record<string, unknown>;
}

interface Setting {
  origin: string;
  fetch: Fetch;
  now: () => number;
  clockToleranceSeconds: number;
}

const KEYS_MILLISECONDS = 5 * 60_000;

function fail(code: TokenErrorCode, message: string): never {
  throw new TokenError(code, message);
}

async function or<Result>(
  code: TokenErrorCode,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw cause instanceof TokenError
      ? cause
      : new TokenError(code, (cause as Error).message, { cause });
  }
}

async function vpTokenIn(response: unknown, key?: JWK): Promise<[string, string[]][]> {
  let answer = isRecord(response) ? response : {};
  if (key) {
    const jwe =
      typeof answer.response === 'string'
        ? answer.response
        : fail('malformed', 'The answer is not encrypted.');
    const { plaintext } = await compactDecrypt(jwe, await importJWK(key, key.alg ?? 'ECDH-ES'));
    answer = jsonObjectIn(new TextDecoder().decode(plaintext)) ?? {};
  }
  const token =
    typeof answer.vp_token === 'string' ? jsonObjectIn(answer.vp_token) : answer.vp_token;
  return Object.entries(
    isRecord(token) ? token : fail('malformed', 'The answer has no vp_token.'),
  ).map(([id, all]) =>
    Array.isArray(all) && all.every((one) => typeof one === 'string')
      ? [id, all]
      : fail('malformed', 'Each member of vp_token must be an array of strings.'),
  );
}

async function checkKeyBinding(
  token: string,
  { keyBinding, cnf, hash }: Credential,
  expected: { audience: string; nonce: string },
  setting: Setting,
): Promise<void> {
  if (
    !cnf ||
    decodeProtectedHeader(keyBinding).typ !== 'kb+jwt' ||
    !(await isSignedBy(keyBinding, [cnf.jwk]))
  ) {
    fail('bad-signature', 'The holder’s key has not signed the presentation.');
  }
  const { aud, nonce, iat = 0, sd_hash } = decodeJwt(keyBinding);
  const age = setting.now() / 1000 - iat;
  if (sd_hash !== (await digestOf(token.slice(0, token.lastIndexOf('~') + 1), hash))) {
    fail('bad-signature', 'The disclosures are not those that the holder signed.');
  }
  if (aud !== expected.audience) fail('wrong-audience', 'The presentation is for another site.');
  if (nonce !== expected.nonce) fail('bad-nonce', 'The presentation answers another request.');
  if (!(
    age >= -setting.clockToleranceSeconds &&
    age <= JWT_LIFETIME_SECONDS + setting.clockToleranceSeconds
  )) {
    fail('expired', 'The presentation is too old, or dated in the future.');
  }
}

/** Checks everything but that the nonce is unused. Keys and status lists are cached between calls. */
export function presentationVerifier(
  setting: Setting,
): (response: unknown, options: PresentationOptions) => Promise<Record<string, PresentedCard[]>> {
  const { fetch, now, clockToleranceSeconds: tolerance } = setting;
  const keySets = new Map<string, { keys: JWK[]; freshUntil: number }>();
  const lists = new Map<string, StatusList>();

  async function cached<Value extends { freshUntil: number }>(
    cache: Map<string, Value>,
    key: string,
    load: () => Promise<Value>,
  ): Promise<Value> {
    for (const [old, { freshUntil }] of cache) if (freshUntil <= now()) cache.delete(old);
    const value = cache.get(key) ?? (await or('unavailable', load));
    cache.set(key, value);
    return value;
  }

  async function keysOf(
    { iss }: Credential,
    issuers: readonly TrustedIssuer[],
  ): Promise<{ issuer: string; keys: JWK[] }[]> {
    // A credential with a certificate may leave `iss` out, and is then known by its key alone.
    const trusted = issuers.filter((one) =>
      typeof one === 'string' ? one === iss : one.issuer === (iss ?? one.issuer),
    );
    if (trusted.length === 0)
      fail('untrusted-issuer', 'The card is from an issuer that is not trusted.');
    const load = async (issuer: string): Promise<{ keys: JWK[]; freshUntil: number }> => ({
      keys: await publishedKeys(fetch, issuer),
      freshUntil: now() + KEYS_MILLISECONDS,
    });
    return Promise.all(
      trusted.map(async (one) =>
        typeof one === 'string'
          ? { issuer: one, ...(await cached(keySets, one, () => load(one))) }
          : one,
      ),
    );
  }

  async function verifyCredential(
    credential: Credential,
    issuers: readonly TrustedIssuer[],
  ): Promise<PresentedCard> {
    const { jwt, vct, claims, exp = Infinity, nbf = 0, status } = credential;
    for (const { issuer, keys } of await keysOf(credential, issuers)) {
      if (!(await isSignedBy(jwt, keys))) continue;
      if (now() / 1000 > exp + tolerance || now() / 1000 < nbf - tolerance)
        fail('expired', 'The card has expired, or is not valid yet.');
      if (status) {
        const { uri, idx } =
          status.status_list ?? fail('unavailable', 'The card’s status is of an unknown kind.');
        const list = await cached(lists, uri, () =>
          fetchStatusList(setting, uri, () => Promise.resolve(keys)),
        );
        const standing = await or('revoked', () => standingAt(list, idx));
        if (standing !== 'valid') fail('revoked', `The card has been ${standing}.`);
      }
      return { issuer, vct, claims };
    }
    return fail('bad-signature', 'The issuer has not signed the card.');
  }

  return async (response, { query: written, nonce, issuers, clientId, decryptionKey }) => {
    const query = readQuery(written);
    const answers = await or('malformed', () => vpTokenIn(response, decryptionKey));
    if (
      !isAnswer(
        query,
        answers.flatMap(([id, all]) => all.map(() => id)),
      )
    )
      fail('missing-claim', 'The cards do not answer the query.');
    const cards = new Map<string, PresentedCard[]>();
    for (const wanted of query.credentials) {
      for (const token of answers.find(([id]) => id === wanted.id)?.[1] ?? []) {
        const credential = await or('malformed', () => readCredential(token));
        const card = await verifyCredential(credential, issuers);
        if (credential.keyBinding || wanted.require_cryptographic_holder_binding) {
          const expected = { audience: clientId ?? `origin:${setting.origin}`, nonce };
          await or('bad-signature', () => checkKeyBinding(token, credential, expected, setting));
        }
        if ('reason' in match(wanted, { ...credential, bound: true }))
          fail('missing-claim', `A card does not answer the query “${wanted.id}”.`);
        cards.set(wanted.id, [...(cards.get(wanted.id) ?? []), card]);
      }
    }
    return Object.fromEntries(cards);
  };
}
