/** Contacts on a server: one vCard file, or a CardDAV address book. */
import { unexpected, type DavClient } from '../../core/dav/client.ts';
import { dav, isA, isWritable, propfind } from '../../core/dav/properties.ts';
import type { Exchange } from '../../core/download.ts';
import { checkCount, limits } from '../../core/limits.ts';
import { textAt } from '../../core/xml/read.ts';

const [ETAG, TYPE] = [dav('getetag'), dav('resourcetype')];
const PRIVILEGES = dav('current-user-privilege-set');

/** Xandikos fails if the two types have the same weight. */
export const GET_VCARD = { method: 'GET', headers: { accept: 'text/vcard, */*;q=0.1' } };

export interface Listed {
  url: string;
  etag: string;
}

export interface Fetched extends Listed {
  bytes: Uint8Array;
}

export async function isVcard({ response, body }: Exchange): Promise<boolean> {
  const head = new Uint8Array(await body.slice(0, 512).arrayBuffer()).filter(Boolean);
  return response.ok && /^[^<]*BEGIN\s*:\s*VCARD/i.test(new TextDecoder('latin1').decode(head));
}

/** No server takes such a tag in `If-Match`. */
export function isWeak(etag: string): boolean {
  return etag.startsWith('W/');
}

export async function getVcard(
  client: DavClient,
  url: string,
): Promise<Fetched & { writable: boolean }> {
  // First, so that the tag is never newer than the text. A GET's own tag is often changed by a proxy.
  const asked = await propfind(client, url, 0, [ETAG, PRIVILEGES]).catch(() => undefined);
  const [resource] = asked?.resources ?? [];
  const reply = await client.send(url, GET_VCARD);
  if (!(await isVcard(reply))) await unexpected(client, reply, 'vCard');
  const etag = textAt(resource?.property(ETAG));
  const bytes = new Uint8Array(await reply.body.arrayBuffer());
  return {
    url,
    etag,
    bytes,
    writable: etag !== '' && resource !== undefined && isWritable(resource),
  };
}

/** False if it has been changed since it had this tag. */
export async function putVcard(client: DavClient, { url, etag, bytes }: Fetched): Promise<boolean> {
  const headers = { 'if-match': etag, 'content-type': 'text/vcard; charset=utf-8' };
  const reply = await client.send(url, { method: 'PUT', headers, body: new Uint8Array(bytes) });
  if (reply.response.status === 412) return false;
  const isPage =
    reply.body.size > 0 && reply.response.status === 200 && reply.body.type.includes('html');
  return reply.response.ok && !isPage ? true : unexpected(client, reply, 'saved contact');
}

/** If it is not `whole`, the server has left some contacts out. */
export async function listBook(
  client: DavClient,
  url: string,
): Promise<{ listed: Listed[]; whole: boolean; writable: boolean }> {
  const seconds = limits.bookSeconds;
  const own = await propfind(client, url, 0, [TYPE, PRIVILEGES], { seconds });
  const [book] = own.resources ?? [];
  if (!book) return unexpected(client, own.reply, 'address book');
  const bounds = { seconds, flowing: true, keepPart: true };
  const { reply, resources, whole } = await propfind(client, url, 1, [TYPE, ETAG], bounds);
  if (!resources) return unexpected(client, reply, 'address book');
  const listed = resources
    .filter((one) => one.status !== 404 && !isA(one, dav('collection')))
    .map((one) => ({ url: one.href, etag: textAt(one.property(ETAG)) }));
  checkCount('An address book', listed.length, limits.bookContacts, 'contact');
  return { listed, whole, writable: isWritable(book) };
}
