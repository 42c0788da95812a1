/** The patterns that ad blockers and Goggles share: `*` is any text, `^` a separator, `|` an end. */
import { isSite } from './row.ts';

const ANCHORED =
  /^(\|\||\|https?:\/\/)(?:\*?\.)?([^/^*|?:]+)(?::\d+)?(?:\^(?=.*[^|*]))?([^^|]*?)(\^\*?)?(\|)?$/i;
/** In a file of filters, `banner.gif` is a part of an address and not a domain. */
export const FILE_NAME = /\.(gif|png|jpe?g|webp|svg|js|css|swf|php|html?|aspx?|cgi|json|mp4)$/i;
const PAGE = /\?|\.(html?|php|aspx?|pdf)$/i;

/** The site that covers the same addresses, if there is one. */
export function siteOfPattern(pattern: string): string | undefined {
  const [, anchor, host = '', rest = '', separator, end] = ANCHORED.exec(pattern) ?? [];
  if (!anchor || host.endsWith('.') || !/^(\/|$)/.test(rest)) return undefined;
  const wide = anchor === '||';
  // Only a separator shows that a single word is a whole name, such as `zip`.
  const name = host.includes('.') || !separator || !wide ? host : `*.${host}`;
  if (!isSite(name)) return undefined;
  if (/^(\/\*?)?$/.test(rest) && (!end || separator)) return wide ? name : `https://${name}/`;
  const start = wide ? `*.${host}` : host;
  if (end && !separator) return `*://${start}${rest || '/'}`;
  // A row for a folder covers the folder's own page too, but not a longer name.
  const path = separator && !PAGE.test(rest) && !rest.endsWith('/') ? `${rest}/` : rest;
  return start + (path.includes('*') && !path.endsWith('*') ? `${path}*` : path);
}

/** A rule that matches just what the pattern does. */
export function ruleOfPattern(pattern: string, variable: 'url' | 'title' = 'url'): string {
  if (!/[*^|]/.test(pattern)) return `${variable} *= ${JSON.stringify(pattern)} i`;
  const [, start = '', body = '', end] = /^(\|{0,2})(.*?)(\|)?$/s.exec(pattern) ?? [];
  const source = body
    .replace(/[$()+./?[\\\]{|}]/g, '\\$&')
    .replace(/\^|\*+/g, (sign) => (sign === '^' ? '([^\\w.%-]|$)' : '.*'));
  const before = start === '||' ? String.raw`^https?:\/\/([^/]*\.)?` : start && '^';
  return `${variable}/${before}${source}${end ? '$' : ''}/i`;
}
