/** States and provinces by code and by name, for the countries whose addresses use them. */
import {
  AR,
  AT,
  AU,
  BR,
  CA,
  CH,
  CN,
  DE,
  ES,
  ID,
  IE,
  IN,
  IT,
  JP,
  MX,
  MY,
  NL,
  NZ,
  US,
  ZA,
} from 'country-region-data';
import type { Option } from '../field.ts';
import { plain } from '../text.ts';

const COUNTRIES = [US, CA, AU, BR, MX, IN, IT, ES, DE, CH, JP, CN, AR, AT, ID, IE, MY, NL, NZ, ZA];

/** The package has one name for each. These are the ones in another language, after the code. */
const OTHER_NAMES: Record<string, string> = {
  DE: 'BY Bavaria,HE Hesse,NI Lower Saxony,NW North Rhine-Westphalia,NW NRW,RP Rhineland-Palatinate,SN Saxony,ST Saxony-Anhalt,TH Thuringia,MV Mecklenburg-Western Pomerania',
  CA: 'BC Colombie-Britannique,NB Nouveau-Brunswick,NS Nouvelle-Écosse,NL Terre-Neuve-et-Labrador,PE Île-du-Prince-Édouard,NT Territoires du Nord-Ouest',
  US: 'CA Kalifornien,CA Californie,NY Nueva York,NY Nova Iorque,NM Nuevo México,NJ Nueva Jersey,NC Carolina del Norte,SC Carolina del Sur,PA Pensilvania,FL Floride,DC Washington DC',
  JP: `北海道 青森県 岩手県 宮城県 秋田県 山形県 福島県 茨城県 栃木県 群馬県 埼玉県 千葉県 東京都 神奈川県 新潟県 富山県
    石川県 福井県 山梨県 長野県 岐阜県 静岡県 愛知県 三重県 滋賀県 京都府 大阪府 兵庫県 奈良県 和歌山県 鳥取県 島根県 岡山県
    広島県 山口県 徳島県 香川県 愛媛県 高知県 福岡県 佐賀県 長崎県 熊本県 大分県 宮崎県 鹿児島県 沖縄県`
    .split(/\s+/)
    .map((name, index) => `${String(index + 1).padStart(2, '0')} ${name}`)
    .join(),
};

export interface State {
  country: string;
  code: string;
  names: string[];
}

const STATES = COUNTRIES.flatMap(([, country, regions]): State[] => {
  const others = OTHER_NAMES[country]?.split(',') ?? [];
  return regions.map(([name, code]) => ({
    country,
    code,
    names: [
      name,
      ...others
        .filter((one) => one.startsWith(`${code} `))
        .map((one) => one.slice(code.length + 1)),
    ],
  }));
});

/** "Osaka Prefecture" and "大阪府" are also written without the word for what they are. */
function keyOf(name: string): string {
  return plain(
    name.replace(/ (prefecture|province|state)$|^(co\.|county|state of) |(?<=..)[都府県省]$/i, ''),
  );
}

const BY_NAME = new Map<string, State[]>();
for (const state of STATES) {
  for (const key of [
    plain(state.code),
    plain(state.country + state.code),
    ...state.names.map(keyOf),
  ])
    BY_NAME.set(key, [...(BY_NAME.get(key) ?? []), state]);
}

export function isCommonState(name: string): boolean {
  return name.length > 3 && BY_NAME.has(keyOf(name));
}

/** Without a country, the first that has such a state is taken. */
export function stateOf(name: string, country: string | undefined): State | undefined {
  return BY_NAME.get(keyOf(name))?.find((state) => !country || state.country === country);
}

export function stateOption(
  options: Option[],
  name: string,
  state: State | undefined,
): Option | undefined {
  const names = new Set([name, ...(state?.names ?? [])].map(keyOf));
  const codes = state ? [state.code, state.country + state.code].map(plain) : [];
  const parts = (text: string): string[] => text.split(/\s?[-–|/:]\s|[()]/).map(keyOf);
  // Another country's state may have the same code, so a name that is not ours overrules the value.
  const hasCode = ({ text, value }: Option): boolean =>
    codes.includes(plain(text)) ||
    (codes.includes(plain(value)) && !/^\d/.test(value) && !isCommonState(text) && isOwnList);
  const isOwnList =
    options.filter(({ value }) => stateOf(value, state?.country)).length > 0.6 * options.length;
  return (
    options.find(({ text }) => names.has(keyOf(text))) ??
    options.find(({ text }) => parts(text).some((part) => names.has(part))) ??
    options.find(hasCode) ??
    options.find(({ value }) => keyOf(value).length > 3 && names.has(keyOf(value)))
  );
}
