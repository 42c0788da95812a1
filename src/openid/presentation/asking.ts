/** A verifier's request in the terms of the selector and the policy. */
import type { ClaimsAsking, Site } from '../../cards/asking.ts';
import type { Asking } from '../../cards/channels.ts';
import type { Choices } from '../../cards/choices.ts';
import { claimsWantedBy } from '../../cards/oidc-claims.ts';
import type { Released } from '../../cards/release.ts';
import { ID_TOKEN_TYPE, SELF_ISSUER } from '../../core/claims.ts';
import type { Fetch } from '../../core/download.ts';
import { toFailure } from '../../core/errors.ts';
import { isRecord } from '../../core/records.ts';
import { fetchFor } from '../../core/remote.ts';
import {
  isForSdJwt,
  readDigitalRequest,
  readLinkRequest,
  type DigitalRequest,
  type OpenIdRequest,
} from '../format/request.ts';
import { UnsupportedRequest } from '../format/signed-request.ts';
import type { QueryChoices } from './choices.ts';
import type { Query } from '../../core/sd-jwt/dcql.ts';

export interface PresentationAsking extends Site {
  openId: OpenIdRequest & { query: Query };
}

declare module '../../cards/channels.ts' {
  interface Channels {
    /** A verifier's query for credentials. */
    presentation: Terms<'presentation', PresentationAsking, QueryChoices>;
    /** A request for a self-issued ID token. */
    siop: Terms<'siop', ClaimsAsking & { openId: OpenIdRequest }, Choices>;
    /** A wallet link that cannot be answered. The user is told why, and can pass it on. */
    'bad-link': Terms<'bad-link', Site & { problem: string }, never>;
  }
}

const MOST_ALTERNATIVES = 20;

function isDigitalRequest(value: unknown): value is DigitalRequest {
  return isRecord(value) && typeof value.protocol === 'string';
}

function askingOf(site: Site, openId: OpenIdRequest): Asking {
  const { query, idToken = { scopes: [], claims: [] }, nonce, audience } = openId;
  if (query) return { ...site, channel: 'presentation', openId: { ...openId, query } };
  const token = { nonce, audience, issuer: SELF_ISSUER, tokenType: ID_TOKEN_TYPE };
  return { ...site, channel: 'siop', openId, request: { ...claimsWantedBy(idToken), ...token } };
}

/**
 * The first of the page's alternatives that is valid. With none, the page's answer: a protocol error
 * if all are malformed, or else the browser's turn. Neither depends on the cards, so neither tells the page anything.
 */
export async function digitalAsking(
  digital: unknown,
  site: Site,
  now: number,
): Promise<Asking | Released> {
  const requests = isRecord(digital) ? digital.requests : undefined;
  const all = Array.isArray(requests)
    ? requests.slice(0, MOST_ALTERNATIVES).filter(isDigitalRequest)
    : [];
  const ours = all.filter(isForSdJwt);
  let refusal: Released | undefined;
  let forOthers = ours.length < (Array.isArray(requests) ? requests.length : 0);
  for (const one of ours) {
    try {
      return askingOf(site, await readDigitalRequest(one, site.origin, now));
    } catch (error) {
      forOthers ||= error instanceof UnsupportedRequest || toFailure(error).code === 'limit';
      refusal ??= {
        protocol: one.protocol,
        data: { error: 'invalid_request', error_description: toFailure(error).message },
      };
    }
  }
  return refusal && !forOthers ? refusal : { passed: true };
}

/** The relying party is whoever gets the answer, which need not be the page with the link. */
export async function linkAsking(
  link: string,
  page: Site,
  fetch: Fetch,
  now: number,
): Promise<Asking> {
  try {
    const openId = await readLinkRequest(fetchFor(fetch, page.origin), link, now);
    const { origin } = new URL(openId.route.uri);
    const linkedFrom = origin === page.origin ? undefined : page.origin;
    return askingOf({ ...page, origin, linkedFrom }, openId);
  } catch (error) {
    return { ...page, channel: 'bad-link', problem: toFailure(error).message };
  }
}
