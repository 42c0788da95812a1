/**
 * One spelling for each site. The URL parser settles case, international names, default ports and
 * the forms of an IP address, but keeps a dot at the end of a host.
 *
 * This is for comparing and showing only: keys and audiences come from the origin as the browser
 * gives it.
 */
import { webUrl } from './urls.ts';

export function plainHost(host: string): string {
  return host.replace(/\.$/, '');
}

export function plainOrigin(origin: string): string {
  return (webUrl(origin)?.origin ?? origin).replace(/\.(:\d+)?$/, '$1');
}

export function isSameSite(a: string, b: string): boolean {
  return a === b || plainOrigin(a) === plainOrigin(b);
}
