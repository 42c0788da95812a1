/** Reads an address book. What the server fails to list or to give never costs the rest. */
import type { DavClient } from '../core/dav/client.ts';
import { lastSegment } from '../core/dav/properties.ts';
import type { Job } from '../core/job.ts';
import { count, excerpt } from '../core/words.ts';
import { subjectIn, type Copy, type Read } from './fetch.ts';
import { listBook, type Fetched, type Listed } from './format/contacts.ts';
import { getMany } from './format/multiget.ts';
import { memberKey } from './spelling.ts';

const MOST_NAMED = 10;

function readable(fetched: Fetched): Copy | undefined {
  try {
    return subjectIn(fetched);
  } catch {
    // It is named as unreadable.
    return undefined;
  }
}

/** Only the contacts that have changed since `known` are fetched. One that fails keeps its last copy. */
export async function readBook(
  client: DavClient,
  book: string,
  known: Copy[],
  job: Job,
): Promise<Read> {
  job.report('downloading', 0);
  const { listed, whole, writable } = await listBook(client, book);
  const old = new Map(known.map((copy) => [memberKey(copy.uri), copy]));
  function isCurrent({ url, etag }: Listed): boolean {
    const copy = old.get(memberKey(url));
    return etag !== '' && copy?.etag === etag && copy.kind !== undefined;
  }
  const wanted = listed.filter((one) => !isCurrent(one)).map(({ url }) => url);
  const fresh = new Map<string, Copy>();
  function take(fetched: Fetched): void {
    const copy = readable(fetched);
    if (copy) fresh.set(memberKey(copy.uri), copy);
  }
  const sound = listed.find(isCurrent)?.url;
  const { fault, left } = await getMany({ client, book, job, sound, take }, wanted);
  const gaveNothing =
    fresh.size === 0 && (left.length > 0 || (!sound && fault?.code === 'network'));
  if (fault && gaveNothing) throw fault;

  // Absence from a part of the listing does not mean that a contact has been deleted.
  const subjects = new Map(whole ? [] : old);
  for (const { url } of listed) {
    const copy = old.get(memberKey(url));
    if (copy) subjects.set(memberKey(url), { ...copy, uri: url });
  }
  const untried = new Set(left);
  const failed = wanted.filter((url) => !fresh.has(memberKey(url)) && !untried.has(url));
  const gaps = [
    whole
      ? []
      : `${client.host} listed only a part of the address book, so some contacts may be missing or out of date.`,
    fault && left.length > 0
      ? `${count(left.length, 'contact')} could not be fetched yet: ${fault.message}`
      : [],
  ];
  return {
    ...{ shape: 'book', writable, skipped: failed.length },
    subjects: [...new Map([...subjects, ...fresh]).values()],
    unreadable: failed
      .slice(0, MOST_NAMED)
      .map((url) => excerpt(old.get(memberKey(url))?.name ?? lastSegment(url))),
    incomplete: gaps.flat().join(' ') || undefined,
  };
}
