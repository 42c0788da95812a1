/** Turns a list of words into a pattern for text that `wordsOf` has prepared. */
import { fold } from '../text.ts';

/** Scripts that put no space between words. */
const UNSPACED = /[\u0e00-\u0e7f\u3000-\u9fff\uac00-\ud7af]/;

function bodyOf(term: string): string {
  return term.replace(/ /g, ' ?').replace(/\*/g, '[^ ]*');
}

/**
 * Terms are separated by commas or line breaks. `*` stands for any letters, a space may be left
 * out, and `(a|b)`, `?`, `^` and `$` are as in a regular expression. Accents do not count.
 */
export function terms(list: string): RegExp {
  const all = fold(list)
    .split(/\s*[,\n]\s*/)
    .filter(Boolean);
  // The longest first, so that "street number" is found rather than "street".
  all.sort((a, b) => b.length - a.length);
  const spaced = all.filter((term) => !UNSPACED.test(term));
  const sources = [
    `(?<![^ ])(?:${spaced.map(bodyOf).join('|')})(?![^ ])`,
    ...all.filter((term) => UNSPACED.test(term)).map(bodyOf),
  ];
  return new RegExp(sources.join('|'));
}
