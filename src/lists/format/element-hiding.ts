/** Filters that hide search results by their links, such as `google.*##.g:has(a[href*="a.example"])`. */
import { isSite } from './row.ts';
import { skipped, type Reading } from './source.ts';
import { FILE_NAME, siteOfPattern } from './url-patterns.ts';

/** The domains that a filter applies on, and the sign after them. */
const START =
  /^(?:[\w*~][^\s#/"]*(#[@?$%]{0,3}#|\$@?\$(?=[a-z]))(?:[^\s#]|#\w)|(#@?#)[\w.#-]*(?::has\(\w*)?\[(?:href|data-))/;
const SEARCH_ENGINE =
  /(^|[,.])(google|bing|duckduckgo|yahoo|brave|ecosia|startpage|kagi|yandex|ya|mojeek|qwant|baidu|searx\w*|search)\./;
const LINK_TEST =
  /\[(?:href|data-(?:domain|hostname|url|lpage|href))\s*[*^$~]?=\s*["']?([^\s"'\]]+)["']?(?:\s+i)?\]|:(?:has-text|-abp-contains|contains)\(([\w-]+(?:\.[\w-]+)+)\)/g;

export function isElementRule(line: string): boolean {
  return START.test(line);
}

function siteOf(value: string): string | undefined {
  const bare = value.replace(/^(https?:|:)?\/\/|^\/(?=[\w-]+\.\w)/, '');
  if (FILE_NAME.test(bare) && !bare.includes('/')) return undefined;
  const site = /^\.?[\w-]+\.[^/]/.test(bare) ? siteOfPattern(`||${bare}`) : undefined;
  if (site && isSite(site)) return site;
  // A part of a name, such as `.pinterest.`
  return /^[\w.-]{4,}\/?$/.test(bare) ? `url *= ${JSON.stringify(value)}` : undefined;
}

export function readElementRule(line: string): Reading[] {
  const [, own, general] = START.exec(line) ?? [];
  const sign = own ?? general ?? '';
  const at = line.indexOf(sign);
  const selector = line.slice(at + sign.length);
  const onResults = at === 0 || SEARCH_ENGINE.test(line.slice(0, at));
  const hides = /^#@?\??#$/.test(sign) && !/^\+js|:not\(|:style\(|:remove-/.test(selector);
  const sites = [...selector.matchAll(LINK_TEST)].map(([, link, text]) =>
    siteOf(link ?? text ?? ''),
  );
  if (!onResults || !hides || sites.length === 0 || sites.includes(undefined)) {
    return skipped(
      'in an ad blocker’s filter syntax, it changes a page and names no site in search results',
    );
  }
  const action = sign.includes('@') ? 'except' : '';
  return sites.map((site) => ({ fields: { site, action }, repeats: true }));
}
