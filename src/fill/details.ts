/** What form fill knows about a person. */

export const DETAIL_KEYS = [
  'title',
  'givenName',
  'middleName',
  'surname',
  'company',
  'jobTitle',
  'email',
  'phone',
  'mobilePhone',
  'homePhone',
  'workPhone',
  'street',
  'street2',
  'city',
  'state',
  'postalCode',
  'country',
  'birthDate',
  'gender',
  'website',
] as const;

export type DetailKey = (typeof DETAIL_KEYS)[number];

/** Never written. It says how to read a phone number or a state's code. */
export const HOME_COUNTRY = 'homeCountry';

/**
 * Any key but a `DetailKey` is the name of a field of the user's own, such as "Tax number".
 * `birthDate` is YYYY-MM-DD. `gender` is a word or letter for it, or ISO 5218's 1 or 2. `country`
 * and `state` are names or codes. `street` may hold several lines.
 */
export type Details = Readonly<Partial<Record<string, string>>>;

export function isDetailKey(key: string): key is DetailKey | typeof HOME_COUNTRY {
  return key === HOME_COUNTRY || DETAIL_KEYS.some((one) => one === key);
}
