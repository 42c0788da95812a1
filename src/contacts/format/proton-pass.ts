/** The identities of a Proton Pass export. Of any other item only the type is looked at. */
import type { Found } from '../../core/contact.ts';
import { checkDepth } from '../../core/json.ts';
import { findTable } from './csv.ts';
import { findingsOf, identity, itemOf, itemsOf, piecesOf, textOf, type Item } from './items.ts';
import { hiddenField, ownField } from './own-field.ts';
import {
  chatName,
  leftOut,
  notes,
  work,
  type Findings,
  type Meanings,
  type Piece,
} from './pieces.ts';

const IDENTITY: Meanings = {
  fullName: 'fullName',
  firstName: 'givenname',
  middleName: 'middlename',
  lastName: 'surname',
  birthdate: 'dateofbirth',
  gender: 'gender',
  email: 'email',
  workEmail: work('email'),
  phoneNumber: 'mobile',
  secondPhoneNumber: 'phone',
  workPhoneNumber: work('phone'),
  streetAddress: 'streetaddress',
  floor: 'streetaddress2',
  city: 'locality',
  stateOrProvince: 'stateorprovince',
  county: { part: 'field', label: 'County' },
  zipOrPostalCode: 'postalcode',
  countryOrRegion: 'country',
  company: 'company',
  organization: 'company',
  jobTitle: 'jobtitle',
  website: 'webpage',
  personalWebsite: 'webpage',
  socialSecurityNumber: leftOut('Social security number'),
  passportNumber: leftOut('Passport number'),
  licenseNumber: leftOut('Licence number'),
  ...Object.fromEntries(
    ['xHandle', 'linkedin', 'reddit', 'facebook', 'yahoo', 'instagram'].map((one) => [
      one,
      chatName,
    ]),
  ),
};

const EXTRAS = ['Personal', 'Address', 'Contact', 'Work'].map((part) => `extra${part}Details`);

const TYPES = new Map([
  ['login', 'login'],
  ['note', 'note'],
  ['creditCard', 'payment card'],
  ['sshKey', 'key'],
]);

const IN_TRASH = 2;

function fieldOf({ type, fieldName, data }: Item): Piece {
  const { content, totpUri, timestamp } = itemOf(data);
  const text = textOf(content ?? totpUri ?? timestamp);
  const isPlain = type === 'text' || type === 'timestamp';
  return isPlain ? ownField(textOf(fieldName), text) : { ...hiddenField, text };
}

function read({ type, metadata, content, extraFields }: Item): Found | string {
  if (type !== 'identity') return TYPES.get(textOf(type)) ?? 'other item';
  const [about, values] = [itemOf(metadata), itemOf(content)];
  const lists = [
    ...EXTRAS.map((name) => values[name]),
    ...itemsOf(values.extraSections).map(({ sectionFields }) => sectionFields),
    extraFields,
  ];
  return identity(about.name, [
    ...piecesOf(values, IDENTITY),
    ...lists.flatMap(itemsOf).map(fieldOf),
    ...piecesOf(about, { note: notes }),
  ]);
}

export function readProtonPass(file: Item): Findings {
  const items = Object.values(file.vaults ?? {}).flatMap((vault) => itemsOf(itemOf(vault).items));
  return findingsOf(
    items.map(({ state, data }) => (state === IN_TRASH ? 'deleted item' : read(itemOf(data)))),
  );
}

function rowOf(type: string, name: string, note: string): Found | string {
  if (type !== 'identity') return read({ type });
  try {
    checkDepth(note);
    const content = itemOf(JSON.parse(note));
    return read({ type, content, metadata: { name, note: content.note } });
  } catch {
    // The parser's message would quote the cell.
    return 'damaged item';
  }
}

/** In the CSV export an identity is JSON, in the column for notes. Nothing for another table. */
export function readProtonTable(text: string): Findings | undefined {
  const names = ['type', 'name', 'note', 'password'];
  const table = findTable(text, (cells) => names.every((name) => cells.includes(name)));
  if (!table) return undefined;
  const [type = 0, name = 0, note = 0] = names.map((one) => table.header.indexOf(one));
  return findingsOf(
    table.rows.map((cells) => rowOf(cells[type] ?? '', cells[name] ?? '', cells[note] ?? '')),
  );
}
