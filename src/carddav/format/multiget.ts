/**
 * Fetches many contacts of an address book, in batches. A batch that fails is halved, which finds
 * both the size that the server can send and any one contact that it chokes on.
 */
import { utf8 } from '../../core/bytes.ts';
import { SignInRefused, unexpected, type DavClient } from '../../core/dav/client.ts';
import { Busy } from '../../core/dav/patience.ts';
import {
  CARDDAV,
  carddav,
  dav,
  listingIn,
  propertyList,
  xmlRequest,
} from '../../core/dav/properties.ts';
import { TooSlow } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { Job } from '../../core/job.ts';
import { limits } from '../../core/limits.ts';
import { textAt } from '../../core/xml/read.ts';
import { xml } from '../../core/xml/write.ts';
import { memberKey } from '../spelling.ts';
import type { Fetched } from './contacts.ts';

const [ETAG, DATA] = [dav('getetag'), carddav('address-data')];
const BATCH = 100;
/** After so many single contacts have failed in a row, the server itself is in doubt. */
const DOUBT_AFTER = 3;

export interface Multiget {
  client: DavClient;
  book: string;
  job: Job;
  /** A contact that the server has given before. */
  sound?: string;
  /** Gets each contact as it arrives, so that its photo need not be kept. */
  take: (contact: Fetched) => void;
}

export interface Outcome {
  /** The last failure of a single contact, or what made it stop. */
  fault?: CardcaseError;
  /** The contacts that it did not get to, since the server failed as a whole. */
  left: string[];
}

/** Gives those that the reply left out, and its size. */
async function fetchBatch(
  { client, book, take }: Multiget,
  urls: string[],
): Promise<{ omitted: string[]; bytes: number }> {
  const body = xml`<addressbook-multiget xmlns="${CARDDAV}">
    ${propertyList([ETAG, DATA])}
    ${urls.map((url) => xml`<href xmlns="DAV:">${new URL(url).pathname}</href>`)}
  </addressbook-multiget>`;
  const request = { ...xmlRequest('REPORT', 1, body), flowing: true, keepPart: true };
  const reply = await client.send(book, request);
  const { resources } = await listingIn(reply, book, true);
  if (!resources) return unexpected(client, reply, 'contacts');
  for (const { href: url, property } of resources)
    take({ url, etag: textAt(property(ETAG)), bytes: utf8(textAt(property(DATA))) });
  const given = new Set(resources.map(({ url }) => memberKey(url)));
  const omitted = urls.filter((url) => !given.has(memberKey(url)));
  if (omitted.length === urls.length)
    throw new CardcaseError('bad-file', `${client.host} left the contacts out of its answer.`);
  return { omitted, bytes: reply.body.size };
}

function asFault(error: unknown): CardcaseError {
  if (error instanceof CardcaseError) return error;
  throw error;
}

export async function getMany(multiget: Multiget, urls: string[]): Promise<Outcome> {
  let { sound } = multiget;
  let queue = urls;
  let fault: CardcaseError | undefined;
  let size = BATCH;
  /** Whether `size` is small because of large replies, so that small ones may raise it again. */
  let isHeavy = false;
  /** The single contacts that have failed since the last success. */
  let suspects: string[] = [];

  while (queue.length > 0) {
    multiget.job.report('downloading', 1 - queue.length / urls.length);
    const batch = queue.slice(0, size);
    const result = await fetchBatch(multiget, batch).catch(asFault);
    if (!(result instanceof CardcaseError)) {
      queue = [...result.omitted, ...queue.slice(batch.length)];
      sound = batch.find((url) => !result.omitted.includes(url));
      if (suspects.length > 0) size = BATCH;
      else if (isHeavy && result.bytes < limits.replyBytes / 4) size = Math.min(BATCH, size * 2);
      suspects = [];
      continue;
    }
    fault = result;
    // Asking again in other ways would only get the user's address shut out.
    if (fault instanceof Busy || fault instanceof SignInRefused) return { fault, left: queue };
    if (batch.length > 1) {
      isHeavy = fault.code === 'limit';
      size = Math.ceil(batch.length / (fault instanceof TooSlow ? 10 : 2));
      continue;
    }
    suspects.push(...batch);
    queue = queue.slice(1);
    size = 1;
    const probe = sound ?? queue.at(-1);
    if (probe && (fault instanceof TooSlow || suspects.length % DOUBT_AFTER === 0)) {
      const answer = await fetchBatch(multiget, [probe]).catch(asFault);
      if (answer instanceof CardcaseError) return { fault, left: [...suspects, ...queue] };
    }
  }
  return { fault, left: [] };
}
