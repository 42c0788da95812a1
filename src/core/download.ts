/** Every request that Cardcase makes: bounded, and with no cookie or referrer. */
import { CardcaseError } from './errors.ts';
import { unattended, type Job } from './job.ts';
import { checkSize, limits } from './limits.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface DownloadOptions {
  /** For a list: its size limit applies, and the time limit is on silence rather than on the whole. */
  list?: boolean;
  job?: Job;
  seconds?: number;
}

export async function download(
  fetch: Fetch,
  url: string,
  options: DownloadOptions = {},
): Promise<Blob> {
  const { list = false, job = unattended, seconds = limits.replySeconds } = options;
  const [what, most] = list ? ['A list', limits.listBytes] : ['A reply', limits.replyBytes];
  const { host } = new URL(url);
  const stop = new AbortController();
  const tooSlow = (): void =>
    stop.abort(new CardcaseError('network', `${host} did not answer within ${seconds} seconds.`));
  let timer = setTimeout(tooSlow, seconds * 1000);
  const signal = AbortSignal.any([stop.signal, job.signal]);
  try {
    const response = await fetch(url, {
      signal,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      // A question to a service holds the user's results, which must not stay in the cache.
      cache: list ? 'no-cache' : 'no-store',
    });
    if (!response.ok) {
      throw new CardcaseError('network', `${host} answered with status ${response.status}.`);
    }
    const total = Number(response.headers.get('content-length'));
    checkSize(what, total, most);
    const chunks: BlobPart[] = [];
    const reader = response.body?.getReader();
    let size = 0;
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      checkSize(what, (size += read.value.length), most);
      chunks.push(read.value);
      if (list) {
        clearTimeout(timer);
        timer = setTimeout(tooSlow, seconds * 1000);
        job.report('downloading', total > 0 ? Math.min(1, size / total) : 0);
      }
    }
    return new Blob(chunks, { type: response.headers.get('content-type') ?? '' });
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof CardcaseError) throw error;
    throw new CardcaseError('network', `${host} could not be reached.`, { cause: error });
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}
