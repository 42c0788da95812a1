/** One site to a line: plain domains, hosts files and uBlacklist subscriptions. */
import { linesOf } from '../../core/text.ts';
import { isHeader, isKey } from './columns.ts';
import { blockedDomain, FILTER_PROBLEM, isFilterRule } from './filters.ts';
import { tooLong, type ListSource, type RawRow } from './source.ts';

const FRONT_MATTER = /^---[ \t]*\r?\n([^]{0,4000}?)\n---[ \t]*(?:\r?\n|$)/;
const HOSTS_ADDRESS = /^\s*(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f:]*:[\w%]*)\s+(?=\S)/i;
/** The entries for the machine itself that open a hosts file. */
const OWN_HOST = /^(localhost(\.localdomain)?|local|broadcasthost|ip6-\w+|0\.0\.0\.0)$/i;

export function isComment(line: string): boolean {
  return /^\s*([#!]|\/\/|\[Adblock)/.test(line);
}

export function isHostsLine(line: string): boolean {
  const address = HOSTS_ADDRESS.exec(line)?.[0];
  const [name = ''] = line.slice(address?.length).split(/[\s#]/, 1);
  return address !== undefined && (OWN_HOST.test(name) || isKey(name));
}

type Reading = Pick<RawRow, 'fields' | 'problem'>;

function readLine(line: string, amongFilters: boolean): Reading[] {
  if (tooLong(line)) return [{ fields: {}, problem: tooLong(line) }];
  const commentAt = line.search(/\s#/);
  const rule = commentAt < 0 ? line : line.slice(0, commentAt).trimEnd();
  const comment = commentAt < 0 ? '' : line.slice(commentAt + 2);

  if (isHostsLine(rule)) {
    const names = rule.split(/\s+/).slice(1);
    return names
      .filter((site) => !OWN_HOST.test(site))
      .map((site) => ({ fields: { site, note: comment } }));
  }
  if (isFilterRule(rule) || (amongFilters && !blockedDomain(rule))) {
    return [{ fields: {}, problem: FILTER_PROBLEM }];
  }
  if (rule.startsWith('@')) {
    return [{ fields: {}, problem: 'rules that unblock or highlight are not supported' }];
  }
  if (
    /^(\w*\/.*\/\w*$|[(!$]|\w+ ?[=^$*~]=? ?["/])|^\S+:\/\/\S+ (@if\b|[&|] )/.test(rule) &&
    !isKey(rule)
  ) {
    return [{ fields: {}, problem: 'regular expressions and conditions are not supported' }];
  }
  const site = blockedDomain(rule) ?? rule;
  if (!/[\s,;]/.test(site)) return [{ fields: { site, note: comment } }];

  // A note may follow the site. Commas also occur inside URLs, but not inside domains.
  const [, first = '', note = ''] =
    /^(\S*\/\S*?|[^\s,;]+?)[,;:]?(?:\s+|(?<=[,;]))(.*)$/.exec(line) ?? [];
  const whole = isKey(site) && (!site.includes(' ') || !isKey(first));
  return whole || !isKey(first)
    ? [{ fields: { site, note: comment } }]
    : [{ fields: { site: first, note: note.replace(/^[#\p{Pd}]\s*/u, '') } }];
}

export function openLines(text: string, amongFilters = false): ListSource {
  const [frontMatter = '', settings = ''] = FRONT_MATTER.exec(text) ?? [];
  const title = /^name:[ \t]*["']?(.*?)["']?\r?$/m.exec(settings)?.[1];

  function* rows(): Generator<RawRow> {
    let first = true;
    for (const { text: untrimmed, number, start } of linesOf(text)) {
      const line = untrimmed.trim();
      if (start < frontMatter.length || line === '' || isComment(line)) continue;
      const header = first && !tooLong(line) && isHeader(line.split(/\s+/));
      first = false;
      if (header) continue;
      for (const reading of readLine(line, amongFilters)) {
        yield { number, progress: start / text.length, text: line, ...reading };
      }
    }
  }
  return { unit: 'line', rows: rows(), title, unusedColumns: [] };
}
