/** PROPFIND and REPORT, and what their replies say of each resource. */
import type { Exchange } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { limits } from '../limits.ts';
import { onOriginOf, webUrl } from '../urls.ts';
import {
  all,
  descendants,
  elementsOf,
  first,
  inNamespace,
  parseXml,
  textAt,
  type Element,
  type Name,
} from '../xml/read.ts';
import { xml, type Xml } from '../xml/write.ts';
import type { DavClient, DavRequest } from './client.ts';

export const CARDDAV = 'urn:ietf:params:xml:ns:carddav';
export const dav = inNamespace('DAV:');
export const carddav = inNamespace(CARDDAV);

export interface Resource {
  /** On the origin that was asked. A server behind a proxy may write its inner one. */
  url: string;
  /** The address as the server wrote it, made absolute. */
  href: string;
  /** Set if the server gave a status in place of properties. */
  status?: number;
  /** Those that the server gave. */
  property: (name: Name) => Element | undefined;
}

export function propertyList(names: Name[]): Xml {
  return xml`<prop xmlns="DAV:">${names.map(([space, name]) => xml`<${name} xmlns="${space}"/>`)}</prop>`;
}

export function xmlRequest(method: string, depth: number, { markup }: Xml): DavRequest {
  const headers = { depth: String(depth), 'content-type': 'application/xml; charset=utf-8' };
  return { method, headers, body: `<?xml version="1.0" encoding="utf-8"?>${markup}` };
}

/** A multi-status text up to the end of its last whole response, and closed again. */
function wholeResponses(text: string): string | undefined {
  const root = /<((?:[\w.-]+:)?multistatus)[\s>]/.exec(text)?.[1];
  const last = [...text.matchAll(/<\/(?:[\w.-]+:)?response\s*>/g)].at(-1);
  return root && last && `${text.slice(0, last.index + last[0].length)}</${root}>`;
}

export interface Listing {
  /** Nothing unless it is a multi-status reply. */
  resources?: Resource[];
  /** If not, the server has left some out, so that what is absent may still be there. */
  whole: boolean;
}

/** XML that is cut short is refused, unless `keepPart` is set. */
export async function listingIn(
  { response, body }: Exchange,
  asked: string,
  keepPart = false,
): Promise<Listing> {
  if (response.status !== 207) return { whole: false };
  const text = await body.text();
  const isCut = keepPart && !/<\/(?:[\w.-]+:)?multistatus\s*>/.test(text);
  const part = isCut ? wholeResponses(text) : undefined;
  const resources = all(parseXml(part ?? text), dav('response')).flatMap((one): Resource[] => {
    const href = webUrl(textAt(one, dav('href')), response.url || asked)?.href;
    const status = Number(/ (\d{3})\b/.exec(textAt(one, dav('status')))?.[1]) || undefined;
    const found = all(one, dav('propstat'))
      .filter((group) => / 2\d\d\b/.test(textAt(group, dav('status'))))
      .flatMap((group) => all(group, dav('prop')));
    const property: Resource['property'] = (name) => found.flatMap((group) => all(group, name))[0];
    return href ? [{ url: onOriginOf(asked, href), href, status, property }] : [];
  });
  // A response with this status is how a server says that it has stopped early (RFC 6352 8.6.2).
  const given = resources.filter(({ status }) => status !== 507);
  return { resources: given, whole: !part && given.length === resources.length };
}

function nextPage({ response }: Exchange, asked: string): string | undefined {
  const links = response.headers.get('link')?.matchAll(/<([^<>]*)>([^<]*)/g) ?? [];
  const next = [...links].find(([, , rest = '']) => /;\s*rel\s*=\s*("[^"]*)?\bnext\b/i.test(rest));
  const href = webUrl(next?.[1], response.url || asked)?.href;
  return href && onOriginOf(asked, href);
}

/** It follows a listing that comes in pages. With `keepPart`, a later page that fails only ends it. */
export async function propfind(
  client: DavClient,
  url: string,
  depth: number,
  names: Name[],
  bounds: Pick<DavRequest, 'seconds' | 'flowing' | 'keepPart'> = {},
): Promise<Listing & { reply: Exchange }> {
  const body = xml`<propfind xmlns="DAV:">${propertyList(names)}</propfind>`;
  async function pageAt(address: string): Promise<Listing & { reply: Exchange }> {
    const reply = await client.send(address, { ...xmlRequest('PROPFIND', depth, body), ...bounds });
    return { reply, ...(await listingIn(reply, address, bounds.keepPart)) };
  }
  const start = await pageAt(url);
  let next = depth > 0 && nextPage(start.reply, url);
  if (!next || !start.resources) return start;

  const found = new Map(start.resources.map((one) => [one.url, one]));
  const asked = new Set([url]);
  let { whole } = start;
  while (next && !asked.has(next) && asked.size < limits.listingPages) {
    asked.add(next);
    const page: Awaited<ReturnType<typeof pageAt>> | undefined = await pageAt(next).catch(
      (error: unknown) => {
        if (bounds.keepPart && error instanceof CardcaseError) return undefined;
        throw error;
      },
    );
    if (!page?.resources) break;
    for (const one of page.resources) found.set(one.url, one);
    whole &&= page.whole;
    next = nextPage(page.reply, next);
  }
  return { reply: start.reply, resources: [...found.values()], whole: whole && !next };
}

export function isA({ property }: Resource, type: Name): boolean {
  return first(property(dav('resourcetype')), type) !== undefined;
}

/** A server that does not say is taken to allow it, and can still refuse. */
export function isWritable({ property }: Resource): boolean {
  const privileges = property(dav('current-user-privilege-set'));
  const granted = descendants(privileges, 'privilege').flatMap(elementsOf);
  return (
    !privileges ||
    granted.some(({ localName }) => /^(all|write|write-content)$/.test(localName ?? ''))
  );
}

export function lastSegment(url: string): string {
  const segment = new URL(url).pathname.split('/').findLast(Boolean) ?? '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
