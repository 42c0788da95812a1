import { claimUri, type StandardClaim } from '../claims.ts';
import type { Contact } from './read.ts';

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
    const { length } = utf8.encode(character);
    if (length > room) [folded, room] = [`${folded}\r\n `, LINE_BYTES - 1];
    folded += character;
    room -= length;
  }
  return `${folded}\r\n`;
}

/** Version 3.0, which every address book reads. It has no place for custom claims. */
export function writeVcard({ name, claims }: Contact): string {
  const value = (claim: StandardClaim): string => {
    const text = claims[claimUri(claim)];
    return typeof text === 'string' ? escape(text) : '';
  };
  const address = (
    ['streetaddress', 'locality', 'stateorprovince', 'postalcode', 'country'] as const
  ).map(value);
  const optional = {
    'EMAIL;TYPE=INTERNET': value('emailaddress'),
    'ADR;TYPE=HOME': address.some(Boolean) ? `;;${address.join(';')}` : '',
    'TEL;TYPE=CELL': value('mobilephone'),
    'TEL;TYPE=HOME': value('homephone'),
    'TEL;TYPE=VOICE': value('otherphone'),
    BDAY: value('dateofbirth'),
    'X-GENDER': { 1: 'Male', 2: 'Female' }[value('gender')] ?? '',
    URL: value('webpage'),
  };
  return [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${[value('givenname'), value('surname')].filter(Boolean).join(' ') || escape(name)}`,
    `N:${value('surname')};${value('givenname')};;;`,
    ...Object.entries(optional).flatMap(([property, text]) => (text ? `${property}:${text}` : [])),
    'END:VCARD',
  ]
    .map(fold)
    .join('');
}
