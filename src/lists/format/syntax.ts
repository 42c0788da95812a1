/** Tells which syntax a file of lines is in, since the same line can mean different things in each. */
import { isFilterRule } from './adblock.ts';
import { isDnsFrame, readDnsLine } from './dns.ts';
import { isInstruction } from './goggles.ts';
import { isRule, isSite } from './row.ts';

export type Syntax = 'plain' | 'adblock' | 'goggle' | 'dns';

/** One that compiles: `x = "a"` is a line of a program. */
export function isRuleLine(line: string): boolean {
  const rule = line.replace(/^@\d*\s*/, '');
  return isRule(rule) || isRule(rule.replace(/\s#.*/, '')) || (rule !== line && isSite(rule));
}

/** Such a line is not a row of a table, whatever commas or bars it has. */
export function hasOwnSyntax(line: string): boolean {
  return isFilterRule(line) || isInstruction(line) || !!readDnsLine(line) || isRuleLine(line);
}

/** `lines` are the first that are not comments. */
export function syntaxOf(text: string, lines: string[]): Syntax {
  const start = text.slice(0, 4096);
  const isMost = (test: (line: string) => unknown): boolean =>
    lines.filter(test).length * 2 > lines.length;
  const filters = lines.some(isFilterRule);
  const described = /^! ?name:/m.test(start) && /^! ?(public|author):/m.test(start) && !filters;
  if (
    isMost(isInstruction) ||
    (/^! ?name:/m.test(start) && lines.some(isInstruction)) ||
    described
  ) {
    return 'goggle';
  }
  if (isMost(isFilterRule) || (filters && /^\s*\[Adblock|^! ?Title:/im.test(start)))
    return 'adblock';
  const records = lines.some(readDnsLine);
  return records && isMost((line) => readDnsLine(line) ?? isDnsFrame(line)) ? 'dns' : 'plain';
}
