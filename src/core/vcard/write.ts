import type { Claims } from '../claims.ts';
import { DEPARTMENT, NAME_SUFFIX, NICKNAME } from '../contact.ts';
import { personOf, type Person, type PhoneKind } from '../person.ts';

const LINE_BYTES = 75;

export function escape(text: string): string {
  return text.replace(/[\\;,]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
}

/** Never inside a character. */
export function fold(line: string): string {
  const utf8 = new TextEncoder();
  let folded = '';
  let room = LINE_BYTES;
  for (const character of line) {
    const length = character < '\x80' ? 1 : utf8.encode(character).length;
    if (length > room) [folded, room] = [`${folded}\r\n `, LINE_BYTES - 1];
    folded += character;
    room -= length;
  }
  return `${folded}\r\n`;
}

function joined(...parts: (string | undefined)[]): string {
  return parts.map((part) => escape(part ?? '')).join(';');
}

const PHONE_TYPES: Record<PhoneKind, string> = {
  mobilephone: 'CELL',
  homephone: 'HOME',
  otherphone: 'VOICE',
};

interface Item {
  type?: string;
  label: string;
  text: string;
}

/** A label that is not one of vCard's types is written as Apple and Google write it. */
function listLines(name: string, items: Item[], nextGroup: () => string): string[] {
  return items.flatMap(({ type, label, text }, index) => {
    const isType = label === 'Work' || (label === 'Home' && type !== 'VOICE');
    const own = label !== '' && (!isType || type === 'HOME');
    const types = [
      type,
      !own && label.toUpperCase(),
      index === 0 && items.length > 1 && 'PREF',
    ].filter(Boolean);
    const line = `${name}${types.length > 0 ? `;TYPE=${types.join(',')}` : ''}:${text}`;
    if (!own) return line;
    const group = nextGroup();
    return [`${group}.${line}`, `${group}.X-ABLabel:${escape(label)}`];
  });
}

function reachLines({ emails, phones, addresses }: Person): string[] {
  let groups = 0;
  const lines = (name: string, items: Item[]): string[] =>
    listLines(name, items, () => `item${++groups}`);
  return [
    ...lines(
      'EMAIL',
      emails.map(({ label, value }) => ({ type: 'INTERNET', label, text: escape(value) })),
    ),
    ...lines(
      'ADR',
      addresses.map(({ label, streetaddress, streetaddress2, locality, ...rest }) => ({
        type: addresses.length === 1 && ['', 'Home'].includes(label) ? 'HOME' : undefined,
        label,
        text: `;${joined(streetaddress2, streetaddress, locality, rest.stateorprovince, rest.postalcode, rest.country)}`,
      })),
    ),
    ...lines(
      'TEL',
      phones.map(({ kind, label, value }) => ({
        type: PHONE_TYPES[kind],
        label,
        text: escape(value),
      })),
    ),
  ];
}

/** Version 3.0, which every address book reads. It has no place for custom claims. */
export function writeVcard(card: { name: string; claims: Claims; image?: string }): string {
  const person = personOf(card.claims);
  const { givenname, surname, middlename, title, company } = person;
  const placed = [NICKNAME, NAME_SUFFIX, DEPARTMENT];
  const [nickname, suffix, department] = placed.map(
    (name) => person.fields.find(({ label }) => label === name)?.value,
  );
  const fullName = [givenname, surname].filter(Boolean).join(' ');
  const [, pictureType, picture] = /^data:image\/(\w+);base64,(.+)/.exec(card.image ?? '') ?? [];
  const optional = {
    // Says that the name shown is the card's, so that no first and last name are made of it.
    'X-CARDCASE-NAME': fullName ? '' : escape(card.name),
    NICKNAME: joined(nickname),
    ORG: department ? joined(company, department) : joined(company),
    TITLE: joined(person.jobtitle),
    BDAY: joined(person.dateofbirth),
    'X-GENDER': { 1: 'Male', 2: 'Female' }[person.gender ?? ''],
    URL: joined(person.webpage),
  };
  return [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${escape(fullName || card.name)}`,
    `N:${joined(surname, givenname, middlename, title, suffix)}`,
    ...reachLines(person),
    ...Object.entries(optional).flatMap(([property, text]) => (text ? `${property}:${text}` : [])),
    ...person.memberships.map(
      ({ label, value }) => `X-CARDCASE-MEMBERSHIP:${joined(label, value)}`,
    ),
    ...person.fields
      .filter(({ label }) => !placed.includes(label))
      .map(({ label, value }) => `X-CARDCASE-FIELD:${joined(label, value)}`),
    ...(pictureType && picture
      ? [`PHOTO;ENCODING=b;TYPE=${pictureType.toUpperCase()}:${picture}`]
      : []),
    'END:VCARD',
  ]
    .map(fold)
    .join('');
}
