import { dayStart, MINUTE, readIso, readOffset } from './instant.ts';

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';
const SHORTHANDS: Record<string, string> = {
  T: '%H:%M:%S',
  F: '%Y-%m-%d',
  D: '%m/%d/%y',
  R: '%H:%M',
};
const PATTERNS: [letters: string, pattern: string][] = [
  ['aAbBhpP', '[a-z]+'],
  ['Y', '\\d{4}'],
  ['j', '\\d{1,3}'],
  ['s', '-?\\d+'],
  ['zZ', '[a-z]+|[+-]\\d\\d:?\\d\\d'],
  ['demyHIMSkl', '\\d\\d?'],
];

function strptime(text: string, format: string): number | undefined {
  const letters: string[] = [];
  const pattern = format
    .replace(/%([TFDR])/g, (_, letter: string) => SHORTHANDS[letter] ?? '')
    .replace(/%(.)|\s+|[^\w\s]/g, (part, letter?: string) => {
      const found = letter && PATTERNS.find(([all]) => all.includes(letter))?.[1];
      if (!found) return part.trim() ? `\\${part.slice(-1)}` : '\\s*';
      letters.push(letter);
      return `\\s*(${found})`;
    });
  const match = new RegExp(`^${pattern}$`, 'i').exec(text.trim());
  if (!match) return undefined;
  const field = (any: string): string | undefined =>
    match.slice(1)[letters.findIndex((letter) => any.includes(letter))];
  const number = (any: string, other = 0): number => Number(field(any) ?? other);
  if (field('s')) return number('s') * 1000;
  const name = field('bBh')?.slice(0, 3).toLowerCase();
  const month = name ? MONTHS.indexOf(name) / 3 : number('m', 1) - 1;
  const year = number('Y', number('y', 70) + (number('y', 70) < 69 ? 2000 : 1900));
  const hour = number('Hk', (number('Il') % 12) + (/^p/i.test(field('pP') ?? '') ? 12 : 0));
  const minutes = hour * 60 + number('M') - (readOffset(field('zZ') ?? 'Z') ?? 0);
  const start = dayStart(year, month, number('dej', 1));
  return Number.isInteger(month) ? start + minutes * MINUTE + number('S') * 1000 : undefined;
}

/** Milliseconds, from ISO 8601, the given `strptime` format, or an HTTP or mail date. */
export function readAnyDate(text: string, format?: string): number | undefined {
  const read = readIso(text)?.milliseconds ?? (format ? strptime(text, format) : undefined);
  if (read !== undefined || !/[a-z]{3}.* \d\d?:\d\d/i.test(text)) return read;
  // Without a zone, `Date.parse` would take the computer's.
  const parsed = Date.parse(/\b(UTC?|[A-Z][A-Z]T)\b| [+-]\d{4}/.test(text) ? text : `${text} GMT`);
  return Number.isNaN(parsed) ? undefined : parsed;
}
