/** One site or rule to a line: plain domains, hosts files, and the blocklists of other programs. */
import { linesOf } from '../../core/text.ts';
import { isFilterRule, readFilter } from './adblock.ts';
import { isHeader } from './column-names.ts';
import { isDnsFrame, readDnsLine } from './dns.ts';
import { isElementRule } from './element-hiding.ts';
import { isInstruction, readInstruction } from './goggles.ts';
import { isKey } from './sites.ts';
import { skipped, tooLong, type ListSource, type RawRow, type Reading } from './source.ts';
import { hasOwnSyntax, isRuleLine, type Syntax } from './syntax.ts';
import { readRuleLine } from './ublacklist.ts';

const FRONT_MATTER = /^---[ \t]*[\r\n]([^]{0,4000}?)[\r\n]---[ \t]*(?:[\r\n]|$)/;
const HOSTS_ADDRESS = /^\s*(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f:]*:[\w%]*)\s+(?=\S)/i;
/** The entries for the machine itself that open a hosts file. */
const OWN_HOST = /^(localhost(\.localdomain)?|local|broadcasthost|ip6-\w+|0\.0\.0\.0)$/i;

/** Nearly every line of a large list. */
const BARE_SITE = /^(?:[\w.-]+|\*:\/\/(?:\*\.)?[\w.-]+\/\*)$/;

export function isComment(line: string): boolean {
  return /^\s*([#!]|\/\/|\[Adblock)/.test(line);
}

export function isHostsLine(line: string): boolean {
  const address = HOSTS_ADDRESS.exec(line)?.[0];
  if (address === undefined) return false;
  const name = /^[^\s#]*/.exec(line.slice(address.length))?.[0] ?? '';
  return isKey(name) || OWN_HOST.test(name);
}

/** In uBlacklist `!` negates, and elsewhere it starts a comment. */
function isNegatedRule(line: string): boolean {
  return /^! ?[(a-z/]/.test(line) && isRuleLine(line);
}

function readLine(line: string, syntax: Syntax): Reading[] {
  const fault = tooLong(line);
  if (fault) return skipped(fault);
  if (syntax === 'plain' && BARE_SITE.test(line)) return [{ fields: { site: line } }];
  if (/^! ?\//.test(line))
    return skipped('it could be a comment or a rule; write a rule as !(/…/)');
  if (syntax === 'goggle') return readInstruction(line);
  if (syntax === 'dns' && isDnsFrame(line)) return [];
  const commentAt = line.search(/\s#/);
  const site = commentAt < 0 ? line : line.slice(0, commentAt).trimEnd();
  const comment = commentAt < 0 ? '' : line.slice(commentAt + 2);

  if (isHostsLine(site)) {
    return site
      .split(/\s+/)
      .filter((name, index) => index > 0 && !OWN_HOST.test(name))
      .map((name) => ({ fields: { site: name, note: comment } }));
  }
  if (isElementRule(line)) return readFilter(line);
  const isFilter = isFilterRule(site) || (syntax === 'adblock' && !site.includes('*://'));
  const readings = isFilter ? readFilter(site) : readDnsLine(site);
  if (readings) {
    if (comment) for (const { fields } of readings) fields.note ??= comment;
    return readings;
  }
  if (isInstruction(site)) return readInstruction(site);
  const rule = readRuleLine(line);
  if (rule) return rule;
  if (!/[\s,;]/.test(site)) return [{ fields: { site, note: comment } }];

  // A note may follow the site. Commas also occur inside URLs, but not inside domains.
  const [, first = '', note = ''] =
    /^(\S*\/\S*?|[^\s,;]+?)[,;:]?(?:\s+|(?<=[,;]))(.*)$/.exec(line) ?? [];
  const whole = isKey(site) && (!site.includes(' ') || !isKey(first));
  return whole || !isKey(first)
    ? [{ fields: { site, note: comment } }]
    : [{ fields: { site: first, note: note.replace(/^[#\p{Pd}]\s*/u, '') } }];
}

export function openLines(text: string, syntax: Syntax): ListSource {
  const [frontMatter = '', settings = ''] = FRONT_MATTER.exec(text) ?? [];
  const title =
    /^name:[ \t]*["']?(.*?)["']?\r?$/m.exec(settings)?.[1] ??
    /^! ?(?:title|name):(.*)/im.exec(text.slice(0, 4096))?.[1]?.trim();
  const isRemark = (line: string): boolean =>
    isComment(line) && !isElementRule(line) && !(syntax === 'plain' && isNegatedRule(line));

  function* rows(): Generator<RawRow> {
    const seen = new Set<string>();
    let first = true;
    for (const { text: untrimmed, number, start } of linesOf(text)) {
      const line = untrimmed.trim();
      if (start < frontMatter.length || line === '' || isRemark(line)) continue;
      const header = first && syntax === 'plain' && isHeaderLine(line);
      first = false;
      if (header) continue;
      for (const { fields, problem, repeats } of readLine(line, syntax)) {
        if (repeats && seen.size === seen.add(`${fields.action ?? ''} ${fields.site ?? ''}`).size)
          continue;
        yield { number, progress: start / text.length, text: line, fields, problem };
      }
    }
  }
  return { unit: 'line', rows: rows(), title, unusedColumns: [] };
}

function isHeaderLine(line: string): boolean {
  return !tooLong(line) && isHeader(line.split(/\s+/)) && !hasOwnSyntax(line);
}
