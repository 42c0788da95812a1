/** Gives a field its value in the form that it takes. */
import { HOME_COUNTRY, type Details } from '../details.ts';
import { captionOf, isChoice, type Field } from '../field.ts';
import { needsOf, type Judgement, type Purpose } from '../purposes.ts';
import { plain, wordsOf } from '../text.ts';
import { countryCodeOf, countryName, countryOption } from './country.ts';
import { shapeDate } from './date.ts';
import { fitting, inLayoutOf, optionSpelled, type Value } from './fit.ts';
import { genderNamed, genderOf, titleNamed } from './gender.ts';
import { shapePhone } from './phone.ts';
import { stateOf, stateOption } from './state.ts';
import { linesOf, splitStreet } from './street.ts';

const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]+$/u;
const SURNAME_FIRST =
  /\b(last ?name|surname|nachname|nom|cognome|apellidos?|фамилия)\b.*\b(first|given|vorname|prenom|nome|nombre)\b|\blast first\b|фио|фамилия/;

export function spelled(field: Field, ...spellings: (string | undefined)[]): Value | undefined {
  return isChoice(field) ? optionSpelled(field.options, spellings) : fitting(field, spellings);
}

function wantsInitial(field: Field): boolean {
  const caption = wordsOf(captionOf(field));
  return field.maxLength <= 2 || (/\binitial|^m ?i$/.test(caption) && !/\bname\b/.test(caption));
}

function fullName(field: Field, { givenName = '', surname = '' }: Details): string {
  const isSurnameFirst =
    EAST_ASIAN.test(givenName + surname) ||
    field.language.startsWith('hu') ||
    SURNAME_FIRST.test(wordsOf(captionOf(field)));
  return (isSurnameFirst ? [surname, givenName] : [givenName, surname]).join(' ').trim();
}

function shapeCountry(field: Field, text: string): Value | undefined {
  const code = countryCodeOf(text);
  if (!code) return spelled(field, text);
  if (isChoice(field))
    return countryOption(field.options, code, field.language) ?? spelled(field, text);
  const name = text.length > 2 ? text : countryName(code, field.language);
  return fitting(field, [name, code]);
}

function shapeState(field: Field, text: string, country: string | undefined): Value | undefined {
  const state = stateOf(text, country);
  if (isChoice(field)) return stateOption(field.options, text, state);
  const wantsCode =
    /\b[A-Z]{2}$/.test(field.placeholder) || /\b(code|abbr)/i.test(captionOf(field));
  return fitting(field, [
    wantsCode ? state?.code : undefined,
    text,
    state?.code,
    ...(state?.names ?? []),
  ]);
}

function shapePostalCode(
  field: Field,
  { purpose, room }: Judgement,
  text: string,
): Value | undefined {
  const compact = text.replace(/[\s-]/g, '');
  if (purpose === 'postalCode') {
    const zip = /^\d{5}(?=-\d{4}$)/.exec(text)?.[0];
    return spelled(field, inLayoutOf(field, compact), text, compact, zip);
  }
  const isStart = purpose === 'postalCodeStart';
  const { maxLength } = field;
  if (compact.length === room)
    return spelled(field, isStart ? compact.slice(0, maxLength) : compact.slice(-maxLength));
  // A ZIP code without its last four fills the first box. Another country's code fits neither.
  return isStart && compact.length === maxLength ? spelled(field, compact) : undefined;
}

function shapeStreet(
  field: Field,
  purpose: Purpose,
  details: Details,
  beside: Set<string>,
): Value | undefined {
  const [first, second] = linesOf(details);
  const { name, number, rest } = splitStreet(first);
  if (purpose === 'streetName') return spelled(field, name);
  if (purpose === 'houseNumber') return spelled(field, number);
  if (purpose === 'line1') return spelled(field, first);
  const lines =
    purpose === 'line2' ? [beside.has('streetName') ? rest : '', second] : [first, second];
  const joined = lines.filter(Boolean).join(field.type === 'textarea' ? '\n' : ', ');
  return spelled(field, joined, purpose === 'line2' ? undefined : first);
}

/** `beside` has the purposes of the fields in its section. Undefined if nothing fits. */
export function valueFor(
  field: Field,
  judgement: Judgement,
  details: Details,
  beside: Set<string>,
): Value | undefined {
  const { purpose } = judgement;
  const [text] = needsOf(judgement)
    .flat()
    .flatMap((key) => details[key]?.trim() || []);
  if (!text || purpose === 'secret' || purpose === 'unknown') return undefined;
  const country = countryCodeOf(details.country ?? details[HOME_COUNTRY] ?? '');
  switch (purpose) {
    case 'fullName':
      return spelled(field, fullName(field, details));
    case 'title':
      return (
        spelled(field, text) ??
        field.options.find((one) => titleNamed(text) && titleNamed(one.text) === titleNamed(text))
      );
    case 'middleName':
      return spelled(field, wantsInitial(field) ? text.charAt(0) : text);
    case 'gender': {
      const gender = genderOf(text);
      if (!gender || !isChoice(field)) return fitting(field, [gender, gender?.charAt(0)]);
      const isOurs = (word: string): boolean => plain(genderNamed(word) ?? word) === plain(gender);
      return (
        field.options.find((one) => isOurs(one.text)) ??
        field.options.find((one) => isOurs(one.value))
      );
    }
    case 'phone':
    case 'nationalPhone':
    case 'callingCode':
    case 'areaCode':
    case 'localPhone':
    case 'localPhoneStart':
    case 'localPhoneEnd':
      return shapePhone(field, purpose, text, {
        country,
        hasCodeField: purpose !== 'phone' && beside.has('callingCode'),
      });
    case 'wholeStreet':
    case 'line1':
    case 'line2':
    case 'streetName':
    case 'houseNumber':
      return shapeStreet(field, purpose, details, beside);
    case 'postalCode':
    case 'postalCodeStart':
    case 'postalCodeEnd':
      return shapePostalCode(field, judgement, text);
    case 'state':
      return shapeState(field, text, country);
    case 'country':
      return shapeCountry(field, text);
    case 'birthDate':
    case 'birthDay':
    case 'birthMonth':
    case 'birthYear':
      return shapeDate(field, purpose, text);
    case 'website':
      return spelled(
        field,
        field.type === 'url' && !text.includes('://') ? `https://${text}` : text,
      );
    case 'givenName':
    case 'surname':
    case 'company':
    case 'jobTitle':
    case 'email':
    case 'city':
      return spelled(field, text);
  }
}
