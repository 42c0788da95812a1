/** Countries by their codes and by their names in any language that the browser knows. */
import { getCountries } from 'libphonenumber-js/min';
import type { Option } from '../field.ts';
import { plain, remembered } from '../text.ts';

const LANGUAGES = (
  'en de fr es it pt nl pl ru ja zh tr ar sv da nb fi cs sk hu ro bg el uk ko id sr sr-Latn hr sl ' +
  'he th vi hi zh-Hant et lv lt ca fa'
).split(' ');

/** Names in wide use that are not the browser's, and three-letter codes. */
const OTHER_NAMES: Record<string, string> = {
  US: `USA,United States of America,Vereinigte Staaten von Amerika,Estados Unidos de América,EE. UU.,EUA,États-Unis d'Amérique,Stati Uniti d'America,Estados Unidos da América,Stany Zjednoczone Ameryki,Verenigde Staten van Amerika,Spojené státy americké,США,アメリカ`,
  GB: 'UK,GBR,Great Britain,England,Scotland,Wales,Northern Ireland,Großbritannien,Grande-Bretagne,United Kingdom of Great Britain and Northern Ireland',
  AE: 'UAE,ARE',
  AT: 'AUT',
  AU: 'AUS',
  BE: 'BEL',
  BR: 'BRA',
  CA: 'CAN',
  CH: 'CHE',
  CI: 'Ivory Coast',
  CN: "CHN,People's Republic of China,Mainland China",
  CZ: 'CZE,Czech Republic,Česká republika,Tschechische Republik',
  DE: 'DEU,Bundesrepublik Deutschland',
  DK: 'DNK',
  ES: 'ESP',
  FI: 'FIN',
  FR: 'FRA,France métropolitaine',
  HK: 'HKG,Hong Kong',
  IE: 'IRL,Republic of Ireland',
  IN: 'IND',
  IT: 'ITA',
  JP: 'JPN,日本国',
  KR: 'KOR,Republic of Korea,Korea Republic of,Korea South,한국',
  MO: 'Macao,Macau',
  MX: 'MEX',
  NL: 'NLD,The Netherlands,Holland',
  NO: 'NOR',
  NZ: 'NZL',
  PL: 'POL',
  PT: 'PRT',
  RU: 'RUS,Russian Federation',
  SE: 'SWE',
  SK: 'SVK,Slovak Republic',
  TR: 'TUR,Turkey',
  VN: 'VNM',
};

const CODES: string[] = getCountries();

const namerFor = remembered((language): Intl.DisplayNames => {
  const isValid = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(language);
  return new Intl.DisplayNames(isValid ? [language, 'en'] : 'en', { type: 'region' });
});

const codesByName = remembered((language) => {
  const namer = namerFor(language);
  const others = language === 'en' ? Object.entries(OTHER_NAMES) : [];
  return new Map([
    ...CODES.map((code) => [plain(namer.of(code) ?? code), code] as const),
    ...others.flatMap(([code, names]) =>
      names.split(',').map((name) => [plain(name), code] as const),
    ),
  ]);
});

/** The code of a country named in English or in `language`. */
export function countryNamed(name: string, language: string): string | undefined {
  return codesByName('en').get(plain(name)) ?? codesByName(language).get(plain(name));
}

/** The code of a country, from the code itself or its name in any of forty languages. */
export const countryCodeOf = remembered((country): string | undefined => {
  const key = plain(country);
  if (key === '' || CODES.includes(key.toUpperCase())) return key.toUpperCase() || undefined;
  for (const language of LANGUAGES) {
    const code = codesByName(language).get(key);
    if (code) return code;
  }
  return undefined;
});

export function countryName(code: string, language: string): string {
  return namerFor(language).of(code) ?? code;
}

/** The option for a country. Its text may add a code or a second name: "Germany (+49)". */
export function countryOption(
  options: Option[],
  code: string,
  language: string,
): Option | undefined {
  const byNames = (languages: string[]): Option | undefined => {
    const names = [
      ...languages.map((one) => countryName(code, one)),
      ...(OTHER_NAMES[code]?.split(',') ?? []),
    ];
    const wanted = new Set(names.map(plain));
    const isCode = (text: string): boolean => /^[A-Z]{2}$/.test(text.trim());
    const leads = ({ text }: Option): boolean =>
      wanted.has(
        plain(
          text.split(/\s[-–|/]\s|[()]|\+ ?\d+/).find((part) => plain(part) && !isCode(part)) ?? '',
        ),
      );
    return options.find(({ text }) => wanted.has(plain(text))) ?? options.find(leads);
  };
  const codes = [code, ...(OTHER_NAMES[code]?.match(/\b[A-Z]{3}\b/g) ?? [])];
  const isOurs = (text: string): boolean =>
    codes.includes(text.replace(/[^a-z]/gi, '').toUpperCase());
  return (
    byNames([language, 'en']) ??
    options.find(({ text }) => isOurs(text) && !/[^\P{L}a-z]/iu.test(text)) ??
    options.find(({ value }) => codes.includes(value.toUpperCase())) ??
    byNames(LANGUAGES)
  );
}
