/** Which claims each kind of field needs, and the ways of writing their values. */
import { claimUri, type Claims, type StandardClaim } from '../../core/claims.ts';

/** Named as `autocomplete` names them. Each inner list is one value, from the first claim there is. */
const needs = {
  name: [['givenname'], ['surname']],
  'given-name': [['givenname']],
  'family-name': [['surname']],
  email: [['emailaddress']],
  'street-address': [['streetaddress']],
  'address-level2': [['locality']],
  'address-level1': [['stateorprovince']],
  'postal-code': [['postalcode']],
  country: [['country']],
  tel: [['mobilephone', 'homephone', 'otherphone']],
  'tel mobile': [['mobilephone']],
  'tel home': [['homephone']],
  'tel work': [['otherphone']],
  bday: [['dateofbirth']],
  'bday-day': [['dateofbirth']],
  'bday-month': [['dateofbirth']],
  'bday-year': [['dateofbirth']],
  sex: [['gender']],
  url: [['webpage']],
} satisfies Record<string, StandardClaim[][]>;

export type Purpose = keyof typeof needs;

export function isPurpose(name: string): name is Purpose {
  return Object.hasOwn(needs, name);
}

export function claimsFor(purpose: Purpose): string[][] {
  return needs[purpose].map((fitting) => fitting.map(claimUri));
}

export function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();
}

function languagesWith(page: string): string[] {
  const valid = /^[a-z]{2,3}(-[a-z]{2})?$/i.test(page) ? [page] : [];
  return [...valid, ...navigator.languages, 'en'];
}

const COUNTRY_ALIASES: Record<string, string> = {
  usa: 'US',
  unitedstatesofamerica: 'US',
  uk: 'GB',
  greatbritain: 'GB',
};

/** A country's code and its names, found from any one of them. */
function countrySpellings(country: string, languages: string[]): string[] {
  const names = languages.map(
    (language) => new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }),
  );
  const wanted = plain(COUNTRY_ALIASES[plain(country)] ?? country);
  const letters = Array.from({ length: 26 }, (_, index) => String.fromCharCode(65 + index));
  // Retired codes, such as DD, have the names of the countries that followed them.
  const codes = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
  const spellings = (code: string): string[] => [
    code,
    ...names.flatMap((all) => all.of(code) ?? []),
  ];
  return codes.map(spellings).find((all) => all.some((one) => plain(one) === wanted)) ?? [];
}

const GENDERS: Record<string, string[]> = {
  1: ['Male', 'M', 'Man', 'Männlich', 'Homme', 'Masculino'],
  2: ['Female', 'F', 'Woman', 'Weiblich', 'Femme', 'Femenino'],
};

/** The value first, then other spellings that a list of options might use. Empty if there is none. */
export function valuesFor(purpose: Purpose, claims: Claims, pageLanguage: string): string[] {
  const text = claimsFor(purpose)
    .flatMap(
      (fitting) =>
        fitting.map((uri) => claims[uri]).find((value) => typeof value === 'string') ?? [],
    )
    .join(' ');
  if (!text) return [];
  const languages = languagesWith(pageLanguage);
  const [year = '', month = '', day = ''] = text.split('-');
  const monthNames = (style: 'long' | 'short'): string[] =>
    languages.map((language) =>
      new Date(2000, Number(month) - 1).toLocaleString(language, { month: style }),
    );
  const spellings: Partial<Record<Purpose, () => string[]>> = {
    country: () => [text, ...countrySpellings(text, languages)],
    sex: () => GENDERS[text] ?? [],
    'bday-year': () => [year],
    'bday-month': () => [
      month,
      String(Number(month)),
      ...monthNames('long'),
      ...monthNames('short'),
    ],
    'bday-day': () => [day, String(Number(day))],
  };
  return spellings[purpose]?.() ?? [text];
}
