/** PROPFIND and REPORT, and what their replies say of each resource. */
import type { Exchange } from '../download.ts';
import { webUrl } from '../urls.ts';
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
  url: string;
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

/** Nothing unless it is a multi-status reply. */
export async function resourcesIn(
  { response, body }: Exchange,
  asked: string,
): Promise<Resource[] | undefined> {
  if (response.status !== 207) return undefined;
  return all(parseXml(await body.text()), dav('response')).flatMap((one) => {
    const url = webUrl(textAt(one, dav('href')), response.url || asked)?.href;
    const found = all(one, dav('propstat'))
      .filter((group) => / 2\d\d\b/.test(textAt(group, dav('status'))))
      .flatMap((group) => all(group, dav('prop')));
    const property: Resource['property'] = (name) => found.flatMap((group) => all(group, name))[0];
    return url ? { url, property } : [];
  });
}

export async function propfind(
  client: DavClient,
  url: string,
  depth: number,
  names: Name[],
  bounds?: Pick<DavRequest, 'seconds'>,
): Promise<{ reply: Exchange; resources?: Resource[] }> {
  const body = xml`<propfind xmlns="DAV:">${propertyList(names)}</propfind>`;
  const reply = await client.send(url, { ...xmlRequest('PROPFIND', depth, body), ...bounds });
  return { reply, resources: await resourcesIn(reply, url) };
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
