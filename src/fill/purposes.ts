/** What a field can be for, and which details answer it. */
import type { DetailKey } from './details.ts';

const PHONES: DetailKey[] = ['phone'];

/** Each inner list is one part of the value, taken from the first of its details that there is. */
const NEEDS = {
  title: [['title']],
  fullName: [['givenName'], ['surname']],
  givenName: [['givenName']],
  middleName: [['middleName']],
  surname: [['surname']],
  company: [['company']],
  jobTitle: [['jobTitle']],
  email: [['email']],
  phone: [PHONES],
  /** The number without the calling code, which has a field of its own. */
  nationalPhone: [PHONES],
  callingCode: [PHONES],
  areaCode: [PHONES],
  localPhone: [PHONES],
  localPhoneStart: [PHONES],
  localPhoneEnd: [PHONES],
  /** Every line, in a form that has no field for a second one. */
  wholeStreet: [['street'], ['street2']],
  line1: [['street']],
  line2: [['street2', 'street']],
  streetName: [['street']],
  houseNumber: [['street']],
  city: [['city']],
  state: [['state']],
  postalCode: [['postalCode']],
  postalCodeStart: [['postalCode']],
  postalCodeEnd: [['postalCode']],
  country: [['country']],
  birthDate: [['birthDate']],
  birthDay: [['birthDate']],
  birthMonth: [['birthDate']],
  birthYear: [['birthDate']],
  gender: [['gender']],
  website: [['website']],
} satisfies Record<string, DetailKey[][]>;

export type Purpose = keyof typeof NEEDS;

export type PhoneKey = Extract<DetailKey, 'phone' | `${string}Phone`>;

/** What a field was judged to be. */
export interface Judgement {
  /** `secret` is for payment, a password or a one-time code. `unknown` may be one's own field. */
  purpose: Purpose | 'secret' | 'unknown';
  /** The kind of number that a phone field asks for. */
  phone?: PhoneKey;
  /** How many characters the two boxes of a postal code take between them. */
  room?: number;
}

export function needsOf({ purpose, phone }: Judgement): DetailKey[][] {
  if (purpose === 'secret' || purpose === 'unknown') return [];
  return phone ? [[phone]] : NEEDS[purpose];
}
