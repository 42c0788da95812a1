/** Talking to issuers and verifiers: only over https or loopback, and in JSON. */
import { exchange, type Fetch } from './download.ts';
import { CardcaseError } from './errors.ts';
import { isRecord } from './records.ts';
import { isLoopback, isSecure, webUrl } from './urls.ts';
import { excerpt } from './words.ts';

export interface Reply {
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
  /** Empty unless the reply is a JSON object. */
  json: Record<string, unknown>;
}

/** `what` is the address's role, such as "The issuer". */
export function secureUrl(address: unknown, what: string): URL {
  const url = typeof address === 'string' ? webUrl(address) : undefined;
  if (url && isSecure(url)) return url;
  const given = typeof address === 'string' ? `, not “${excerpt(address)}”` : '';
  throw new CardcaseError('bad-request', `${what} must have an https address${given}.`);
}

export function jsonObjectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** It follows no redirect unless `init` says so, since one could lead off https or take a token along. */
export async function askServer(fetch: Fetch, address: string, init?: RequestInit): Promise<Reply> {
  const { href, host } = secureUrl(address, 'A server');
  const { response, body } = await exchange(fetch, href, {
    init: { redirect: 'manual', ...init },
    anyStatus: true,
  });
  const { status, ok, headers, type, url } = response;
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    throw new CardcaseError('network', `${host} answered with a redirect, which is not followed.`);
  }
  if (url) secureUrl(url, 'A server');
  const text = await body.text();
  return { status, ok, headers, text, json: jsonObjectIn(text) ?? {} };
}

/** What an OAuth error reply says, or else its status. */
export function refusalIn({ status, json }: Pick<Reply, 'status' | 'json'>): string {
  const parts = [json.error, json.error_description].filter((part) => typeof part === 'string');
  return excerpt(parts.join(': '), 200) || `status ${status}`;
}

/** The well-known part goes between the host and the path. */
export function wellKnown(address: string, name: string): string {
  const { origin, pathname } = new URL(address);
  return `${origin}/.well-known/${name}${pathname.replace(/\/$/, '')}`;
}

/** The first of the addresses that has a JSON object. A server that is down throws. */
export async function firstDocument(
  fetch: Fetch,
  addresses: string[],
): Promise<Record<string, unknown> | undefined> {
  for (const address of new Set(addresses)) {
    const init = { redirect: 'follow', headers: { accept: 'application/json' } } as const;
    const reply = await askServer(fetch, address, init);
    if (reply.ok && Object.keys(reply.json).length > 0) return reply.json;
    if (reply.status >= 500) {
      throw new CardcaseError(
        'network',
        `${new URL(address).host} answered with status ${reply.status}.`,
      );
    }
  }
  return undefined;
}

/** For what a page's link makes Cardcase fetch: a site on the web gets no reach into this computer. */
export function fetchFor(fetch: Fetch, pageOrigin: string | undefined): Fetch {
  if (pageOrigin === undefined || isLoopback(new URL(pageOrigin))) return fetch;
  return async (url, init) => {
    if (!isLoopback(new URL(url))) return fetch(url, init);
    throw new CardcaseError(
      'not-allowed',
      `A link on ${pageOrigin} may not lead to a server on this computer.`,
    );
  };
}
