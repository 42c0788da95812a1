import type { Operators } from '../../catalog.ts';
import { escapeHtml } from '../markup.ts';
import { regexOf } from '../regex.ts';
import { isNull, toNumber, toText } from '../../../apps/libraries/values.ts';

function sprintf(value: unknown, format: unknown): string {
  const field = /%([-0]?)(\d{0,3})(?:\.(\d{1,2}))?([sdifx%])/g;
  return toText(format).replace(
    field,
    (...[, flag, width, digits, kind]: (string | undefined)[]) => {
      const number = toNumber(value);
      const texts: Record<string, string> = {
        '%': '%',
        s: toText(value).slice(0, digits ? +digits : undefined),
        f: number.toFixed(Number(digits ?? 6)),
        x: Math.trunc(number).toString(16),
      };
      const text = texts[kind ?? ''] ?? String(Math.trunc(number));
      if (flag === '-') return text.padEnd(Number(width));
      return text.padStart(Number(width), flag ? '0' : ' ').replace(/^(0+)-/, '-$1');
    },
  );
}

export const textOperators: Operators<'text'> = {
  match: (text, pattern) => regexOf(pattern).test(toText(text)),
  extract(text, pattern) {
    const regex = regexOf(pattern);
    const matches = regex.global ? [...toText(text).matchAll(regex)] : [regex.exec(toText(text))];
    return matches.flatMap(
      (match) => match?.slice(regex.global && match.length === 1 ? 0 : 1) ?? [],
    );
  },
  replace: (text, pattern, other) => toText(text).replace(regexOf(pattern), toText(other)),
  split(text, pattern) {
    const parts = toText(text).split(pattern instanceof RegExp ? pattern : toText(pattern));
    // As in Perl, empty parts at the end are dropped.
    return parts.slice(0, parts.findLastIndex(Boolean) + 1);
  },
  uc: (text) => toText(text).toUpperCase(),
  lc: (text) => toText(text).toLowerCase(),
  capitalize: (text) => toText(text).replace(/^./u, (first) => first.toUpperCase()),
  trim: (text) => toText(text).trim(),
  substr: (text, start, length) =>
    Array.from(toText(text))
      .slice(toNumber(start))
      .slice(0, isNull(length) ? undefined : toNumber(length))
      .join(''),
  sprintf,
  escapeHTML: (text) => escapeHtml(toText(text)),
};
