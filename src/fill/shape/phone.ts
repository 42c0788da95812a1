/** A phone number, whole or in parts, as each field takes it. */
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type PhoneNumber,
} from 'libphonenumber-js/min';
import { captionOf, isChoice, type Field, type Option } from '../field.ts';
import type { Purpose } from '../purposes.ts';
import { digitsOf, wordsOf } from '../text.ts';
import { callingCodeIn } from './calling-code.ts';
import { countryOption } from './country.ts';
import { fitting, inLayoutOf, optionSpelled, type Value } from './fit.ts';

const WITHOUT_CODE =
  /\b(without|no|ohne|sans|sin|sem|senza) (the )?(country|land|indicatif|prefi|codigo)/;
const WITH_CODE =
  /\b(international\w*|(with|incl\w*|mit|avec|con|com) (the )?(country|land|indicatif|prefi))/;

function parse(text: string, country: string | undefined): PhoneNumber | undefined {
  return parsePhoneNumberFromString(
    text,
    country && isSupportedCountry(country) ? country : undefined,
  );
}

/** Many countries share +1 and +7, so another country's option will not do. */
function codeOption({ options, language }: Field, number: PhoneNumber): Option | undefined {
  const code: string = number.countryCallingCode;
  const same = options.filter(
    ({ text, value }) =>
      (callingCodeIn(text) ?? callingCodeIn(value) ?? (/^\d+$/.test(text) ? text : '')) === code,
  );
  const own =
    number.country && countryOption(same.length > 0 ? same : options, number.country, language);
  return own ?? same.find(({ text }) => !/\p{L}/u.test(text));
}

/** The area code, and the rest in two parts. */
function groupsOf(text: string, number: PhoneNumber | undefined, hasCodeField: boolean): string[] {
  const written = hasCodeField
    ? number?.formatInternational().replace(/^\+\d+/, '')
    : number?.formatNational();
  const [area = '', ...rest] = (written ?? text).match(/\d+/g) ?? [];
  const local = rest.join('');
  const split = rest.length === 2 ? (rest[0]?.length ?? 0) : local.length - 4;
  return local ? [area, local.slice(0, split), local.slice(split)] : [];
}

function wholeNumber(
  field: Field,
  text: string,
  number: PhoneNumber | undefined,
  hasCodeField: boolean,
): (string | undefined)[] {
  if (!number) return [inLayoutOf(field, digitsOf(text)), text, digitsOf(text)];
  const { nationalNumber, countryCallingCode } = number;
  const dialled = number.formatNational();
  const international = [number.formatInternational(), number.number];
  const dashed = dialled.match(/\d+/g)?.join('-') ?? '';
  const national = [dialled, digitsOf(dialled), dashed, nationalNumber];
  const masked = inLayoutOf(field, nationalNumber);
  const shown = callingCodeIn(field.shownCode);
  if (hasCodeField || shown === countryCallingCode) return [masked, nationalNumber];
  const caption = wordsOf(captionOf(field));
  if (WITHOUT_CODE.test(caption)) return [masked, digitsOf(dialled), ...national];
  if ((field.value || field.placeholder).startsWith('+') || WITH_CODE.test(caption))
    return [...international, ...national];
  const asStored = text.startsWith('+')
    ? [text, ...international, ...national]
    : [text, ...national, ...international];
  return [inLayoutOf(field, digitsOf(dialled)) ?? masked, ...asStored, digitsOf(number.number)];
}

export interface PhoneContext {
  /** Where a number without a calling code is dialled from. */
  country: string | undefined;
  hasCodeField: boolean;
}

export function shapePhone(
  field: Field,
  purpose: Purpose,
  text: string,
  { country, hasCodeField }: PhoneContext,
): Value | undefined {
  const number = parse(text, country);
  if (purpose === 'callingCode') {
    if (!number) return undefined;
    const code = number.countryCallingCode;
    return isChoice(field) ? codeOption(field, number) : fitting(field, [`+${code}`, code]);
  }
  const [area, start = '', end = ''] = groupsOf(text, number, hasCodeField);
  const parts: Partial<Record<Purpose, (string | undefined)[]>> = {
    areaCode: [area, area?.replace(/^0/, '')],
    localPhone: [start + end],
    localPhoneStart: [start],
    localPhoneEnd: [end],
  };
  if (purpose === 'nationalPhone' && number && !hasCodeField) {
    const dialled = number.formatNational();
    return fitting(field, [
      inLayoutOf(field, digitsOf(dialled)),
      digitsOf(dialled),
      dialled,
      number.nationalNumber,
    ]);
  }
  const spellings = parts[purpose] ?? wholeNumber(field, text, number, hasCodeField);
  return isChoice(field) ? optionSpelled(field.options, spellings) : fitting(field, spellings);
}

/** Without the calling code, for a number that is stored with one. */
export function nationalNumberOf(text: string): string | undefined {
  return parse(text, undefined)?.nationalNumber;
}
