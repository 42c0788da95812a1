/** One person from an address book of any format, tidied into what a card can hold. */
import { readBirthDate, type DateOrder } from './birth-date.ts';
import { splitName } from './full-name.ts';
import { checkCount, limits } from './limits.ts';
import {
  ADDRESS_PARTS,
  claimsOfPerson,
  nobody,
  PHONE_KINDS,
  SINGLES,
  type Address,
  type Labelled,
  type LabelledPhone,
  type Person,
  type PhoneKind,
} from './person.ts';
import { cleanText } from './text.ts';
import { excerpt } from './words.ts';

export interface Contact {
  name: string;
  claims: Record<string, string>;
  /** A `data:` URL, which may be larger than a card's picture can be. */
  photo?: string;
  /** What the file has of this person that the card will not. Never a value. */
  leftOut: string[];
}

export interface ContactFile {
  contacts: Contact[];
  /** What else the file holds, such as "12 logins". */
  leftOut: string[];
  /** Set when some text had to be read in a code page that the file does not name. */
  codePage?: string;
}

/** The lowest rank is preferred. Those without one follow, in the file's order. */
export type Ranked<Item> = Item & { rank?: number };

/** What a reader has found, as the file spells it. */
export interface Found extends Person {
  emails: Ranked<Labelled>[];
  phones: Ranked<LabelledPhone>[];
  addresses: Ranked<Address>[];
  /** The whole name, from which the parts are proposed if the file has none. */
  fullName?: string;
  /** For the card, if not the whole name. */
  cardName?: string;
  photo?: string;
  leftOut: string[];
}

/** Own fields for which address books have a place. */
export const [NICKNAME, DEPARTMENT, NAME_SUFFIX] = ['Nickname', 'Department', 'Name suffix'];

export function checkContactCount(amount: number): void {
  checkCount('An address book', amount, limits.bookContacts, 'contact');
}

export function nothingFound(): Found {
  return { ...nobody(), leftOut: [] };
}

const KIND_WORDS: Record<PhoneKind, RegExp> = {
  mobilephone: /^(mobile?|cell|handy|portable|m[oó]vil)$/i,
  homephone: /^(home|privat|domicile|casa)$/i,
  otherphone: /^other$/i,
};

export function phoneKindOf(label: string): PhoneKind {
  if (KIND_WORDS.mobilephone.test(label) || /mobile|iphone/i.test(label)) return 'mobilephone';
  return KIND_WORDS.homephone.test(label) ? 'homephone' : 'otherphone';
}

function genderCode(text: string): string | undefined {
  if (/^(m|male|man|männlich|masculin|homme)$/i.test(text)) return '1';
  return /^(f|female|woman|weiblich|féminin|femme)$/i.test(text) ? '2' : undefined;
}

const NO_GENDER = /^(u|unspecified|keine angabe|non spécifié)?$/i;

export function byRank<Item>(items: Ranked<Item>[]): Ranked<Item>[] {
  const last = Number.MAX_SAFE_INTEGER;
  return items.toSorted((a, b) => (a.rank ?? last) - (b.rank ?? last));
}

/** The first line is the street, and all others are the second line. */
function withTwoLines({ streetaddress = '', streetaddress2 = '', ...rest }: Address): Address {
  const [first, ...others] = `${streetaddress}\n${streetaddress2}`
    .split(/[\r\n]+/)
    .map(cleanText)
    .filter(Boolean);
  return { ...rest, streetaddress: first, streetaddress2: others.join(', ') };
}

function withProposedNames(found: Found): Found {
  const { givenname, surname, fullName, company } = found;
  if (givenname?.trim() || surname?.trim() || !fullName || fullName === company) return found;
  const { suffix = '', title, middlename, ...names } = splitName(fullName);
  return {
    ...{ ...found, ...names },
    title: found.title || title,
    middlename: found.middlename || middlename,
    fields: [...found.fields, { label: NAME_SUFFIX, value: suffix }],
  };
}

export function toContact(written: Found, dateOrder?: DateOrder): Contact {
  const found = withProposedNames(written);
  const leftOut = new Set(found.leftOut);
  function line(text = ''): string {
    const clean = cleanText(text).replace(/\n+/g, ', ');
    if (clean.length <= limits.claimChars) return clean;
    leftOut.add(`A value of more than ${limits.claimChars.toLocaleString('en')} characters`);
    return '';
  }
  /** Without the empty ones, whose key is empty, and without repeats. */
  function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
    const byKey = new Map<string, Item>();
    for (const item of items) if (!byKey.has(keyOf(item))) byKey.set(keyOf(item), item);
    byKey.delete('');
    if (byKey.size > limits.contactValues)
      leftOut.add(`Values after the first ${limits.contactValues} of their kind`);
    return [...byKey.values()].slice(0, limits.contactValues);
  }
  const tidy = <Item extends Labelled>(items: Item[]): Item[] =>
    items.map((item) => ({ ...item, value: line(item.value) }));
  const named = (items: Labelled[]): Labelled[] =>
    distinct(tidy(items), ({ label, value }) => value && `${label}\n${value}`);

  // Where the file prefers no phone, the mobile is the one that forms want.
  const phones = PHONE_KINDS.flatMap((kind) =>
    tidy(found.phones)
      .filter((phone) => phone.kind === kind)
      .map((phone) => ({ ...phone, label: phone.label.replace(KIND_WORDS[kind], '') })),
  );
  const addresses = byRank(found.addresses).map((address) => {
    const lines = withTwoLines(address);
    for (const part of ADDRESS_PARTS) lines[part] = line(lines[part]);
    return lines;
  });
  const person: Person = {
    emails: distinct(tidy(byRank(found.emails)), ({ value }) => value.toLowerCase()),
    phones: distinct(byRank(phones), ({ kind, value }) => value && kind + value),
    addresses: distinct(addresses, (one) =>
      ADDRESS_PARTS.map((part) => one[part])
        .join('\n')
        .trim(),
    ),
    memberships: named(found.memberships),
    fields: named(found.fields),
  };
  for (const name of SINGLES) person[name] = line(found[name]);

  const { date, problem } = readBirthDate(person.dateofbirth ?? '', dateOrder);
  if (problem) leftOut.add(problem);
  const gender = genderCode(person.gender ?? '');
  if (!gender && !NO_GENDER.test(person.gender ?? '')) leftOut.add('Gender');
  const claims = claimsOfPerson({ ...person, dateofbirth: date, gender });
  const name =
    line(found.cardName) ||
    line(found.fullName) ||
    [person.givenname, person.surname].filter(Boolean).join(' ') ||
    person.company ||
    person.emails[0]?.value ||
    Object.values(claims)[0] ||
    'Unnamed contact';
  return {
    name: excerpt(name, limits.nameChars),
    claims,
    photo: found.photo,
    leftOut: [...leftOut],
  };
}

/** By the first bytes, in base64, since files often name the wrong type or none. */
const PICTURE_STARTS = { jpeg: '/9j/', png: 'iVBOR', gif: 'R0lGOD', webp: 'UklGR', bmp: 'Qk' };

/** `written` is base64 or a URL. A photo on the web is never fetched. */
export function addPhoto(found: Found, written: string): void {
  const data = written.replace(/^data:[^,]{0,100},/i, '').replace(/\s+/g, '');
  const type = Object.entries(PICTURE_STARTS).find(([, start]) => data.startsWith(start))?.[0];
  if (/^https?\\?:/i.test(data)) found.leftOut.push('Photo at a web address');
  else if (!type || /[^A-Za-z\d+/=]/.test(data)) found.leftOut.push('Photo that cannot be read');
  else if (found.photo) found.leftOut.push('Further photos');
  else found.photo = `data:image/${type};base64,${data}`;
}
