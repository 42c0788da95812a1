/** Addresses as authors write them in an app file, each brought to one spelling. */
import { hostOf } from '../site-patterns.ts';
import { webUrl } from '../urls.ts';
import { excerpt } from '../words.ts';
import { refuse } from './app-file.ts';

const PARTS =
  /^(?:(\*|https?):\/\/)?(\*|(?:\*\.)?(?:\[[\da-f:]+\]|[^\s/:*?#@\\[\]]+))(?::(\d{1,5}|\*))?([/?#]\S*)?$/i;

/** Lower case, with international names in punycode. */
function hostName(text: string): string | undefined {
  if (text === '*') return text;
  const wildcard = text.startsWith('*.') ? '*.' : '';
  const url = webUrl(`http://${text.slice(wildcard.length)}`);
  const host = url && hostOf(url);
  return host && /^([\w-]+(\.[\w-]+)*|\[.*\])$/.test(host) ? wildcard + host : undefined;
}

function matchPattern(text: string): string | undefined {
  const [, scheme = '*', name = '', port = '*', rest] = PARTS.exec(text) ?? [];
  const host = hostName(name);
  if (!host || Number(port) > 65_535) return undefined;
  const { pathname, search } = new URL(`http://host${rest ?? ''}`);
  // An address with no path is how people name a whole site.
  const path = pathname + search === '/' ? '/*' : pathname + search;
  return `${scheme.toLowerCase()}://${host}${port === '*' ? '' : `:${Number(port)}`}${path}`;
}

function hostPart(text: string): string | undefined {
  const part = /^[\w.-]+$/.test(text) ? text.toLowerCase() : hostName(text);
  return part && /^[\w.-]+$/.test(part) ? `urn:${part}` : undefined;
}

/** In the forms of `core/app-sites.ts`. */
export function readSite(text: string, member: string): string {
  const bare = text.replace(/^urn:/i, '');
  const isPattern = /[*/:]/.test(bare);
  const site = text === '<all_urls>' ? '*://*/*' : isPattern ? matchPattern(bare) : hostPart(bare);
  return (
    site ??
    refuse(
      `“${excerpt(text)}” in ${member} is neither a match pattern, such as https://*.example.com/*, nor part of a host name.`,
    )
  );
}

/** Here a plain name is exactly one host, as the switches in the popup write it. */
export function readUserSite(text: string, member: string): string {
  const host = /^([^*/:]+|\[.*\])$/.test(text) ? hostName(text) : undefined;
  return host ?? readSite(text, member);
}

/** An origin. It becomes part of a Content Security Policy, so only plain host names pass. */
export function readConnect(text: string): string {
  const [, scheme = 'https', name = '', port] = PARTS.exec(text) ?? [];
  const host = hostName(name) ?? '';
  const plain = /^(\*\.[a-z\d-]+\.)?[a-z\d-]+(\.[a-z\d-]+)*$/.test(host);
  const url = plain ? webUrl(`${scheme}://host${port ? `:${port}` : ''}`) : undefined;
  if (!url) {
    refuse(
      `“${excerpt(text)}” in connect is not an origin, such as https://api.example.org or https://*.example.org.`,
    );
  }
  return `${url.protocol}//${host}${url.port && `:${url.port}`}`;
}
