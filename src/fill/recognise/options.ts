/** A list often shows what it is for by what it holds. */
import type { Field } from '../field.ts';
import { callingCodeIn } from '../shape/calling-code.ts';
import { countryNamed } from '../shape/country.ts';
import { genderNamed, titleNamed } from '../shape/gender.ts';
import { isCommonState } from '../shape/state.ts';
import type { Sense } from './read.ts';

const SAMPLE = 24;

export function senseOfOptions({ options, language }: Field): Sense | undefined {
  const step = Math.ceil(options.length / SAMPLE);
  const texts = options.filter((_, index) => index % step === 0).map(({ text }) => text);
  const most = (test: (text: string) => unknown, share = 0.6): boolean => {
    const { length } = texts.filter(test);
    return length >= 2 && length >= share * texts.length;
  };
  if (most((text) => callingCodeIn(text))) return 'callingCode';
  if (most((text) => /^(19|20)\d\d$/.test(text))) return 'year';
  if (most((text) => /^\d+$/.test(text))) return undefined;
  if (most(titleNamed, 0.4)) return 'title';
  if (most((text) => text.length > 1 && genderNamed(text), 0.3)) return 'gender';
  if (most((text) => text.length > 3 && countryNamed(text, language))) return 'country';
  if (options.length > 7 && most(isCommonState)) return 'state';
  return undefined;
}
