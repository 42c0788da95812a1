/** What tables, LDIF and JSON exports have in common: named values, which are gathered into a person. */
import {
  DEPARTMENT,
  NAME_SUFFIX,
  NICKNAME,
  nothingFound,
  phoneKindOf,
  type Found,
  type Ranked,
} from '../../core/contact.ts';
import { addressParts, type AddressPart } from '../../core/details.ts';
import type { Address, Single } from '../../core/person.ts';

export type Part =
  | Single
  | AddressPart
  | 'fullName'
  /** An address as it is printed, which may also be there in parts. */
  | 'wholeAddress'
  | 'birthYear'
  | 'birthMonth'
  | 'email'
  | 'phone'
  | 'mobile'
  | 'field'
  | 'leftOut';

export interface Meaning {
  part: Part;
  /** Of an email, a phone or an address, the name of a `field`, or the words for what is `leftOut`. */
  label?: string;
  rank?: number;
  /** Tells addresses apart where their labels do not. */
  address?: string;
}

export interface Piece extends Meaning {
  text: string;
}

/** By the name that a format gives each value. */
export type Meanings = Record<string, Part | Meaning>;

export const home = (part: Part): Meaning => ({ part, label: 'Home' });
export const work = (part: Part): Meaning => ({ part, label: 'Work' });
export const leftOut = (label: string): Meaning => ({ part: 'leftOut', label });

export const nickname: Meaning = { part: 'field', label: NICKNAME };
export const department: Meaning = { part: 'field', label: DEPARTMENT };
export const suffix: Meaning = { part: 'field', label: NAME_SUFFIX };
export const notes = leftOut('Notes');
export const fax = leftOut('Fax or pager number');
export const chatName = leftOut('Chat and social names');

export function meaningIn(meanings: Meanings, name: string): Meaning | undefined {
  const meaning = Object.hasOwn(meanings, name) ? meanings[name] : undefined;
  return typeof meaning === 'string' ? { part: meaning } : meaning;
}

function isAddressPart(part: Part): part is AddressPart | 'wholeAddress' {
  return part === 'wholeAddress' || Object.hasOwn(addressParts, part);
}

/** Where a format has a fixed place for each, home is where a person has things sent. */
const HOME_FIRST = ['Home', '', 'Work'];

/** The lines of a printed address that are not among its other parts. */
function streetIn(
  whole: string,
  { locality, stateorprovince, postalcode, country }: Address,
): string {
  const others = [locality, stateorprovince, postalcode, country];
  const isOther = (line: string): boolean =>
    !/[\p{L}\d]/u.test(others.reduce<string>((rest, part = '') => rest.replace(part, ''), line));
  return whole
    .split('\n')
    .filter((line) => !isOther(line))
    .join('\n');
}

function addressesIn(pieces: Piece[]): Ranked<Address>[] {
  const addresses = new Map<string, Ranked<Address> & { wholeAddress?: string }>();
  for (const { part, text, label = '', address, rank } of pieces) {
    if (!isAddressPart(part)) continue;
    const fixedRank = address ? undefined : HOME_FIRST.indexOf(label) + 1 || undefined;
    const one = addresses.get(address ?? label) ?? { label, rank: rank ?? fixedRank };
    one[part] = one[part] && one[part] !== text ? `${one[part]}\n${text}` : text;
    addresses.set(address ?? label, one);
  }
  return [...addresses.values()].map(({ wholeAddress = '', ...one }) => ({
    ...one,
    streetaddress: one.streetaddress ?? streetIn(wholeAddress, one),
  }));
}

/** With a year or a month of its own, the "birthday" is the day alone. */
function joinedBirthDate(day = '', month = '', year = ''): string {
  if (!month && !year) return day;
  return year ? `${year}-${month}-${day}` : `--${month}-${day}`;
}

const FURTHER: Partial<Record<Part, string>> = {
  company: 'Further companies',
  jobtitle: 'Further job titles',
  webpage: 'Further web pages',
};

/** 4.91706E+11 has lost its last digits for good. */
const ROUNDED = /^\d[.,]\d+E\+\d+$/i;

export function gather(all: Piece[]): Found {
  const pieces = all
    .map((piece) => ({ ...piece, text: piece.text.trim() }))
    .filter(({ text }) => text);
  const found: Found = { ...nothingFound(), addresses: addressesIn(pieces) };
  const birth: { birthYear?: string; birthMonth?: string } = {};
  for (const { part, text: value, label = '', rank } of pieces) {
    if (isAddressPart(part)) continue;
    if (part === 'leftOut') found.leftOut.push(label);
    else if (part === 'field') found.fields.push({ label, value });
    else if (part === 'email') found.emails.push({ label, value, rank });
    else if (part === 'birthYear' || part === 'birthMonth') birth[part] = value;
    else if (part === 'phone' || part === 'mobile') {
      const kind = part === 'mobile' ? 'mobilephone' : phoneKindOf(label);
      if (ROUNDED.test(value)) found.leftOut.push('Phone number that a spreadsheet has rounded');
      else found.phones.push({ kind, label, value, rank });
    } else if (!found[part]) found[part] = value;
    else if (found[part] !== value) found.leftOut.push(FURTHER[part] ?? 'Further names or dates');
  }
  found.dateofbirth = joinedBirthDate(found.dateofbirth, birth.birthMonth, birth.birthYear);
  return found;
}

/** What the reader of each format gives. */
export interface Findings {
  people: Found[];
  /** What else the file holds, such as "12 logins". */
  leftOut: string[];
}
