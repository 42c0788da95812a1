/** Chooses the spelling of a value that a field takes. Nothing is ever cut to fit. */
import type { Field, Option } from '../field.ts';
import { plain } from '../text.ts';

/** Spellings of a text, best first, or the option to choose. */
export type Value = string[] | Option;

/** Those that are short enough. The page then takes the first that matches the field's pattern. */
export function fitting(field: Field, spellings: (string | undefined)[]): string[] | undefined {
  const short = spellings.filter(
    (text): text is string =>
      !!text && text.length <= field.maxLength && (field.type !== 'number' || /^\d+$/.test(text)),
  );
  return short.length > 0 ? [...new Set(short)] : undefined;
}

/** By what the options show before their values, since months may be numbered from 0. */
export function optionSpelled(
  options: Option[],
  spellings: (string | undefined)[],
): Option | undefined {
  const wanted = spellings.map((text) => plain(text ?? '')).filter(Boolean);
  const by = (side: keyof Option): Option | undefined => {
    const texts = options.map((option) => plain(option[side]));
    return wanted.map((text) => options[texts.indexOf(text)]).find(Boolean);
  };
  return by('text') ?? by('value');
}

/**
 * Writes `characters` into the layout that a mask such as `(___) ___-____` or a sample such as
 * `00-000` shows, if it has room for exactly that many.
 */
export function inLayoutOf(field: Field, characters: string): string | undefined {
  const layout = [field.value, field.placeholder].find(
    (text) =>
      /^[\d_x#\s().-]+$/i.test(text) && text.match(/[\d_x#]/gi)?.length === characters.length,
  );
  let next = 0;
  return layout?.replace(/[\d_x#]/gi, () => characters.charAt(next++));
}
