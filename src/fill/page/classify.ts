/** What a form field is for: by its `autocomplete` attribute, else by its label, else by its name. */
import { isPurpose, type Purpose } from './purposes.ts';

export interface FieldHints {
  autocomplete: string;
  type: string;
  /** What people see: label, aria-label, placeholder. */
  labels: string[];
  /** What programs see: name, id. */
  names: string[];
}

const SYNONYMS: Record<string, Purpose> = {
  'address-line1': 'street-address',
  'country-name': 'country',
  'tel-national': 'tel',
};

/** The standard's other field names. A field that has one of them is not ours, whatever its label. */
const FOREIGN_TOKEN =
  /^(cc-|tel-|transaction-|organization|honorific-|address-l|(new|current)-password|one-time-code|username|nickname|additional-name|language|photo|impp)/;

const FOREIGN_WORDS =
  /\b(user ?(name|id)|login|pass(word)?|search|captcha|coupon|promo|voucher|card ?(holder|number)|credit|cc|cvc|company|organi[sz]ation|business|firma|middle|maiden|nick|display|fax|ext(ension)?|(country|area|dial(ing)?) code|apt|apartment|suite|(line|addr|address|street) ?[23]|recipient|friend|message|comment|subject|verification|ip|birth ?place|(place|city|country) of birth)\b/;

/** The specific come first: "email address" and "address-zip" both hold "address". */
const WORDS: [Purpose, RegExp][] = [
  ['email', /\be ?mail|courriel|correo/],
  ['postal-code', /\b(zip|post(al)? ?code|plz|postleitzahl|code postal|codigo postal|(cap|cep)\b)/],
  ['address-level2', /\b(city|town|suburb|locality|ort|stadt|wohnort|ville|ciudad|citta)\b/],
  ['country', /\b(country|land|pays|pais|paese)\b/],
  ['address-level1', /\b(state|province|region|county|bundesland|provincia)\b/],
  ['tel mobile', /\b(mobile?|cell(phone)?|handy|portable|movil)/],
  ['tel home', /\bhome (tele)?phone|landline|festnetz/],
  ['tel', /phone|\btel(efon\w*)?\b/],
  ['bday-day', /\b(birth|dob|bday) day\b|\bday of birth/],
  ['bday-month', /\b(birth(day)?|dob|bday) month|\bmonth of birth/],
  ['bday-year', /\b(birth(day)?|dob|bday) year|\byear of birth/],
  ['bday', /birth|\b(dob|bday)\b|geburts(tag|datum)|naissance|nacimiento/],
  ['sex', /\b(gender|sexe?|geschlecht|sexo)\b/],
  ['url', /\b(web ?(site|page|seite)|home ?page|url)\b/],
  ['name', /\b(full ?name|first (and )?last name|vor und nachname|nom complet|nombre completo)\b/],
  ['given-name', /\b((first|given|fore) ?name|fname|vorname|prenom|nombre)\b/],
  ['family-name', /\b((last|family|sur) ?name|lname|nachname|familienname|nom|apellidos?)\b/],
  [
    'street-address',
    /\b(street|addr(ess)?|stra(ss|ß)e|anschrift|adresse|rue|direccion|calle|indirizzo)/,
  ],
  ['name', /^((your|contact|customer|billing|shipping) )?name( required)?$/],
];

const BY_TYPE: Record<string, Purpose> = { email: 'email', tel: 'tel' };

function wordsOf(text: string): string {
  return text
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

function fromAutocomplete(attribute: string): Purpose | 'foreign' | undefined {
  const tokens = attribute
    .toLowerCase()
    .split(/\s+/)
    .filter((token) => token && token !== 'webauthn');
  const last = tokens.at(-1) ?? '';
  const purpose = isPurpose(last)
    ? last
    : Object.hasOwn(SYNONYMS, last)
      ? SYNONYMS[last]
      : undefined;
  if (!purpose) return FOREIGN_TOKEN.test(last) ? 'foreign' : undefined;
  const qualified = `${purpose} ${tokens.at(-2) ?? ''}`;
  return isPurpose(qualified) ? qualified : purpose;
}

export function classify({ autocomplete, type, labels, names }: FieldHints): Purpose | undefined {
  const declared = fromAutocomplete(autocomplete);
  if (declared) return declared === 'foreign' ? undefined : declared;
  // A long label is a sentence, and may mention anything.
  for (const words of [...labels, ...names].filter((text) => text.length <= 60).map(wordsOf)) {
    if (FOREIGN_WORDS.test(words)) return undefined;
    const purpose = WORDS.find(([, pattern]) => pattern.test(words))?.[0];
    // Sites give postal codes the type "tel" for its keypad, but "email" means what it says.
    if (purpose) return type === 'email' ? 'email' : purpose;
  }
  return BY_TYPE[type];
}
