/** Contacts on a server: one vCard file, or a CardDAV address book. */
import { utf8 } from '../../core/bytes.ts';
import type { Exchange } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { checkCount, limits } from '../../core/limits.ts';
import { textAt } from '../../core/xml/read.ts';
import { xml } from '../../core/xml/write.ts';
import { unexpected, type DavClient } from '../../core/dav/client.ts';
import {
  CARDDAV,
  carddav,
  dav,
  isA,
  isWritable,
  propertyList,
  propfind,
  listingIn,
  xmlRequest,
} from '../../core/dav/properties.ts';

const [ETAG, DATA] = [dav('getetag'), carddav('address-data')];
const PRIVILEGES = dav('current-user-privilege-set');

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

export async function getVcard(
  client: DavClient,
  url: string,
): Promise<Fetched & { writable: boolean }> {
  // First, so that the tag is never newer than the text. A GET's own tag is often changed by a proxy.
  const asked = await propfind(client, url, 0, [ETAG, PRIVILEGES]).catch(() => undefined);
  const [resource] = asked?.resources ?? [];
  const reply = await client.send(url, {
    method: 'GET',
    headers: { accept: 'text/vcard, */*;q=0.1' },
  });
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

export async function listBook(
  client: DavClient,
  url: string,
): Promise<{ listed: Listed[]; writable: boolean }> {
  const own = await propfind(client, url, 0, [dav('resourcetype'), PRIVILEGES], {
    seconds: limits.bookSeconds,
  });
  const [book] = own.resources ?? [];
  if (!book) return unexpected(client, own.reply, 'address book');
  const { reply, resources } = await propfind(client, url, 1, [dav('resourcetype'), ETAG], {
    seconds: limits.bookSeconds,
  });
  if (!resources) return unexpected(client, reply, 'address book');
  const listed = resources
    .filter((one) => !isA(one, dav('collection')))
    .map((one) => ({ url: one.href, etag: textAt(one.property(ETAG)) }));
  checkCount('An address book', listed.length, limits.bookContacts, 'contact');
  return { listed, writable: isWritable(book) };
}

/** Photos can take a reply past the limit, and then it asks for half as many. One too large is left out. */
export async function getMany(client: DavClient, book: string, urls: string[]): Promise<Fetched[]> {
  const body = xml`<addressbook-multiget xmlns="${CARDDAV}">
    ${propertyList([ETAG, DATA])}
    ${urls.map((url) => xml`<href xmlns="DAV:">${new URL(url).pathname}</href>`)}
  </addressbook-multiget>`;
  try {
    const reply = await client.send(book, xmlRequest('REPORT', 1, body));
    const resources =
      (await listingIn(reply, book)).resources ?? (await unexpected(client, reply, 'contacts'));
    return resources.map(({ href: url, property }) => ({
      url,
      etag: textAt(property(ETAG)),
      bytes: utf8(textAt(property(DATA))),
    }));
  } catch (error) {
    const unreadable = error instanceof CardcaseError && /^(limit|bad-file)$/.test(error.code);
    if (!unreadable) throw error;
    if (urls.length === 1) return [];
    const half = urls.length >> 1;
    return [
      ...(await getMany(client, book, urls.slice(0, half))),
      ...(await getMany(client, book, urls.slice(half))),
    ];
  }
}
