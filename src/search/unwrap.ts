import { webUrl } from '../core/urls.ts';
import { engineAt } from './engines/index.ts';

function fromBase64Url(text: string): string {
  const bytes = atob(text.replace(/-/g, '+').replace(/_/g, '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** The engines' click counters: how to tell one by its path, and where it keeps the destination. */
const redirects: [path: RegExp, target: (url: URL) => string | null | undefined][] = [
  [/^\/(url|interstitial)$/, ({ searchParams: query }) => query.get('url') || query.get('q')],
  [/^\/ck\/a$/, ({ searchParams: query }) => fromBase64Url(query.get('u')?.slice(2) ?? '')],
  [/^\/l\/$/, ({ searchParams: query }) => query.get('uddg')],
  [/^\/alink\/link$/, ({ searchParams: query }) => query.get('url')],
  [
    /\/RU=/,
    ({ pathname }) => decodeURIComponent(/\/RU=(.*?)(\/R[KS]=|$)/.exec(pathname)?.[1] ?? ''),
  ],
];

const AD_CLICK = /^\/(aclk|aclick|pagead\/|cbclk|rdclk|y\.js|a\/redirect)/;

export type Link =
  | { kind: 'outside'; url: URL }
  /** Google's encrypted redirect, which only Google can open. */
  | { kind: 'opaque'; token: string }
  | { kind: 'ad' }
  /** A page of the engine itself, or no address at all. */
  | { kind: 'inside' };

/** Follows an engine's redirect links by reading them, never by requesting them. */
export function readLink(href: string, pageUrl: string, hops = 4): Link {
  const url = webUrl(href, pageUrl);
  if (!url || hops === 0) return { kind: 'inside' };
  if (/(^|\.)(googleadservices\.com|doubleclick\.net)$/.test(url.hostname)) return { kind: 'ad' };
  const engine = engineAt(url.hostname);
  if (!engine) return { kind: 'outside', url };
  if (AD_CLICK.test(url.pathname)) return { kind: 'ad' };

  const token = /^\/(goto|url)$/.test(url.pathname) && url.searchParams.get('url');
  if (token && /^[\w-]+=*$/.test(token)) return { kind: 'opaque', token };
  try {
    const target = redirects.find(([path]) => path.test(url.pathname))?.[1](url);
    if (target !== undefined) return readLink(target ?? '', url.origin, hops - 1);
  } catch {
    return { kind: 'inside' };
  }
  // An engine can be a result too, as google.com/chrome is; its own search pages are not.
  const own = engine === engineAt(new URL(pageUrl).hostname);
  const search =
    !/^https?:/.test(href) || /search|maps|local|videos|images|news/.test(url.pathname);
  return own && search ? { kind: 'inside' } : { kind: 'outside', url };
}
