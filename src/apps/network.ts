/** An app's requests. The worker makes them, and only to the origins in its `connect`. */
import { fromBase64, toBase64 } from '../core/bytes.ts';
import { exchange, type Fetch } from '../core/download.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkSize, limits } from '../core/limits.ts';
import { webUrl } from '../core/urls.ts';
import { excerpt } from '../core/words.ts';
import type { Provider } from '../core/app-file/app-file.ts';

/** Gives a `fetch` that follows redirects only among these origins. */
export type FetchWithin = (origins: string[]) => Fetch;

/** Bodies are in base64. */
export interface AppRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: string;
}

export interface AppResponse {
  url: string;
  status: number;
  statusText: string;
  headers: [string, string][];
  body: string;
}

function allows(origin: string, { protocol, host }: URL): boolean {
  const [scheme, allowed = ''] = origin.split('//');
  const subdomain = allowed.startsWith('*.') && `.${host}`.endsWith(allowed.slice(1));
  return scheme === protocol && (allowed === host || subdomain);
}

export function isAllowed(origins: string[], url: URL): boolean {
  return origins.some((origin) => allows(origin, url));
}

/** The provider whose token goes with a request. One that has its own authorisation keeps that. */
export function providerFor(oauth: Provider[], { url, headers }: AppRequest): Provider | undefined {
  const address = webUrl(url);
  if (!address || headers.some(([name]) => name.toLowerCase() === 'authorization'))
    return undefined;
  return oauth.find(({ hosts }) => isAllowed(hosts, address));
}

/** Throws unless the address is one that the app may contact. */
export function checkConnect(connect: string[], address: string): void {
  const url = webUrl(address);
  if (!url || !isAllowed(connect, url)) {
    const what = url?.origin ?? `“${excerpt(address)}”`;
    throw new CardcaseError('not-allowed', `${what} is not in this app’s connect list.`);
  }
}

export async function fetchForApp(
  fetchWithin: FetchWithin,
  connect: string[],
  { url, method, headers, body: encoded }: AppRequest,
): Promise<AppResponse> {
  checkConnect(connect, url);
  const sent = encoded === undefined ? undefined : fromBase64(encoded);
  checkSize('A request', sent?.length ?? 0, limits.replyBytes);
  const { response, body } = await exchange(fetchWithin(connect), url, {
    init: { method, headers, body: sent },
    anyStatus: true,
  });
  return {
    url: response.url,
    status: response.status,
    statusText: response.statusText,
    headers: [...response.headers],
    body: toBase64(new Uint8Array(await body.arrayBuffer())),
  };
}
