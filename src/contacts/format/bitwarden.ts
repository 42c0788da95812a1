/** The identities of a Bitwarden export. Of any other item only the type is looked at. */
import type { Found } from '../../core/contact.ts';
import { findingsOf, identity, itemOf, itemsOf, piecesOf, textOf, type Item } from './items.ts';
import { hiddenField, ownField } from './own-field.ts';
import { leftOut, notes, type Findings, type Meanings, type Piece } from './pieces.ts';

const IDENTITY: Meanings = {
  title: 'title',
  firstName: 'givenname',
  middleName: 'middlename',
  lastName: 'surname',
  company: 'company',
  email: 'email',
  phone: 'mobile',
  address1: 'streetaddress',
  address2: 'streetaddress2',
  address3: 'streetaddress2',
  city: 'locality',
  state: 'stateorprovince',
  postalCode: 'postalcode',
  country: 'country',
  username: leftOut('User name'),
  ssn: leftOut('Social security number'),
  passportNumber: leftOut('Passport number'),
  licenseNumber: leftOut('Licence number'),
};

const TYPES = new Map([
  ['1', 'login'],
  ['2', 'note'],
  ['3', 'payment card'],
  ['5', 'key'],
]);

function fieldOf({ type, name, value }: Item): Piece {
  const text = textOf(value);
  if (textOf(type) === '0') return ownField(textOf(name), text);
  return { ...(textOf(type) === '2' ? leftOut('Tick boxes') : hiddenField), text };
}

function read(item: Item): Found | string {
  if (item.deletedDate) return 'deleted item';
  if (textOf(item.type) !== '4') return TYPES.get(textOf(item.type)) ?? 'other item';
  return identity(item.name, [
    ...piecesOf(itemOf(item.identity), IDENTITY),
    ...itemsOf(item.fields).map(fieldOf),
    ...piecesOf(item, { notes }),
  ]);
}

export function readBitwarden(file: Item): Findings {
  return findingsOf(itemsOf(file.items).map(read));
}
