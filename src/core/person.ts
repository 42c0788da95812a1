/** A person's details as plain values, and the claims in which a card keeps them. */
import { claimUri, type Claims } from './claims.ts';
import {
  addressParts,
  detailOf,
  detailUri,
  plainName,
  type AddressPart,
  type Group,
  type NamedKind,
} from './details.ts';

export const PHONE_KINDS = ['mobilephone', 'homephone', 'otherphone'] as const;
export type PhoneKind = (typeof PHONE_KINDS)[number];

export const GROUPS: Group[] = ['emailaddress', ...PHONE_KINDS, 'address'];

export const ADDRESS_PARTS = Object.keys(addressParts) as AddressPart[];

const single = (name: 'title' | 'middlename' | 'company' | 'jobtitle'): string =>
  detailUri({ form: 'single', name });

/** The claim of each detail that a person has only one of. */
export const singleUris = {
  title: single('title'),
  givenname: claimUri('givenname'),
  middlename: single('middlename'),
  surname: claimUri('surname'),
  company: single('company'),
  jobtitle: single('jobtitle'),
  dateofbirth: claimUri('dateofbirth'),
  gender: claimUri('gender'),
  webpage: claimUri('webpage'),
};

export type Single = keyof typeof singleUris;

export const SINGLES = Object.keys(singleUris) as Single[];

export const PREFERRED_PHONE = detailUri({ form: 'single', name: 'preferredphone' });

export interface Labelled {
  /** The user's own word, such as "Work". It may be empty for an email, a phone or an address. */
  label: string;
  value: string;
}

export interface LabelledPhone extends Labelled {
  kind: PhoneKind;
}

export type Address = { label: string } & Partial<Record<AddressPart, string>>;

/** In each of the first three lists, the preferred one comes first. */
export interface Person extends Partial<Record<Single, string>> {
  emails: Labelled[];
  phones: LabelledPhone[];
  addresses: Address[];
  memberships: Labelled[];
  fields: Labelled[];
}

export function nobody(): Person {
  return { emails: [], phones: [], addresses: [], memberships: [], fields: [] };
}

export function valueUri(group: Exclude<Group, 'address'>, place: number): string {
  return place === 1 ? claimUri(group) : detailUri({ form: 'grouped', group, place });
}

export function addressUri(part: AddressPart, place: number): string {
  if (place > 1) return detailUri({ form: 'grouped', group: 'address', place, part });
  return part === 'streetaddress2' ? detailUri({ form: 'single', name: part }) : claimUri(part);
}

export function labelUri(group: Group, place: number): string {
  return detailUri({ form: 'grouped', group, place, part: 'label' });
}

export function namedUri(kind: NamedKind, name: string): string {
  return detailUri({ form: 'named', kind, name });
}

/** The claims of one email, phone or address, without its label. */
export function urisAt(group: Group, place: number): string[] {
  return group === 'address'
    ? ADDRESS_PARTS.map((part) => addressUri(part, place))
    : [valueUri(group, place)];
}

export function textIn(claims: Claims, uri: string): string {
  const value = claims[uri];
  return typeof value === 'string' ? value : '';
}

/** Place 1 and every other that has a claim, even an empty one, in order. */
export function placesIn(claims: Claims, group: Group): number[] {
  const places = Object.keys(claims).flatMap((uri) => {
    const detail = detailOf(uri);
    return detail?.form === 'grouped' && detail.group === group ? detail.place : [];
  });
  return [...new Set([1, ...places])].sort((a, b) => a - b);
}

export function filledPlaces(claims: Claims, group: Group): number[] {
  return placesIn(claims, group).filter((place) =>
    urisAt(group, place).some((uri) => textIn(claims, uri).trim()),
  );
}

/** The kinds of phone, the preferred one first. */
export function phoneOrder(claims: Claims): PhoneKind[] {
  const rank = (kind: PhoneKind): number => (kind === claims[PREFERRED_PHONE] ? 0 : 1);
  return PHONE_KINDS.toSorted((a, b) => rank(a) - rank(b));
}

export function namedIn(claims: Claims, kind: NamedKind): Labelled[] {
  return Object.keys(claims).flatMap((uri) => {
    const [detail, value] = [detailOf(uri), textIn(claims, uri)];
    return detail?.form === 'named' && detail.kind === kind && value
      ? { label: detail.name, value }
      : [];
  });
}

/** Whether the claim only labels or ranks another. */
export function isAboutOthers(uri: string): boolean {
  const detail = detailOf(uri);
  return uri === PREFERRED_PHONE || (detail?.form === 'grouped' && detail.part === 'label');
}

/** The user's label for the email, phone or address that a claim is part of. */
export function labelFor(claims: Claims, uri: string): string {
  const detail = detailOf(uri);
  if (detail?.form === 'grouped') return textIn(claims, labelUri(detail.group, detail.place));
  const group = GROUPS.find((one) => urisAt(one, 1).includes(uri));
  return group ? textIn(claims, labelUri(group, 1)) : '';
}

export function personOf(claims: Claims): Person {
  const text = (uri: string): string => textIn(claims, uri);
  const present = <Key extends string>(keys: Key[], uriOf: (key: Key) => string): object =>
    Object.fromEntries(keys.flatMap((key) => (text(uriOf(key)) ? [[key, text(uriOf(key))]] : [])));
  const values = (group: Exclude<Group, 'address'>): Labelled[] =>
    filledPlaces(claims, group).map((place) => ({
      label: text(labelUri(group, place)),
      value: text(valueUri(group, place)),
    }));
  return {
    ...present(SINGLES, (name) => singleUris[name]),
    emails: values('emailaddress'),
    phones: phoneOrder(claims).flatMap((kind) => values(kind).map((one) => ({ ...one, kind }))),
    addresses: filledPlaces(claims, 'address').map((place) => ({
      label: text(labelUri('address', place)),
      ...present(ADDRESS_PARTS, (part) => addressUri(part, place)),
    })),
    memberships: namedIn(claims, 'membership'),
    fields: namedIn(claims, 'field'),
  };
}

export function claimsOfPerson(person: Person): Record<string, string> {
  const claims: Record<string, string> = {};
  const put = (uri: string, value = ''): void => {
    if (value) claims[uri] = value;
  };
  const putValues = (group: Exclude<Group, 'address'>, list: Labelled[]): void =>
    list
      .filter(({ value }) => value)
      .forEach(({ label, value }, index) => {
        put(valueUri(group, index + 1), value);
        put(labelUri(group, index + 1), plainName(label));
      });
  const putNamed = (kind: NamedKind, list: Labelled[]): void => {
    for (const { label, value } of list.filter((one) => plainName(one.label))) {
      // Two values with one name are both kept. The name gives way to the number if it is long.
      let uri = namedUri(kind, label);
      for (let turn = 2; uri in claims && claims[uri] !== value; turn++)
        uri = namedUri(kind, `${plainName(label).slice(0, 50)} ${turn}`);
      put(uri, value);
    }
  };

  for (const name of SINGLES) put(singleUris[name], person[name]);
  putValues('emailaddress', person.emails);
  const phones = person.phones.filter(({ value }) => value);
  for (const kind of PHONE_KINDS)
    putValues(
      kind,
      phones.filter((phone) => phone.kind === kind),
    );
  const usual = PHONE_KINDS.find((kind) => claimUri(kind) in claims);
  if (phones[0]?.kind !== usual) put(PREFERRED_PHONE, phones[0]?.kind);
  person.addresses
    .filter((address) => ADDRESS_PARTS.some((part) => address[part]))
    .forEach((address, index) => {
      for (const part of ADDRESS_PARTS) put(addressUri(part, index + 1), address[part]);
      put(labelUri('address', index + 1), plainName(address.label));
    });
  putNamed('membership', person.memberships);
  putNamed('field', person.fields);
  return claims;
}
