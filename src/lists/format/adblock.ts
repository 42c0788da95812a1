/** Ad blockers' filters. Those that keep the user from a page are rows; the rest are named. */
import { excerpt } from '../../core/words.ts';
import { isElementRule, readElementRule } from './element-hiding.ts';
import { isSite } from './row.ts';
import { skipped, type Reading } from './source.ts';
import { FILE_NAME, ruleOfPattern, siteOfPattern } from './url-patterns.ts';

const NETWORK_RULES = [
  // Exceptions and anchored addresses
  /^@@\S|^\|https?:[^\s|]*\|?$|^\|\|[^\s|]+(\|?$|\|?\$)/,
  // Options
  /^[^\s,;"]*\$~?(third-party|[13]p|doc(ument)?|all|script|image|popup|important|xhr|xmlhttprequest|subdocument|stylesheet|media|badfilter|domain|removeparam|redirect|csp)([=,]|$)/,
];
const OPTIONS = /\$(~?[\w-]+(?:[=,].*)?)$/;

const WHOLE_PAGE = /^(doc|document|all)$/;
/** These do not change which pages a filter covers. */
const NEUTRAL = /^(important|match-case|reason=.*|1p|first-party|~third-party|~3p|_+)$/;
/** Beside `$document`, these only add to what is blocked. */
const PARTS =
  /^~?(popup|popunder|script|image|css|stylesheet|font|media|object|other|ping|frame|subdocument|xhr|xmlhttprequest|websocket|network)$/;

const NOT_A_SITE = 'in an ad blocker’s filter syntax, it is for parts of pages and not for a site';

export function isFilterRule(line: string): boolean {
  return NETWORK_RULES.some((pattern) => pattern.test(line)) || isElementRule(line);
}

function sitesOf(pattern: string, wholePage: boolean): string[] {
  const site = siteOfPattern(pattern);
  if (site) return [site];
  if (/^[\w.-]+\^?$/.test(pattern) && !/^[._-]|[.-]$/.test(pattern) && !FILE_NAME.test(pattern)) {
    const host = pattern.replace('^', '');
    if (isSite(host)) return [host];
  }
  if (!/[^*|^]/.test(pattern) || !(wholePage || pattern.startsWith('||'))) return [];
  if (/^\/.+\/$/.test(pattern)) {
    const source = pattern.slice(1, -1).replace(/\\.|\//g, (sign) => (sign === '/' ? '\\/' : sign));
    return [`/${source}/i`];
  }
  const hosted = /^[\w-]+\.[\w.-]+\//.test(pattern) && siteOfPattern(`||${pattern}`);
  return [hosted || ruleOfPattern(pattern)];
}

function readNetworkRule(line: string): Reading[] {
  const exception = line.startsWith('@@');
  const rule = exception ? line.slice(2) : line;
  const written = OPTIONS.exec(rule);
  const pattern = rule.slice(0, written?.index);
  const options = written?.[1]?.split(',') ?? [];
  const valueOf = (name: RegExp): string | undefined =>
    options.find((option) => name.test(option))?.replace(name, '');

  const wholePage = options.some((option) => WHOLE_PAGE.test(option));
  // With no pattern, the option names the blocked sites and not those that they are blocked on.
  const DOMAINS = /^(domain|from|to)=(?!.*~)/;
  const named = wholePage && /^\*?$/.test(pattern) ? valueOf(DOMAINS) : undefined;
  const other = options.find(
    (option) =>
      !WHOLE_PAGE.test(option) &&
      !NEUTRAL.test(option) &&
      !(wholePage && PARTS.test(option) && !exception) &&
      !(named && DOMAINS.test(option)),
  );
  if (other !== undefined) {
    return skipped(
      `in an ad blocker’s filter syntax, $${excerpt(other, 30)} is not about visits to a site`,
    );
  }
  const sites = named?.split('|') ?? sitesOf(pattern, wholePage);
  if (sites.length === 0) return skipped(NOT_A_SITE);
  const note = valueOf(/^reason=/)?.replace(/^"(.*)"$/, '$1');
  return sites.map((site) => ({ fields: { site, note, action: exception ? 'except' : '' } }));
}

export function readFilter(line: string): Reading[] {
  // Nearly every line of a large list is this one.
  const host = /^\|\|([\w-]+\.[\w.-]*\w)\^$/.exec(line)?.[1];
  if (host) return [{ fields: { site: host } }];
  return isElementRule(line) ? readElementRule(line) : readNetworkRule(line);
}
