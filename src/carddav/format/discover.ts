/** From whatever address the user has to the vCard or the address books behind it (RFC 6764). */
import { cleanText } from '../../core/text.ts';
import { isSecure, onOriginOf, webUrl } from '../../core/urls.ts';
import { all, textAt, type Name } from '../../core/xml/read.ts';
import { Elsewhere, unexpected, type DavClient } from '../../core/dav/client.ts';
import { TooSlow, type Exchange } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { GET_VCARD, isVcard } from './contacts.ts';
import {
  carddav,
  dav,
  isA,
  lastSegment,
  propfind,
  type Resource,
} from '../../core/dav/properties.ts';

export interface Context {
  url: string;
  name: string;
  /** If not, it is one vCard file. */
  isBook: boolean;
}

/** The contacts are at `url`, which gets the password only once the user has agreed. */
export interface OtherHost {
  from: string;
  url: string;
}

export type Discovered = Context[] | OtherHost;

const WELL_KNOWN = '/.well-known/carddav';
const [PRINCIPAL, HOMES] = [dav('current-user-principal'), carddav('addressbook-home-set')];
const ASKED = [dav('resourcetype'), dav('displayname'), PRINCIPAL, HOMES];
const FOLDERS = [dav('collection'), dav('principal'), carddav('addressbook')];
const MOST_HOMES = 5;

function books(resources: Resource[] = []): Context[] {
  return resources
    .filter((one) => isA(one, carddav('addressbook')))
    .map(({ url, property }) => ({
      url,
      name: cleanText(textAt(property(dav('displayname')))) || lastSegment(url),
      isBook: true,
    }));
}

/** A link with the origin that a proxied server takes for its own, or one on plain http, means this server. */
function linksOf(resource: Resource | undefined, name: Name): string[] {
  return all(resource?.property(name), dav('href')).flatMap((href) => {
    const link = webUrl(textAt(href), resource?.href);
    if (!link || !resource) return [];
    const isInner = link.origin === new URL(resource.href).origin || !isSecure(link);
    return isInner ? onOriginOf(resource.url, link.href) : link.href;
  });
}

/** One search. A step that fails is noted and gives nothing, since a later one may still succeed. */
interface Search {
  client: DavClient;
  faults: CardcaseError[];
}

function noting({ faults }: Search): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof CardcaseError)) throw error;
    faults.push(error);
  };
}

async function resourcesAt(search: Search, url: string, depth: number): Promise<Resource[]> {
  const listing = await propfind(search.client, url, depth, ASKED).catch(noting(search));
  return listing?.resources ?? [];
}

async function booksFrom(search: Search, start: Resource): Promise<Context[]> {
  if (isA(start, carddav('addressbook'))) return books([start]);
  const [principal] = linksOf(start, PRINCIPAL);
  let homes = linksOf(start, HOMES);
  if (homes.length === 0 && principal)
    homes = linksOf((await resourcesAt(search, principal, 0))[0], HOMES);
  const found: Context[] = [];
  for (const home of homes.slice(0, MOST_HOMES))
    found.push(...books(await resourcesAt(search, home, 1)));
  if (found.length > 0 || homes.includes(start.url)) return found;
  // The address may itself be a home that the links do not name. Many servers refuse to list others.
  return books(await resourcesAt({ ...search, faults: [] }, start.url, 1));
}

/** A sign-on host may answer 401 too, but with a page and no challenge. */
function actsAsDav({ response: { status, headers }, body }: Exchange): boolean {
  if (status !== 401) return status === 207;
  return headers.has('www-authenticate') || !body.type.includes('html');
}

/** A host that the server has named for the contacts, or that acts as a DAV server. Never a login page. */
function otherHostIn({ client, faults }: Search): OtherHost | undefined {
  const fault = faults.findLast(
    (one): one is Elsewhere =>
      one instanceof Elsewhere &&
      isSecure(new URL(one.url)) &&
      (!one.reply || actsAsDav(one.reply)),
  );
  return fault && { from: client.host, url: fault.url };
}

export async function discover(client: DavClient, url: string): Promise<Discovered> {
  const { pathname } = new URL(url);
  // A front page, or a plain web server, may answer in any way at all, so its faults count least.
  const front: Search = { client, faults: [] };
  const named: Search = { client, faults: [] };
  const [start] = await resourcesAt(front, url, 0);
  const isFolder = start && FOLDERS.some((type) => isA(start, type));
  const near = isFolder ? await booksFrom(named, start) : [];
  if (near.length > 0) return near;

  const isSilent = pathname === '/' && front.faults[0] instanceof TooSlow;
  const page = isSilent ? undefined : await client.send(url, GET_VCARD).catch(noting(front));
  if (page && (await isVcard(page))) return [{ url, name: '', isBook: false }];

  // Whoever mistypes an address, or gives one contact's, does not want some address book instead.
  const isExact = /\.vcf$/i.test(pathname) || (pathname !== '/' && page?.response.status === 404);
  const [root] = isExact ? [] : await resourcesAt(named, new URL(WELL_KNOWN, url).href, 0);
  const found = root ? await booksFrom(named, root) : [];
  if (found.length > 0) return found;

  const isDav = Boolean(root ?? isFolder);
  const telling = isDav || named.faults.length > 0 ? named : front;
  const other = otherHostIn(telling);
  if (other) return other;
  const fault = telling.faults.at(-1);
  if (fault) throw fault;
  return page && !isDav ? unexpected(client, page, 'vCard or address book') : [];
}
