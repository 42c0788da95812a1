import { webUrl } from './urls.ts';

/** The addresses that a row of a list covers. Scheme, port and fragment never count. */
export interface SitePattern {
  /** Lower case, international names in punycode. */
  host: string;
  subdomains: boolean;
  /** A glob over path and query, in which `*` stands for any text. */
  path: string;
}

const PLAIN_DOMAIN = /^(?:[a-z\d_-]{1,63}\.){1,9}[a-z]{2,24}$/;
const PARTS = /^((?:\*|https?):\/\/)?(\*?\.)?([^\s/?#@:*\\]+)(?::(?:\d+|\*))?([/?#].*)?$/i;
const IPV4 = /^\d{1,3}(\.\d{1,3}){3}$/;

/** One spelling for each path, since `(` and `%28`, or `%c3` and `%C3`, lead to the same page. */
export function pathOf({ pathname, search }: URL): string {
  return (pathname + search).replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~!$'(),;:@-]/.test(character) ? character : escape.toUpperCase();
  });
}

export function hostOf({ hostname }: URL): string {
  return hostname.replace(/\.$/, '');
}

/** Reads a domain (which covers its subdomains), a URL prefix or a match pattern. */
export function parseSitePattern(text: string): SitePattern | undefined {
  if (PLAIN_DOMAIN.test(text) && !text.includes('xn--')) {
    return { host: text, subdomains: true, path: '/*' };
  }
  const [, scheme, wildcard, name = '', rest] = PARTS.exec(text) ?? [];
  const url = name ? webUrl(`http://${name}${rest ?? ''}`) : undefined;
  if (!url) return undefined;
  const host = hostOf(url);
  // The URL parser reads "12.5" as an IP address, and lets punctuation into host names.
  const named = /^([\w-]+\.)*[a-z][a-z\d-]+$/.test(host) && (host.includes('.') || wildcard);
  if (!named && !IPV4.test(name)) return undefined;
  const path = pathOf(url);
  const exact = path.includes('*') || (scheme === '*://' && rest !== undefined);
  return {
    host,
    subdomains: wildcard !== undefined || (!scheme && path === '/'),
    path: exact ? path : `${path}*`,
  };
}

/** Never backtracks, so no pattern can hang the worker. */
export function matchesGlob(glob: string, text: string): boolean {
  const [first = '', ...middle] = glob.split('*');
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of middle) {
    position = text.indexOf(part, position);
    if (position < 0) return false;
    position += part.length;
  }
  return text.length - last.length >= position && text.endsWith(last);
}
