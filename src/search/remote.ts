/** The classic protocol for asking a service about results. This runs in the worker. */
import { CardcaseError, toFailure, type Failure } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Destination } from '../core/list-row.ts';
import { isRecord } from '../core/records.ts';
import { webUrl } from '../core/urls.ts';
import { count, excerpt } from '../core/words.ts';

/** By a key such as `KOBJ1`. */
export type Questions = Record<string, Destination>;

export interface RemoteReply {
  /** Only for keys that were asked about. */
  answers: Record<string, unknown>;
  /** Set if any request failed. The answers of the others still count. */
  failure?: Failure;
}

/** What must be left of a URL for at least one result. */
const ROOM_FOR_A_RESULT = 500;

export function checkServiceUrl(text: string): URL {
  const url = webUrl(text.trim());
  if (!url)
    throw new CardcaseError('bad-request', `“${excerpt(text)}” is not an http or https address.`);
  const longest = limits.remoteUrlChars - ROOM_FOR_A_RESULT;
  if (url.href.length > longest) {
    throw new CardcaseError(
      'limit',
      `A service’s address can have at most ${count(longest, 'character')}.`,
    );
  }
  return url;
}

/** Splits the questions so that no URL, once encoded, is longer than the limit. */
export function requestUrls(service: string, questions: Questions, now: number): string[] {
  const { origin, pathname, search } = checkServiceUrl(service);
  const query = search.replace(/=(\?|%3F)(?=&|$)/i, `=jsonp${now}`);
  const start = `${origin}${pathname}${query ? `${query}&` : '?'}_=${now}&annotatedata=`;
  // The URL parser encodes apostrophes, which encodeURIComponent leaves alone.
  const urlFor = (batch: Questions): string =>
    start + encodeURIComponent(JSON.stringify(batch)).replaceAll("'", '%27');
  const fits = (batch: Questions): boolean => urlFor(batch).length <= limits.remoteUrlChars;

  const batches: Questions[] = [];
  for (const [key, whole] of Object.entries(questions)) {
    // An address too long to send by itself goes without its query, or else without its path.
    const shorter = [
      whole.url,
      whole.url.replace(/[?#].*/, ''),
      `${webUrl(whole.url)?.origin ?? ''}/`,
    ];
    const question = shorter.map((url) => ({ ...whole, url })).find((one) => fits({ [key]: one }));
    if (!question) continue;
    const last = batches.at(-1);
    if (last && fits({ ...last, [key]: question })) last[key] = question;
    else batches.push({ [key]: question });
  }
  return batches.map(urlFor);
}

/** Reads JSON, or the JSON inside a JSONP call. Nothing in a reply is ever run. */
export function parseReply(text: string): Record<string, unknown> {
  const bare = text.trim();
  const json = /^[[{]/.test(bare) ? bare : bare.slice(bare.indexOf('(') + 1, bare.lastIndexOf(')'));
  try {
    const value: unknown = json.trim() === '' ? undefined : JSON.parse(json);
    // PHP writes an empty object as [].
    if (bare === '' || (Array.isArray(value) && value.length === 0)) return {};
    if (isRecord(value)) return value;
  } catch {
    // Reported below, like any other reply of the wrong shape.
  }
  throw new CardcaseError('network', 'The service’s reply is not a JSON or JSONP object.');
}

export async function askService(
  service: string,
  questions: Questions,
  { now, getText }: { now: () => number; getText: (url: string) => Promise<string> },
): Promise<RemoteReply> {
  const reply: RemoteReply = { answers: {} };
  await Promise.all(
    requestUrls(service, questions, now()).map(async (url) => {
      try {
        for (const [key, answer] of Object.entries(parseReply(await getText(url)))) {
          if (Object.hasOwn(questions, key)) reply.answers[key] = answer;
        }
      } catch (error) {
        reply.failure = toFailure(error);
      }
    }),
  );
  return reply;
}
