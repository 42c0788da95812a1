/** A street address as its lines, and its first line as a street and a house number. */
import type { Details } from '../details.ts';

const NUMBER = String.raw`\d+(?: ?(?:bis|ter)\b|[a-z](?!\p{L}))?(?: ?[-/] ?(?:\d+[a-z]?|[a-z](?!\p{L})))*`;
const NUMBER_FIRST = new RegExp(String.raw`^(?<number>${NUMBER}),? +(?<name>.*\p{L}.*)$`, 'iu');
const NUMBER_LAST = new RegExp(
  String.raw`^(?<name>.*?\p{L}.*?)(?:,? +(?:n[or°º]\.? ?|д\. ?|#)?|(?<=\.))(?<number>\d+ ?[a-z]?(?: ?[-/] ?[\da-z]{1,4})*)$`,
  'iu',
);
/** A flat that follows the street on the same line. */
const UNIT = /,? +(?=(?:apt|apartment|suite|ste|unit|flat)\b\.? *#?\w*\d|#\w)/i;

/** And one that comes before it, as in Britain. */
const UNIT_FIRST = /^((?:apt|apartment|suite|unit|flat)\b[^,]*), +(.+)$/i;

export function linesOf({ street = '', street2 = '' }: Details): [string, string] {
  const [first = '', ...rest] = street
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return [first, [...new Set([...rest, street2.trim()])].filter(Boolean).join(', ')];
}

/** `rest` is whatever follows the two. A line with no number is all name. */
export function splitStreet(line: string): { name: string; number: string; rest: string } {
  const [, leading, after] = UNIT_FIRST.exec(line) ?? [];
  const [main = '', ...units] = leading && after ? [after, leading] : line.split(UNIT);
  // "Calle Mayor, 5, 3º B"
  const [, street, house, floor] = /^(\D+), (\d+[a-z]?), (.+)$/i.exec(main) ?? [];
  if (street && house) return { name: street, number: house, rest: [floor, ...units].join(', ') };
  const [head = '', ...tail] = main.split(/, (?=\D)/);
  for (const [text, rest] of [
    [head, [...tail, ...units]],
    [main, units],
  ] as const) {
    const { name, number } = (NUMBER_FIRST.exec(text) ?? NUMBER_LAST.exec(text))?.groups ?? {};
    if (name && number) return { name, number, rest: rest.join(', ') };
  }
  return { name: line, number: '', rest: '' };
}
