import { claimUri, type Claims, type StandardClaim } from '../claims.ts';
import { CardcaseError } from '../errors.ts';
import { limits } from '../limits.ts';
import { DEFAULT_CODE_PAGE } from '../text.ts';
import { excerpt } from '../words.ts';
import { componentsOf, parseVcards, type Property } from './properties.ts';

export interface Contact {
  name: string;
  claims: Claims;
}

export interface VcardFile {
  contacts: Contact[];
  /** Set when some text had to be read in a code page that the file does not name. */
  codePage?: string;
}

const GENDER_CODES = new Map([
  ['m', '1'],
  ['male', '1'],
  ['f', '2'],
  ['female', '2'],
]);

/** A date of birth needs a year. Apple writes 1604 for "no year". */
function isoDate(text: string): string | undefined {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)(?:$|[T ])/.exec(text) ?? [];
  if (!year || year === '1604') return undefined;
  const date = `${year}-${month ?? ''}-${day ?? ''}`;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date) ? date : undefined;
}

function phoneKind({ types }: Property): 'cell' | 'home' | 'other' | undefined {
  if (types.includes('fax') || types.includes('pager')) return undefined;
  if (types.some((type) => ['cell', 'mobile', 'iphone'].includes(type))) return 'cell';
  return types.includes('home') ? 'home' : 'other';
}

/** A card holds one value for each claim, so the first of each kind in the file is taken. */
export function firstOf(
  properties: Property[],
  name: string,
  phone?: string,
): Property | undefined {
  return properties.find(
    (one) => one.name === name && /[^\s;]/.test(one.raw) && (!phone || phoneKind(one) === phone),
  );
}

export function toContact(
  properties: Property[],
  codePage: () => string = () => DEFAULT_CODE_PAGE,
): Contact {
  const parts = (name: string, phone?: string): string[] => {
    const found = firstOf(properties, name, phone);
    return found ? componentsOf(found, codePage).map((part) => part.replace(/\n+/g, ', ')) : [];
  };
  const text = (name: string): string => parts(name).join(';');
  const phone = (kind: string): string => parts('TEL', kind).join(';').replace(/^tel:/i, '');

  const [surname, givenname] = parts('N');
  const [postBox, extended, street, locality, stateorprovince, postalcode, country] = parts('ADR');
  const values: Partial<Record<StandardClaim, string>> = {
    givenname,
    surname,
    emailaddress: text('EMAIL').replace(/^mailto:/i, ''),
    streetaddress: [street, extended, postBox].filter(Boolean).join(', '),
    locality,
    stateorprovince,
    postalcode,
    country,
    mobilephone: phone('cell'),
    homephone: phone('home'),
    otherphone: phone('other'),
    dateofbirth: isoDate(text('BDAY')),
    gender: GENDER_CODES.get((parts('GENDER')[0] ?? text('X-GENDER')).toLowerCase()),
    webpage: text('URL'),
  };
  const claims = Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value ? [[claimUri(name), value]] : [])),
  );
  const name =
    text('FN') ||
    [givenname, surname].filter(Boolean).join(' ') ||
    parts('ORG')[0] ||
    Object.values(claims)[0] ||
    'Unnamed contact';
  return { name: excerpt(name, limits.nameChars), claims };
}

export function readVcards(file: Uint8Array, codePage: string = DEFAULT_CODE_PAGE): VcardFile {
  const result: VcardFile = { contacts: [] };
  result.contacts = parseVcards(file).map((properties) =>
    toContact(properties, () => (result.codePage = codePage)),
  );
  if (result.contacts.length === 0) {
    throw new CardcaseError('bad-file', 'This file has no contact: there is no BEGIN:VCARD line.');
  }
  return result;
}
