/** From whatever address the user has to the vCard or the address books behind it (RFC 6764). */
import { cleanText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { all, textAt, type Name } from '../../core/xml/read.ts';
import { unexpected, type DavClient } from '../../core/dav/client.ts';
import { isVcard } from './contacts.ts';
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

const [PRINCIPAL, HOMES] = [dav('current-user-principal'), carddav('addressbook-home-set')];
const ASKED = [dav('resourcetype'), dav('displayname'), PRINCIPAL, HOMES];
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

function linksOf(resource: Resource | undefined, name: Name): string[] {
  return all(resource?.property(name), dav('href')).flatMap(
    (href) => webUrl(textAt(href), resource?.url)?.href ?? [],
  );
}

async function booksFrom(client: DavClient, start: Resource): Promise<Context[]> {
  const at = async (url: string, depth: number): Promise<Resource[]> =>
    (await propfind(client, url, depth, ASKED)).resources ?? [];
  const [principal] = linksOf(start, PRINCIPAL);
  let homes = linksOf(start, HOMES);
  if (homes.length === 0 && principal) homes = linksOf((await at(principal, 0))[0], HOMES);
  const found: Context[] = [];
  for (const home of homes.length > 0 ? homes.slice(0, MOST_HOMES) : [start.url])
    found.push(...books(await at(home, 1)));
  return found;
}

export async function discover(client: DavClient, url: string): Promise<Context[]> {
  // A plain web server may answer PROPFIND in any way at all, so its faults count only later.
  const asking = propfind(client, url, 0, ASKED);
  const [start] = (await asking.catch(() => undefined))?.resources ?? [];
  if (start && isA(start, carddav('addressbook'))) return books([start]);
  if (start && isA(start, dav('collection'))) {
    const found = await booksFrom(client, start);
    if (found.length > 0) return found;
  }
  const page = await client.send(url, { method: 'GET' });
  if (await isVcard(page)) return [{ url, name: '', isBook: false }];
  await asking;

  const missing = page.response.status === 404 && new URL(url).pathname !== '/';
  const wellKnown = new URL('/.well-known/carddav', url).href;
  const [root] = missing ? [] : ((await propfind(client, wellKnown, 0, ASKED)).resources ?? []);
  return root
    ? booksFrom(client, root)
    : start
      ? []
      : unexpected(client, page, 'vCard or address book');
}
