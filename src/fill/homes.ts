/** Where a card keeps each detail. */
import { claimUri } from '../core/claims.ts';
import type { AddressPart } from '../core/details.ts';
import { addressUri, singleUris, type PhoneKind, type Single } from '../core/person.ts';
import type { DetailKey } from './details.ts';
import type { PhoneKey } from './purposes.ts';

/** The kind that suits each best. Any number will do where the card has none of that kind. */
export const PHONE_KEYS: Record<PhoneKey, PhoneKind> = {
  phone: 'mobilephone',
  mobilePhone: 'mobilephone',
  homePhone: 'homephone',
  workPhone: 'otherphone',
};

type Home = { part: AddressPart } | { single: Single };
type PlainKey = Exclude<DetailKey, PhoneKey | 'email'>;

const HOMES: Record<PlainKey, Home> = {
  title: { single: 'title' },
  givenName: { single: 'givenname' },
  middleName: { single: 'middlename' },
  surname: { single: 'surname' },
  company: { single: 'company' },
  jobTitle: { single: 'jobtitle' },
  birthDate: { single: 'dateofbirth' },
  gender: { single: 'gender' },
  website: { single: 'webpage' },
  street: { part: 'streetaddress' },
  street2: { part: 'streetaddress2' },
  city: { part: 'locality' },
  state: { part: 'stateorprovince' },
  postalCode: { part: 'postalcode' },
  country: { part: 'country' },
};

export const ADDRESS_KEYS = (Object.keys(HOMES) as PlainKey[]).filter(
  (key) => 'part' in HOMES[key],
);

export function isPhoneKey(key: string): key is PhoneKey {
  return Object.hasOwn(PHONE_KEYS, key);
}

export function homeOf(key: PlainKey): Home {
  return HOMES[key];
}

/** The claim in which a card that has only one such detail keeps it. */
export function uriOf(key: DetailKey): string {
  if (key === 'email') return claimUri('emailaddress');
  if (isPhoneKey(key)) return claimUri(PHONE_KEYS[key]);
  const home = HOMES[key];
  return 'part' in home ? addressUri(home.part, 1) : singleUris[home.single];
}
