/**
 * A card's access list: the sites that may have it without asking, one rule to a line.
 *
 *     shop.example   https://shop.example:8443   *.example.org   /shop\d+\.example/   !ads.example.org
 */
import punycode from 'punycode/';
import { RE2JS } from 're2js';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { plainOrigin } from '../core/same-site.ts';
import { hostOf } from '../core/site-patterns.ts';
import { webUrl } from '../core/urls.ts';
import { excerpt } from '../core/words.ts';

interface Rule {
  exception: boolean;
  matches: (site: URL) => boolean;
}

function refuse(line: string, reason: string): never {
  throw new CardcaseError('bad-request', `“${excerpt(line)}” ${reason}.`);
}

function portOf({ port, protocol }: URL): string {
  return port || (protocol === 'https:' ? '443' : '80');
}

/**
 * The texts that an expression is tried on. An exception gets every spelling. Any other rule gets a
 * name's own letters only if it has such letters itself, or `sh.p` would let in a look-alike.
 */
function spellingsOf(site: URL, source: string, exception: boolean): string[] {
  const { hostname, protocol, port } = site;
  const international = exception || /[^ -~]/.test(source);
  const names = international ? [hostname, punycode.toUnicode(hostname)] : [hostname];
  const hosts = exception ? names.flatMap((name) => [name, `${name}.`]) : names;
  return hosts.flatMap((host) => [
    host,
    `${protocol}//${host}${port && `:${port}`}`,
    ...(exception ? [`${protocol}//${host}:${portOf(site)}`] : []),
  ]);
}

/** RE2 takes time in proportion to the text, whatever the expression, and `matches` is anchored. */
function expressionRule(line: string, source: string, exception: boolean): Rule['matches'] {
  let expression: RE2JS;
  try {
    expression = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    refuse(
      line,
      `is not a usable regular expression (${error instanceof Error ? error.message : ''})`,
    );
  }
  if (expression.programSize() > limits.expressionSteps) refuse(line, 'is too complex');
  return (site) => spellingsOf(site, source, exception).some((text) => expression.matches(text));
}

function siteRule(line: string, text: string, exception: boolean): Rule['matches'] {
  const [, scheme, wildcard, rest = ''] =
    /^(https?:\/\/)?(\*\.)?([^\s/*@?#]+)(?:\/\*?)?$/i.exec(text) ?? [];
  const url = rest ? webUrl(`${scheme ?? 'https://'}${rest}`) : undefined;
  if (!url)
    refuse(
      line,
      'is not a site, such as shop.example or *.shop.example, or a /regular expression/',
    );
  if (wildcard && !exception && !url.hostname.includes('.')) refuse(line, 'covers too many sites');
  const host = hostOf(url);
  // A stored list may hold `*.com.`, which must not cover what `*.com` is refused for.
  const subdomains = wildcard !== undefined && (exception || host.includes('.'));
  const anyPort = !scheme && !/:\d+$/.test(rest);
  return (site) =>
    (site.hostname === host || (subdomains && site.hostname.endsWith(`.${host}`))) &&
    (anyPort || portOf(site) === portOf(url)) &&
    (!scheme || site.protocol === url.protocol);
}

function parseRule(line: string): Rule {
  checkCount('A rule', line.length, limits.ruleChars, 'character');
  const exception = line.startsWith('!');
  const text = line.slice(Number(exception)).trim();
  const source = /^\/(.+)\/i?$/.exec(text)?.[1];
  return {
    exception,
    matches: source ? expressionRule(line, source, exception) : siteRule(line, text, exception),
  };
}

/** Throws for the first line that is not a rule. */
export function checkAccessList(lines: string[]): string[] {
  const rules = [...new Set(lines.map((line) => line.trim()).filter(Boolean))];
  checkCount('An access list', rules.length, limits.accessRules, 'rule');
  rules.forEach(parseRule);
  return rules;
}

/** An exception wins, wherever it stands in the list. */
export function standingOf(
  accessList: readonly string[],
  origin: string,
): 'listed' | 'excepted' | 'unlisted' {
  const site = new URL(plainOrigin(origin));
  const matching = accessList.map(parseRule).filter(({ matches }) => matches(site));
  if (matching.some(({ exception }) => exception)) return 'excepted';
  return matching.length > 0 ? 'listed' : 'unlisted';
}

/** Takes out the rules that name this site, and adds an exception if a wider one still covers it. */
export function withoutSite(accessList: readonly string[], origin: string): string[] {
  const rest = accessList.filter(
    (line) => /^[!/]|\*\./.test(line) || standingOf([line], origin) !== 'listed',
  );
  return standingOf(rest, origin) === 'listed' ? [...rest, `!${plainOrigin(origin)}`] : rest;
}
