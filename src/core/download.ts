/** Every request that Cardcase makes: bounded, and with no cookie or referrer. */
import { CardcaseError } from './errors.ts';
import { unattended, type Job } from './job.ts';
import { checkSize, limits } from './limits.ts';
import { isKynetx } from './urls.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface DownloadOptions {
  /** For a list: its size limit applies, and the time limit is on silence rather than on the whole. */
  list?: boolean;
  /** For a long reply on a slow line: the time limit is on silence, and a far longer one on the whole. */
  flowing?: boolean;
  /** Whether a reply that breaks off is given as far as it came. */
  keepPart?: boolean;
  job?: Job;
  seconds?: number;
  /** Method, headers, body and what to do with redirects. */
  init?: RequestInit;
  /** Whether a status that means failure is a reply like any other. */
  anyStatus?: boolean;
}

export interface Exchange {
  /** Its body has been read. */
  response: Response;
  body: Blob;
}

/** The server may be there, but it took too long. */
export class TooSlow extends CardcaseError {}

export async function exchange(
  fetch: Fetch,
  url: string,
  options: DownloadOptions = {},
): Promise<Exchange> {
  const { list = false, job = unattended, seconds = limits.replySeconds } = options;
  const [what, most] = list ? ['A list', limits.listBytes] : ['A reply', limits.replyBytes];
  const { host } = new URL(url);
  if (isKynetx(new URL(url))) {
    throw new CardcaseError('not-allowed', `The service at ${host} is gone, and is not contacted.`);
  }
  const stop = new AbortController();
  const giveUpAfter = (time: number): ReturnType<typeof setTimeout> =>
    setTimeout(() => {
      stop.abort(new TooSlow('network', `${host} did not answer within ${time} seconds.`));
    }, time * 1000);
  let timer = giveUpAfter(seconds);
  const overall = options.flowing ? giveUpAfter(limits.flowingSeconds) : undefined;
  const signal = AbortSignal.any([stop.signal, job.signal]);
  try {
    const response = await fetch(url, {
      ...options.init,
      signal,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      // A question to a service holds the user's results, which must not stay in the cache.
      cache: list ? 'no-cache' : 'no-store',
    });
    if (!response.ok && !options.anyStatus) {
      throw new CardcaseError('network', `${host} answered with status ${response.status}.`);
    }
    const total = Number(response.headers.get('content-length'));
    if (response.body) checkSize(what, total, most);
    const chunks: BlobPart[] = [];
    const reader = response.body?.getReader();
    function brokenOff(error: unknown): undefined {
      if (options.keepPart && !signal.aborted && chunks.length > 0) return undefined;
      throw error;
    }
    let size = 0;
    for (;;) {
      const chunk = (await reader?.read().catch(brokenOff))?.value;
      if (!chunk) break;
      checkSize(what, (size += chunk.length), most);
      chunks.push(chunk);
      if (list || options.flowing) {
        clearTimeout(timer);
        timer = giveUpAfter(seconds);
      }
      if (list) job.report('downloading', total > 0 ? Math.min(1, size / total) : 0);
    }
    const type = response.headers.get('content-type') ?? '';
    return { response, body: new Blob(chunks, { type }) };
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof CardcaseError) throw error;
    throw new CardcaseError('network', `${host} could not be reached.`, { cause: error });
  } finally {
    clearTimeout(timer);
    clearTimeout(overall);
    stop.abort();
  }
}

export async function download(
  fetch: Fetch,
  url: string,
  options?: DownloadOptions,
): Promise<Blob> {
  return (await exchange(fetch, url, options)).body;
}

/** A reply that was fetched elsewhere and passed on in parts. */
export function responseFrom(
  body: BodyInit | null,
  parts: ResponseInit & { url: string },
): Response {
  const bodiless = [204, 205, 304].includes(parts.status ?? 200);
  return Object.defineProperty(new Response(bodiless ? null : body, parts), 'url', {
    value: parts.url,
  });
}
