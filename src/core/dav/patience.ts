/** Waiting for a server that says that it is busy: as long as it asks, and only so often. */
import { CardcaseError } from '../errors.ts';
import { pause, type Job } from '../job.ts';
import { limits } from '../limits.ts';
import { count } from '../words.ts';

/** How often to try again when the server names no time. */
const BLIND_RETRIES = 2;
const DAY_SECONDS = 86_400;

export class Busy extends CardcaseError {
  constructor(
    host: string,
    status: number,
    /** How long the server wants to be left alone, if it has said. */
    readonly seconds?: number,
  ) {
    const when = seconds ? `in ${count(Math.ceil(seconds / 60), 'minute')}` : 'later';
    super('network', `${host} is busy (status ${status}). Try again ${when}.`);
  }
}

/** `Retry-After` in seconds, a day at most. A date counts from the server's own clock, if it shows it. */
export function retryAfter(headers: Headers): number | undefined {
  const text = headers.get('retry-after')?.trim() ?? '';
  const seconds = /^\d+(\.\d+)?$/.test(text)
    ? Number(text)
    : (Date.parse(text) - (Date.parse(headers.get('date') ?? '') || Date.now())) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.min(Math.max(seconds, 0), DAY_SECONDS);
}

/** For one request. The function waits and gives true if it is to be sent again, or throws `Busy`. */
export function patience(
  host: string,
  job: Job,
  mostSeconds: number,
): (response: Response) => Promise<boolean> {
  let [retries, waited] = [0, 0];
  return async ({ status, headers }) => {
    if (status !== 429 && status !== 503) return false;
    const told = retryAfter(headers);
    const seconds = told ?? 2 ** retries;
    waited += seconds;
    if (++retries > (told === undefined ? BLIND_RETRIES : limits.retries) || waited > mostSeconds)
      throw new Busy(host, status, told);
    await pause(job, seconds);
    return true;
  };
}
