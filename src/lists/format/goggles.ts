/** Brave's Goggles. What an instruction does to the ranking becomes the note. */
import { excerpt } from '../../core/words.ts';
import { skipped, type Reading } from './source.ts';
import { ruleOfPattern, siteOfPattern } from './url-patterns.ts';

const INSTRUCTION = /^[^\s$]*\$(boost|downrank|discard|site|inurl|intitle)([=,]|$)/;
const ACTION = /^(boost|downrank|discard)(=\d+)?$/;

export function isInstruction(line: string): boolean {
  return INSTRUCTION.test(line);
}

export function readInstruction(line: string): Reading[] {
  const at = line.lastIndexOf('$');
  const pattern = at < 0 ? line : line.slice(0, at);
  const options =
    at < 0
      ? []
      : line
          .slice(at + 1)
          .split(',')
          .map((option) => option.trim());
  const other = options.find((one) => !ACTION.test(one) && !/^(site=|inurl$|intitle$)/.test(one));
  if (other !== undefined) return skipped(`a Goggle’s $${excerpt(other, 30)} cannot be tested`);

  if (/\s/.test(pattern) && !options.includes('intitle')) {
    return skipped('a Goggle’s pattern for an address has no spaces');
  }

  const note = options.find((option) => ACTION.test(option)) ?? 'boost';
  const host = options.find((option) => option.startsWith('site='))?.slice('site='.length);
  // A single word is an ending, such as `edu`.
  const domain = host && (host.includes('.') ? host : `*.${host}`);
  if (/^\**$/.test(pattern)) {
    return domain
      ? [{ fields: { site: domain, note } }]
      : skipped('it is for every result that the Goggle does not name');
  }
  const variable = options.includes('intitle') ? 'title' : 'url';
  const rule = ruleOfPattern(pattern, variable);
  const plain = variable === 'url' ? siteOfPattern(pattern) : undefined;
  const site = host ? `*://*.${host}/* @if(${rule})` : (plain ?? rule);
  return [{ fields: { site, note } }];
}
