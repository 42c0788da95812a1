/** WebDAV requests to one origin. The sign-in goes nowhere else. */
import { exchange, type DownloadOptions, type Exchange, type Fetch } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { unattended } from '../job.ts';
import { limits } from '../limits.ts';
import { secureUrl } from '../remote.ts';
import { sizeInWords } from '../words.ts';
import { patience } from './patience.ts';
import { signInAt, type Login } from './sign-in.ts';

export type { Login };

export interface DavRequest extends Pick<
  DownloadOptions,
  'list' | 'seconds' | 'flowing' | 'keepPart'
> {
  method: string;
  headers?: Record<string, string>;
  /** No stream, since it may have to be sent again. */
  body?: XMLHttpRequestBodyInit;
  /** Whether the reply may come from another origin, to which a redirect takes no sign-in. */
  mayLeave?: boolean;
}

export interface DavClient {
  host: string;
  /**
   * Signs in by Basic or Digest, and waits for a busy server. Throws if the sign-in is refused, or the
   * server fails, stays busy (`Busy`), or has no room for the body. Other statuses are the caller's.
   */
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

/** The server has sent a request on to another origin, which has not been given the sign-in. */
export class Elsewhere extends CardcaseError {
  constructor(
    host: string,
    readonly url: string,
    /** What the other origin said without the sign-in, if it was asked. */
    readonly reply?: Exchange,
  ) {
    const other = new URL(url).origin;
    const advice = reply?.body.type.includes('html')
      ? 'It may be a login page: give the address that your server shows for WebDAV or CardDAV.'
      : 'If that is your server, give its address.';
    super('not-allowed', `${host} points to ${other}, which does not get your password. ${advice}`);
  }
}

export class SignInRefused extends CardcaseError {}

const READS = /^(GET|HEAD|OPTIONS|PROPFIND|REPORT)$/;
const MOST_DETOURS = 3;

export function davClient(
  fetch: Fetch,
  address: string,
  login: Login | undefined,
  options: Pick<DownloadOptions, 'job' | 'seconds'> = {},
): DavClient {
  const { origin, host } = secureUrl(address, 'The server');
  const { job = unattended, seconds = limits.retrySeconds } = options;
  const signIn = signInAt(origin, login);

  async function once(url: string, request: DavRequest): Promise<Exchange> {
    const { method, headers, body, mayLeave, ...bounds } = request;
    const init: RequestInit = {
      method,
      body,
      headers: { ...headers, ...(await signIn.headers(url, request)) },
      // A redirect to another origin loses the authorization header, but would take a body along.
      redirect: method === 'PUT' ? 'manual' : 'follow',
    };
    return exchange(fetch, url, { ...options, ...bounds, init, anyStatus: true });
  }

  /**
   * On its way through redirects a request can lose its sign-in or its method, and a Digest fits one
   * address only. So this gives the address at which to ask again, if they ended on the user's server.
   */
  function afterDetour({ method }: DavRequest, { response }: Exchange): string | undefined {
    if (!response.redirected || !READS.test(method) || (method === 'GET' && response.ok)) return;
    // A server behind a TLS proxy often takes itself to be on plain http.
    const last = new URL(response.url.replace(`http://${host}/`, `${origin}/`));
    return last.origin === origin ? last.href : undefined;
  }

  function checked({ method, mayLeave, body }: DavRequest, reply: Exchange): Exchange {
    const { status, url: last, headers } = reply.response;
    const left = last !== '' && new URL(last).origin !== origin;
    if (left && (status === 401 || (!mayLeave && (login ?? method !== 'GET'))))
      throw new Elsewhere(host, last, reply);
    if (last) secureUrl(last, 'The server');
    if (status === 401) throw new SignInRefused('not-allowed', `${host} ${signIn.why(headers)}.`);
    if (status === 413) throw new CardcaseError('limit', tooLarge(host, body));
    if (status === 507)
      throw new CardcaseError('storage-full', `${host} has no room left. Free some space there.`);
    if (status >= 500 && status !== 501)
      throw new CardcaseError('network', `${host} answered with status ${status}.`);
    return reply;
  }

  return {
    host,
    async send(first, request) {
      if (new URL(first).origin !== origin) throw new Elsewhere(host, first);
      const waitAsTold = patience(host, job, seconds);
      for (let [url, detours, challenges] = [first, 0, 0]; ;) {
        const reply = await once(url, request);
        const { status, headers, redirected } = reply.response;
        const next = detours < MOST_DETOURS ? afterDetour(request, reply) : undefined;
        if (next) [url, detours] = [next, detours + 1];
        else if (status === 401 && !redirected && signIn.adapt(headers, challenges)) challenges++;
        else if (await waitAsTold(reply.response)) challenges = 0;
        else return checked(request, reply);
      }
    },
  };
}

function tooLarge(host: string, body: DavRequest['body']): string {
  const bytes = body instanceof Blob ? body.size : ArrayBuffer.isView(body) ? body.byteLength : 0;
  const size = bytes > 0 ? ` (${sizeInWords(bytes)})` : '';
  return `${host} takes no file of this size${size}. Whoever runs the server can raise its limit on uploads.`;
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
