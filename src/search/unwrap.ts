import { webUrl } from '../core/urls.ts';
import { fitsAddress } from './address.ts';
import { hasHost } from './engine-at.ts';
import type { Engine, Redirect } from './engine.ts';

export type Link =
  | { kind: 'outside'; url: URL }
  /** Google's encrypted redirect, which only Google can open. */
  | { kind: 'opaque'; token: string; url?: never }
  | { kind: 'ad'; url?: never }
  /** A page of the engine itself, or no address at all. */
  | { kind: 'inside'; url?: never };

/** The networks whose ads many engines carry. */
const AD_CLICK =
  /^[^/]*\b(googleadservices\.com\/|doubleclick\.net\/|(google|bing|yahoo)\.[a-z.]+\/(acl(ic)?k|pagead\/|(cb|rd)clk))/;

function targetOf(
  url: URL,
  { params, after = '', before = [], prefix = '', base64 }: Redirect,
): string {
  const whole =
    params?.map((name) => url.searchParams.get(name)).find(Boolean) ?? (params ? '' : url.pathname);
  let text = whole.slice(whole.indexOf(after) + after.length);
  for (const end of before) text = text.split(end)[0] ?? '';
  if (base64) {
    // Percent-encoded, so that the bytes are read as UTF-8 below.
    text = atob(text.replace(/-/g, '+').replace(/_/g, '/')).replace(
      /[%\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16)}`,
    );
  }
  return prefix + (base64 || !params ? decodeURIComponent(text) : text);
}

/** Google's translating proxy, which any engine may list, keeps the site's name in its own. */
function translated({ hostname, pathname, search, searchParams }: URL): string | null {
  if (/^translate\.google\.(com|(com?\.)?\w\w)$/.test(hostname)) return searchParams.get('u');
  const name = /^([^.]+)\.translate\.goog$/.exec(hostname)?.[1];
  if (!name) return null;
  // A name too long for one label is cut or hashed, and no longer says which site it is.
  if (/_x_tr_(hp|enc)=/.test(search)) return 'about:blank';
  const host = name.replace(/--?/g, (dashes) => (dashes === '-' ? '.' : '-'));
  return `https://${host}${pathname}${search.replace(/[?&]_x_tr_.*/, '')}`;
}

/** Follows an engine's redirect links by reading them, never by requesting them. */
export function readLink(
  href: string,
  pageUrl: string,
  engine: Pick<Engine, 'hosts' | 'redirects' | 'adLinks'>,
  hops = 4,
): Link {
  const url = webUrl(href, pageUrl);
  if (!url || hops === 0) return { kind: 'inside' };
  const own = hasHost(engine, url.hostname);
  const fits = (at: string): boolean => (own || !at.startsWith('/')) && fitsAddress(at, url);
  if (AD_CLICK.test(url.hostname + url.pathname) || engine.adLinks?.some(fits))
    return { kind: 'ad' };

  const redirect = engine.redirects?.find(({ at }) => fits(at));
  try {
    const target = redirect ? targetOf(url, redirect) : translated(url);
    if (redirect?.opaque && target && /^[\w-]+=*$/.test(target))
      return { kind: 'opaque', token: target };
    if (target !== null) return readLink(target, url.origin, engine, hops - 1);
  } catch {
    return { kind: 'inside' };
  }
  // An engine can be a result too, as google.com/chrome is; its own search pages are not.
  const inside =
    own && (!/^https?:/.test(href) || /search|maps|local|videos|images|news/.test(url.pathname));
  return inside ? { kind: 'inside' } : { kind: 'outside', url };
}
