/**
 * Where an app runs. A site is one of these, as `app-file/sites.ts` writes them:
 *
 *     urn:google                  any host name that contains "google"
 *     https://*.bing.com/search*  a match pattern
 *     www.example.com             exactly this host, as the user's switches name it
 */
import { plainHost } from './same-site.ts';
import { hostOf, matchesGlob } from './site-patterns.ts';

export interface MatchPattern {
  scheme: string;
  /** `*`, `*.example.com` or `example.com`. */
  host: string;
  /** Empty for any. */
  port: string;
  path: string;
}

export interface AppSites {
  /** The author's. */
  sites: string[];
  enabledSites: string[];
  disabledSites: string[];
}

const PATTERN = /^(\*|https?):\/\/(\[[^\]]*\]|[^/:]+)(?::(\d+))?(\/.*)$/;

/** The text that a site of the first kind looks for. */
export function hostPartOf(site: string): string | undefined {
  return site.startsWith('urn:') ? site.slice(4) : undefined;
}

/** For a site of the second or third kind. */
export function patternOf(site: string): MatchPattern {
  const [, scheme = '*', host = site, port = '', path = '/*'] = PATTERN.exec(site) ?? [];
  return { scheme, host: plainHost(host), port, path };
}

/** Whether the site covers any page of this host. */
export function coversHost(site: string, spelled: string): boolean {
  const hostname = plainHost(spelled);
  const part = hostPartOf(site);
  if (part !== undefined) return hostname.includes(part);
  const { host } = patternOf(site);
  return matchesGlob(host, hostname) || host === `*.${hostname}`;
}

export function isListed(sites: readonly string[], hostname: string): boolean {
  return sites.some((site) => coversHost(site, hostname));
}

export function coversPage(site: string, url: URL): boolean {
  const protocol = url.protocol.slice(0, -1);
  if (!/^https?$/.test(protocol) || !coversHost(site, hostOf(url))) return false;
  if (hostPartOf(site) !== undefined) return true;
  const { scheme, port, path } = patternOf(site);
  return (
    (scheme === '*' || scheme === protocol) &&
    (port === '' || port === (url.port || (protocol === 'https' ? '443' : '80'))) &&
    matchesGlob(path, url.pathname + url.search)
  );
}

export function runsOnPage({ sites, enabledSites, disabledSites }: AppSites, url: URL): boolean {
  const covers = (site: string): boolean => coversPage(site, url);
  return [...sites, ...enabledSites].some(covers) && !disabledSites.some(covers);
}

export function describeSite(site: string): string {
  const part = hostPartOf(site);
  if (part !== undefined) return `any host containing “${part}”`;
  return site === '*://*/*' ? 'every site' : site.replace(/^\*:\/\/|\/\*$/g, '');
}
