/**
 * Scores a filled form against its labels, for Maren Okafor's card. It shares no code with form
 * fill, and reads only the page, so it can judge any filler.
 */
import type { Frame, Page } from 'playwright';

export interface FieldState {
  /** A box's text, or that of the chosen option. */
  shown: string;
  value: string;
  /** The options' texts, for a select. */
  options?: string[];
  locked: boolean;
  /** Negative where there is no limit. */
  maxLength: number;
}

/** `allowed` is a right value in a field that was not wanted. */
export type Verdict = 'right' | 'allowed' | 'missed' | 'misshapen' | 'wrong' | 'untouched';

export interface Judged {
  verdict: Verdict;
  wanted: boolean;
}

export interface Counts {
  forms: number;
  whole: number;
  wanted: number;
  right: number;
  allowed: number;
  missed: number;
  misshapen: number;
  wrong: number;
}

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

const LANGUAGES = (
  'en de fr es it pt nl da sv nb fi pl cs sk hu ro bg el ru uk sr sr-Latn hr sl tr ar he id ' +
  'ja zh zh-Hant ko th vi hi et lv lt ca'
).split(' ');
const COUNTRY = [
  ...[
    'US',
    'USA',
    'United States of America',
    'Estados Unidos de América',
    "Stati Uniti d'America",
  ],
  ...['Vereinigte Staaten von Amerika', "États-Unis d'Amérique", 'Estados Unidos da América'],
  ...[
    'The United States',
    'Amerikan Yhdysvallat',
    'Amerikai Egyesült Államok',
    'SAD',
    'США',
    'EUA',
    'ABD',
  ],
  ...['Ηνωμένες Πολιτείες Αμερικής', 'Spojené státy americké', 'Spojené štáty americké', 'EE. UU.'],
  ...['Stany Zjednoczone Ameryki', 'Verenigde Staten van Amerika', 'Sjedinjene Američke Države'],
  ...LANGUAGES.flatMap((one) => new Intl.DisplayNames(one, { type: 'region' }).of('US') ?? []),
];
const MARCH = LANGUAGES.flatMap((language) =>
  (['long', 'short'] as const).map((month) =>
    new Date(1984, 2).toLocaleString(language, { month }),
  ),
);
const MONTH = ['3', '03', ...MARCH];
const STREET = ['742 Alder Street', 'Alder Street 742'];

const RIGHT: Record<string, string[]> = {
  'given-name': ['Maren'],
  'family-name': ['Okafor'],
  name: ['Maren Okafor', 'Okafor Maren'],
  email: ['maren@example.org'],
  'address-level2': ['Portland'],
  'postal-code': ['97205'],
  'street-address': STREET,
  'street-name': ['Alder Street'],
  'house-number': ['742'],
  'street-either': [...STREET, 'Alder Street'],
  'address-level1': ['Oregon', 'OR', 'US-OR', 'Oregón', 'Орегон', 'オレゴン州'],
  country: COUNTRY,
  tel: ['+1 503 555 0142', '503 555 0142'],
  'tel-national': ['503 555 0142'],
  'tel-country-code': ['+1', '001'],
  'tel-area-code': ['503'],
  'tel-local': ['5550142'],
  'tel-local-prefix': ['555'],
  'tel-local-suffix': ['0142'],
  bday: MONTH.flatMap((month) => [`27 ${month} 1984`, `${month} 27 1984`, `1984 ${month} 27`]),
  'bday-day': ['27'],
  'bday-month': MONTH,
  'bday-year': ['1984'],
  sex: 'f female woman w weiblich frau femme féminin mujer femenino feminino donna femmina vrouw kobieta žena nő kadın женский 女 女性'.split(
    ' ',
  ),
};
const RIGHT_PLAIN = new Map(
  Object.entries(RIGHT).map(([key, all]) => [key, new Set(all.map(plain))]),
);

/** Purposes that take the same detail in different forms. */
const KINDS = [/^(street-|house-number)/, /^tel/, /^bday/, /^(given-|family-)?name$/];

function isRight(purpose: string, text: string, isOption: boolean): boolean {
  const fits = (one: string, as = purpose): boolean =>
    RIGHT_PLAIN.get(as)?.has(plain(one)) ?? false;
  if (fits(text)) return true;
  if (!isOption) return false;
  // An option may give both a name and a code: "OR - Oregon", "United States (+1)".
  const parts = text.split(/\s[-–|/]\s|[()]|(?=\+\s?\d)|(?<=\d)\s/).filter(plain);
  if (!/^(country|tel-country-code)$/.test(purpose))
    return parts.length > 1 && parts.every((one) => fits(one));
  const names = parts.filter((one) => !fits(one, 'tel-country-code'));
  if (names.length === 0) return purpose === 'tel-country-code' && parts.length > 0;
  return names.every((one) => fits(one, 'country'));
}

function judge(label: string, before: FieldState, after: FieldState): Judged {
  const purpose = label.replace('?', '');
  const right = (text: string, as = purpose): boolean => isRight(as, text, !!before.options);
  const possible = before.options
    ? before.options.some((text) => right(text))
    : (RIGHT[purpose] ?? []).some(
        (text) =>
          before.maxLength < 0 ||
          (/^(tel|bday)/.test(purpose) ? plain(text) : text).length <= before.maxLength,
      );
  const wanted = purpose === label && possible && !before.locked && !right(before.shown);
  const changed = after.shown !== before.shown || after.value !== before.value;
  if (label === 'any' || !changed) return { wanted, verdict: wanted ? 'missed' : 'untouched' };
  if (right(after.shown)) return { wanted, verdict: wanted ? 'right' : 'allowed' };
  const kind = KINDS.find((one) => one.test(purpose));
  const akin = Object.keys(RIGHT).some((other) => kind?.test(other) && right(after.shown, other));
  return { wanted, verdict: akin ? 'misshapen' : 'wrong' };
}

/** Call it before the fill and again after it. */
export function readFields(page: Page | Frame): Promise<FieldState[]> {
  return page.evaluate(() =>
    Array.from(
      document.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select, textarea'),
      (field) => ({
        value: field.value,
        locked: field.matches(':disabled, input[readonly], textarea[readonly]'),
        ...('options' in field
          ? {
              shown: field.selectedOptions[0]?.text ?? '',
              options: [...field.options].filter((one) => !one.disabled).map(({ text }) => text),
              maxLength: -1,
            }
          : { shown: field.value, maxLength: field.maxLength }),
      }),
    ),
  );
}

export function judgeForm(labels: string[], before: FieldState[], after: FieldState[]): Judged[] {
  return labels.map((label, index) => {
    const [was, is] = [before[index], after[index]];
    if (!was || !is) throw new Error(`The form has ${labels.length} labels but fewer fields.`);
    return judge(label, was, is);
  });
}

export function count(forms: Judged[][]): Counts {
  const fields = forms.flat();
  const total = (kind: Verdict): number => fields.filter(({ verdict }) => verdict === kind).length;
  const isFault = ({ verdict }: Judged): boolean =>
    ['missed', 'misshapen', 'wrong'].includes(verdict);
  return {
    forms: forms.length,
    whole: forms.filter((form) => !form.some(isFault)).length,
    wanted: fields.filter(({ wanted }) => wanted).length,
    right: total('right'),
    allowed: total('allowed'),
    missed: total('missed'),
    misshapen: total('misshapen'),
    wrong: total('wrong'),
  };
}

/** In percent. */
export function ratesOf(counts: Counts): { recall: number; precision: number; whole: number } {
  const { right, allowed, misshapen, wrong } = counts;
  return {
    recall: (100 * right) / counts.wanted,
    precision: (100 * (right + allowed)) / (right + allowed + misshapen + wrong),
    whole: (100 * counts.whole) / counts.forms,
  };
}
