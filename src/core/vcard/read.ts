import { dateOrderOf, type DateOrder } from '../birth-date.ts';
import {
  addPhoto,
  checkContactCount,
  DEPARTMENT,
  NAME_SUFFIX,
  NICKNAME,
  nothingFound,
  toContact,
  type ContactFile,
  type Found,
} from '../contact.ts';
import { CardcaseError } from '../errors.ts';
import { DEFAULT_CODE_PAGE } from '../text.ts';
import { count } from '../words.ts';
import { allOf, bareLabel, firstOf, hasValue, phoneKind } from './choose.ts';
import { leftOutName } from './left-out.ts';
import { componentsOf, parseVcards, type Property } from './properties.ts';

/** A card holds one of each. Any more are named by these words. */
const ONCE = {
  ORG: 'Further companies',
  TITLE: 'Further job titles',
  URL: 'Further web pages',
  NICKNAME: 'Further nicknames',
};

const READ = /^(F?N|EMAIL|TEL|ADR|PHOTO|BDAY|(X-)?GENDER|X-CARDCASE-(NAME|FIELD|MEMBERSHIP))$/;

/** Types that say how to reach it, and not whose it is. */
const NO_LABEL =
  /^(internet|x400|pref|voice|text|msg|video|cell|mobile|iphone|dom|intl|postal|parcel|[78]bit|utf-8|)$/;

export function findInVcard(
  properties: Property[],
  codePage: () => string = () => DEFAULT_CODE_PAGE,
): Found {
  const partsOf = (one?: Property): string[] => (one ? componentsOf(one, codePage) : []);
  const textOf = (one?: Property): string => partsOf(one).join(';');
  const parts = (name: string): string[] => partsOf(firstOf(properties, name));
  const text = (name: string): string => parts(name).join(';');
  function labelled(one: Property): { label: string; rank?: number } {
    const type = one.types.find((word) => !NO_LABEL.test(word) && /^[ -~]+$/.test(word)) ?? '';
    const word = type.replace(/^x-/, '').replace(/^./, (first) => first.toUpperCase());
    return { label: bareLabel(textOf(one.label)) || word, rank: one.rank };
  }

  const [surname, givenname, middlename, title, suffix = ''] = parts('N');
  const [company, ...units] = parts('ORG');
  const cardName = text('X-CARDCASE-NAME');
  const isCompany = /^(company|org)$/i.test(text('X-ABSHOWAS') || text('KIND'));
  const found: Found = {
    ...nothingFound(),
    ...{ surname, givenname, middlename, title, company },
    ...(cardName || isCompany ? { cardName: cardName || text('FN') } : { fullName: text('FN') }),
    jobtitle: text('TITLE'),
    dateofbirth: text('BDAY'),
    gender: parts('GENDER')[0] ?? text('X-GENDER'),
    webpage: text('URL'),
  };
  for (const one of allOf(properties, 'EMAIL'))
    found.emails.push({ ...labelled(one), value: textOf(one).replace(/^mailto:/i, '') });
  for (const one of allOf(properties, 'TEL')) {
    const [kind, value] = [phoneKind(one), textOf(one).replace(/^tel:/i, '')];
    if (kind) found.phones.push({ ...labelled(one), kind, value });
    else found.leftOut.push('Fax or pager number');
  }
  const addresses = allOf(properties, 'ADR');
  for (const one of addresses) {
    const [box, extended, streetaddress, locality, stateorprovince, postalcode, country] =
      partsOf(one);
    // "Home" is what a vCard calls an only address that nobody has labelled.
    const unlabelled = addresses.length === 1 && !one.label && one.types.includes('home');
    found.addresses.push({
      ...(unlabelled ? { label: '' } : labelled(one)),
      ...{ streetaddress, streetaddress2: [extended, box].join('\n') },
      ...{ locality, stateorprovince, postalcode, country },
    });
  }
  const named = (name: string): Found['fields'] =>
    allOf(properties, name)
      .map(partsOf)
      .map(([label = '', value = '']) => ({ label, value }));
  found.memberships = named('X-CARDCASE-MEMBERSHIP');
  found.fields = [
    { label: NICKNAME, value: text('NICKNAME') },
    { label: NAME_SUFFIX, value: suffix },
    { label: DEPARTMENT, value: units.filter(Boolean).join(', ') },
    ...named('X-CARDCASE-FIELD'),
  ];
  for (const { raw } of allOf(properties, 'PHOTO')) addPhoto(found, raw.replaceAll('\\', ''));

  for (const [name, words] of Object.entries(ONCE))
    if (allOf(properties, name).length > 1) found.leftOut.push(words);
  const unread = properties.filter((one) => !READ.test(one.name) && !(one.name in ONCE));
  for (const words of unread.filter(hasValue).map(({ name }) => leftOutName(name)))
    if (words) found.leftOut.push(words);
  if (addresses.length === 0 && firstOf(properties, 'LABEL'))
    found.leftOut.push('Address that is not split into parts');
  return found;
}

export function isGroup(properties: Property[]): boolean {
  return properties.some(
    ({ name, raw }) => /^(X-ADDRESSBOOKSERVER-)?KIND$/.test(name) && /^\s*group/i.test(raw),
  );
}

export function readVcards(
  file: Uint8Array,
  codePage: string = DEFAULT_CODE_PAGE,
  dateOrder?: DateOrder,
): ContactFile {
  const cards = parseVcards(file);
  if (cards.length === 0) {
    throw new CardcaseError('bad-file', 'This file has no contact: there is no BEGIN:VCARD line.');
  }
  checkContactCount(cards.length);
  let assumed: string | undefined;
  const people = cards
    .filter((properties) => !isGroup(properties))
    .map((properties) => findInVcard(properties, () => (assumed = codePage)));
  const order = dateOrderOf(people.map(({ dateofbirth = '' }) => dateofbirth)) ?? dateOrder;
  const contacts = people.map((found) => toContact(found, order));
  const groups = cards.length - contacts.length;
  return { contacts, leftOut: groups > 0 ? [count(groups, 'group')] : [], codePage: assumed };
}
