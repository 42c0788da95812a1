/** Weighs all that is known about one field. `form.ts` then looks at its neighbours. */
import { isChoice, type Field } from '../field.ts';
import { remembered, wordsOf } from '../text.ts';
import { senseOfOptions } from './options.ts';
import { mainPartOf, readLabel, readName, type Sense } from './read.ts';
import { terms } from './terms.ts';
import { TRAP_WORDS } from './words/other.ts';

const TOKENS = new Map<string, Sense>([
  ['name', 'name'],
  ['honorific-prefix', 'title'],
  ['given-name', 'givenName'],
  ['additional-name', 'middleName'],
  ['family-name', 'surname'],
  ['honorific-suffix', 'other'],
  ['nickname', 'other'],
  ['username', 'userName'],
  ['organization', 'company'],
  ['organization-title', 'jobTitle'],
  ['street-address', 'address'],
  ['address-line1', 'line1'],
  ['address-line2', 'line2'],
  ['address-line3', 'placePart'],
  ['address-level1', 'state'],
  ['address-level2', 'city'],
  ['address-level3', 'placePart'],
  ['address-level4', 'placePart'],
  ['postal-code', 'postalCode'],
  ['country', 'country'],
  ['country-name', 'country'],
  ['email', 'email'],
  ['tel', 'phone'],
  ['tel-national', 'phone'],
  ['tel-local', 'phone'],
  ['tel-local-prefix', 'phone'],
  ['tel-local-suffix', 'phone'],
  ['tel-country-code', 'callingCode'],
  ['tel-area-code', 'areaCode'],
  ['tel-extension', 'other'],
  ['bday', 'birthDate'],
  ['bday-day', 'birthDay'],
  ['bday-month', 'birthMonth'],
  ['bday-year', 'birthYear'],
  ['sex', 'gender'],
  ['url', 'website'],
  ['language', 'other'],
  ['photo', 'other'],
  ['impp', 'other'],
]);

/** A vague sense is also evidence for each of its particular ones that something else names. */
const PARTICULARS: Partial<Record<Sense, Sense[]>> = {
  name: ['givenName', 'surname', 'fullName', 'middleName', 'company'],
  address: ['street', 'line1', 'line2', 'flat', 'streetAndNumber', 'houseNumber', 'placePart'],
  flat: ['line2'],
  whereabouts: ['city'],
  suburb: ['city', 'placePart'],
  line1: ['streetAndNumber', 'street'],
  street: ['streetAndNumber'],
  number: ['houseNumber', 'phone'],
  phone: ['callingCode', 'areaCode'],
  country: ['callingCode'],
  userName: ['email'],
  birthDate: ['birthDay', 'birthMonth', 'birthYear'],
  day: ['birthDay'],
  month: ['birthMonth'],
  year: ['birthYear'],
};

const FOR_CHOICES =
  /^(title|callingCode|areaCode|city|suburb|whereabouts|state|country|gender|birth[DMY](?!ate).*|day|month|year|other|placePart|jobTitle|postalCode)$/;
const FOR_TYPE: Record<string, RegExp> = {
  email: /^(email|other)$/,
  url: /^(website|other)$/,
  date: /^(birthDate|other)$/,
  number: /^(phone|.*Code|.*[nN]umber|birth.*|day|month|year|other|placePart|flat)$/,
  textarea: /^(address|street.*|line.|flat|other|placePart)$/,
};
const TEXT_TYPES = ['text', 'tel', 'search'];

export function tokenOf({ autocomplete }: Field): string | undefined {
  const tokens = autocomplete.toLowerCase().split(' ');
  return (
    tokens.find((token) => TOKENS.has(token) && token !== 'username') ??
    tokens.find((token) => TOKENS.has(token))
  );
}

const SAMPLE =
  /^[\s(]*(e\.? ?g|(de |por |par |ad )?(e[xjs]|e[jx]emplo|exemple|esempio)|z\. ?b|np|pl|esim|example|beispiel|bijv|např?r?|f\.eks|t\.ex|örn(ek)?|contoh|π\.χ|напр(имер|иклад)?|مثال) ?[.:),]|^\W?例/i;
const TRAP = terms(TRAP_WORDS);
const isTrap = remembered((text) => TRAP.test(wordsOf(text)));

function senseOfSample(placeholder: string): Sense | undefined {
  if (/\S@\S+\.\w/.test(placeholder)) return 'email';
  if (/^\+\d[\d\s()_x-]{7,}$|^\([\d_x]{3}\) ?[\d_x]{3}/i.test(placeholder)) return 'phone';
  return readLabel(placeholder);
}

/** A sentence may mention anything. */
function brevity(text: string): number {
  const { length } = mainPartOf(text);
  return length > 70 ? 0.3 : length > 40 ? 0.7 : 1;
}

type Vote = [Sense | undefined, number];

function votesOf(field: Field): Vote[] {
  const { type, label, aria, placeholder, nearby, name, id, hooks, options } = field;
  const token = TOKENS.get(tokenOf(field) ?? '');
  const said = [readLabel(label), readLabel(aria), senseOfSample(placeholder)];
  const [byName, byId] = [readName(name), readName(id)];
  const prompt = isChoice(field) && options[0]?.value === '' ? options[0].text : '';
  const captioned = label !== '' || said.slice(0, SAMPLE.test(placeholder) ? 2 : 3).some(Boolean);
  return [
    [[label || nearby, aria, placeholder, name, id].some(isTrap) ? 'other' : undefined, 20],
    [token, 3.5],
    [token ? undefined : readName(field.autocomplete), 1.2],
    [said[0], 3 * brevity(label)],
    [said[1], (said[0] ? 0.6 : 2.6) * brevity(aria)],
    [
      said[2],
      ((said[0] ?? said[1]) ? 0.8 : SAMPLE.test(placeholder) ? 1.5 : 2.6) * brevity(placeholder),
    ],
    [
      label ? undefined : readLabel(nearby),
      (captioned ? 0.3 : /[:：]$/.test(nearby) ? 2.2 : 2) * brevity(nearby),
    ],
    [captioned || type !== 'radio' ? undefined : readLabel(field.legend), 2.5],
    [byName, 2.4],
    [byId, byName ? 0.7 : 2.1],
    [readName(hooks), (byName ?? byId) ? 0.3 : 0.9],
    [readLabel(prompt), 1.5],
    [senseOfOptions(field), 7],
    [type === 'email' || field.inputMode === 'email' ? 'email' : undefined, 3],
    [
      type === 'tel' ? 'phone' : undefined,
      label || nearby || name || id || placeholder || aria ? 0.7 : 0.9,
    ],
    [type === 'url' ? 'website' : undefined, 0.7],
    [type === 'search' ? 'search' : undefined, 1],
  ];
}

function fits(sense: Sense, field: Field): boolean {
  if (field.type === 'radio') return sense === 'gender' || sense === 'title' || sense === 'other';
  if (isChoice(field)) return FOR_CHOICES.test(sense);
  return FOR_TYPE[field.type]?.test(sense) ?? TEXT_TYPES.includes(field.type);
}

export interface Evidence {
  /** The likeliest, unless there is too little for any. */
  sense: Sense | undefined;
  scores: Map<Sense, number>;
}

const ENOUGH = 0.85;

export function isSearchBox(field: Field): boolean {
  return votesOf(field).some(([sense]) => sense === 'search');
}

export function weigh(field: Field): Evidence {
  const direct = new Map<Sense, number>();
  for (const [sense, weight] of votesOf(field)) {
    // "Search" says how a value is entered, not what it is.
    const share = sense === 'search' ? 0.5 : 1;
    if (sense) direct.set(sense, (direct.get(sense) ?? 0) + weight * share);
  }
  const scores = new Map(direct);
  for (const [vague, weight] of direct) {
    for (const sense of PARTICULARS[vague] ?? []) {
      if ((direct.get(sense) ?? 0) >= ENOUGH) scores.set(sense, (scores.get(sense) ?? 0) + weight);
    }
  }
  const [best] = [...scores]
    .filter(([sense, score]) => score >= ENOUGH && fits(sense, field))
    .sort((a, b) => b[1] - a[1]);
  return { sense: best?.[0], scores };
}
