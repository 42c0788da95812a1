/** WebDAV requests to one origin. The sign-in goes nowhere else. */
import { toBase64, utf8 } from '../bytes.ts';
import { exchange, type DownloadOptions, type Exchange, type Fetch } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { secureUrl } from '../remote.ts';

export interface Login {
  username: string;
  password: string;
}

export interface DavRequest extends Pick<DownloadOptions, 'list' | 'seconds'> {
  method: string;
  headers?: Record<string, string>;
  body?: BodyInit;
  /** Whether the reply may come from another origin, to which a redirect takes no sign-in. */
  mayLeave?: boolean;
}

export interface DavClient {
  host: string;
  /** Throws if the sign-in is refused or the server fails. Other statuses are the caller's. */
  send: (url: string, request: DavRequest) => Promise<Exchange>;
}

/** An address as people type or paste it. A sign-in that is written into it is taken out. */
export function parsePlace(typed: string, given: Login): { url: string; login?: Login } {
  const text = typed.trim().replace(/^(?:(?:card|web)?davs?:\/\/|(?![a-z]+:\/\/))/i, 'https://');
  const url = secureUrl(text, 'The server');
  const decoded = (part: string): string =>
    new URLSearchParams(`_=${part.replace(/[+&]/g, encodeURIComponent)}`).get('_') ?? '';
  const login = {
    username: given.username.trim() || decoded(url.username),
    password: given.password || decoded(url.password),
  };
  return {
    url: url.origin + url.pathname + url.search,
    login: login.username || login.password ? login : undefined,
  };
}

export function davClient(
  fetch: Fetch,
  address: string,
  login: Login | undefined,
  options: Pick<DownloadOptions, 'job' | 'seconds'> = {},
): DavClient {
  const { origin, host } = secureUrl(address, 'The server');
  const basic = login && toBase64(utf8(`${login.username}:${login.password}`));

  function checkOrigin(url: string): void {
    const other = new URL(url).origin;
    if (other === origin) return;
    throw new CardcaseError(
      'not-allowed',
      `${host} points to ${other}, which does not get your password. If that is your server, give its address.`,
    );
  }

  return {
    host,
    async send(url, { method, headers, body, mayLeave, ...bounds }) {
      checkOrigin(url);
      const init: RequestInit = {
        method,
        body,
        headers: { ...headers, ...(basic && { authorization: `Basic ${basic}` }) },
        // A redirect to another origin loses the authorization header, but would take a body along.
        redirect: method === 'PUT' ? 'manual' : 'follow',
      };
      const reply = await exchange(fetch, url, { ...options, ...bounds, init, anyStatus: true });
      const { status, url: last } = reply.response;
      if (last && !mayLeave && (login ?? method !== 'GET')) checkOrigin(last);
      if (last) secureUrl(last, 'The server');
      if (status === 401) {
        const why = login
          ? 'did not accept the user name or password'
          : 'wants a user name and password';
        throw new CardcaseError('not-allowed', `${host} ${why}.`);
      }
      if (status === 507) throw new CardcaseError('storage-full', `${host} has no room left.`);
      if (status >= 500 && status !== 501)
        throw new CardcaseError('network', `${host} answered with status ${status}.`);
      return reply;
    },
  };
}

/** For a reply that is not the one wanted. `what` is the thing that was to be there. */
export async function unexpected(
  { host }: DavClient,
  { response, body }: Exchange,
  what: string,
): Promise<never> {
  const { status, ok, type } = response;
  if (status === 404 || status === 410)
    throw new CardcaseError('not-found', `${host} has no ${what} at this address.`);
  if (status === 403) throw new CardcaseError('not-allowed', `${host} does not allow you that.`);
  const page =
    /html/i.test(body.type) || /^\s*<(!doctype )?html/i.test(await body.slice(0, 100).text());
  if ((ok && page) || type === 'opaqueredirect' || (status >= 300 && status < 400))
    throw new CardcaseError(
      'network',
      `${host} answered with a web page, perhaps a login page, and no ${what}. Check the address; the server may want an app password.`,
    );
  throw new CardcaseError('network', `${host} answered with status ${status} and no ${what}.`);
}
