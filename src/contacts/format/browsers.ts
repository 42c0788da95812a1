/** The addresses that Chrome (through Google Takeout) and Firefox keep for filling forms. */
import type { Found } from '../../core/contact.ts';
import { findingsOf, itemsOf, piecesOf, type Item } from './items.ts';
import { gather, leftOut, type Findings, type Meanings } from './pieces.ts';

/** A browser has one phone number, the one for forms, and does not say of which kind it is. */
const CHROME: Meanings = {
  name_honorific: 'title',
  name_full: 'fullName',
  name_first: 'givenname',
  name_middle: 'middlename',
  name_last: 'surname',
  email_address: 'email',
  phone_home_whole_number: 'mobile',
  company_name: 'company',
  address_street_address: 'streetaddress',
  address_dependent_locality: 'streetaddress2',
  address_city: 'locality',
  address_state: 'stateorprovince',
  address_zip: 'postalcode',
  address_country: 'country',
  address_sorting_code: leftOut('Sorting code'),
  birthdate_year: 'birthYear',
  birthdate_month: 'birthMonth',
  birthdate_day: 'dateofbirth',
};

/** For a profile without the street as a whole. */
const CHROME_LINES: Meanings = { address_line1: 'streetaddress', address_line2: 'streetaddress2' };

const FIREFOX: Meanings = {
  name: 'fullName',
  'given-name': 'givenname',
  'additional-name': 'middlename',
  'family-name': 'surname',
  organization: 'company',
  'street-address': 'streetaddress',
  'address-level3': 'streetaddress2',
  'address-level2': 'locality',
  'address-level1': 'stateorprovince',
  'postal-code': 'postalcode',
  country: 'country',
  tel: 'mobile',
  email: 'email',
};

const FIREFOX_LINES: Meanings = {
  'address-line1': 'streetaddress',
  'address-line2': 'streetaddress2',
  'address-line3': 'streetaddress2',
};

function personIn(profile: Item, meanings: Meanings, lines: Meanings): Found {
  const pieces = piecesOf(profile, meanings);
  const hasStreet = pieces.some(({ part, text }) => part === 'streetaddress' && text);
  return gather(hasStreet ? pieces : [...piecesOf(profile, lines), ...pieces]);
}

/** The profiles of an account are named like those of a device, without the `home`. */
function withoutHome(profile: Item): Item {
  const members = Object.entries(profile).map(([name, value]): [string, unknown] => [
    name.replace(/^address_home_/, 'address_'),
    value,
  ]);
  return Object.fromEntries(members);
}

const each = (list: unknown, noun: string): string[] => itemsOf(list).map(() => noun);

export function readChrome(file: Item): Findings {
  const profiles = [file['Autofill Profile'], file['Contact Info']].flatMap(itemsOf);
  return findingsOf([
    ...profiles.map((profile) => personIn(withoutHome(profile), CHROME, CHROME_LINES)),
    ...each(file.Autofill, 'remembered form value'),
    ...each(file['Autofill Wallet'], 'payment card'),
  ]);
}

export function readFirefox(file: Item): Findings {
  // Firefox keeps a stub of what has been deleted, for syncing.
  const present = (list: unknown): Item[] => itemsOf(list).filter(({ deleted }) => !deleted);
  return findingsOf([
    ...present(file.addresses).map((address) => personIn(address, FIREFOX, FIREFOX_LINES)),
    ...each(present(file.creditCards), 'payment card'),
  ]);
}
