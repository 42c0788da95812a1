/** The identities of a 1Password export (1PUX). Of any other item only the category is looked at. */
import type { Found } from '../../core/contact.ts';
import { findingsOf, identity, itemOf, itemsOf, piecesOf, textOf, type Item } from './items.ts';
import { hiddenField, ownField } from './own-field.ts';
import {
  chatName,
  department,
  home,
  leftOut,
  meaningIn,
  notes,
  work,
  type Findings,
  type Meanings,
  type Piece,
} from './pieces.ts';

/** By a field's id, since its title is translated. */
const IDENTITY: Meanings = {
  firstname: 'givenname',
  initial: 'middlename',
  lastname: 'surname',
  sex: 'gender',
  gender: 'gender',
  birthdate: 'dateofbirth',
  company: 'company',
  department,
  jobtitle: 'jobtitle',
  occupation: { part: 'field', label: 'Occupation' },
  defphone: { part: 'phone', rank: 1 },
  homephone: home('phone'),
  cellphone: 'mobile',
  busphone: work('phone'),
  email: { part: 'email', rank: 1 },
  website: 'webpage',
  username: leftOut('User name'),
  reminderq: hiddenField,
  remindera: hiddenField,
  forumsig: leftOut('Forum signature'),
  ...Object.fromEntries(['icq', 'skype', 'aim', 'yahoo', 'msn'].map((id) => [id, chatName])),
};

const ADDRESS: Meanings = {
  street: 'streetaddress',
  city: 'locality',
  state: 'stateorprovince',
  zip: 'postalcode',
  country: 'country',
};

const CATEGORIES = new Map([
  ['001', 'login'],
  ['002', 'payment card'],
  ['003', 'note'],
  ['005', 'password'],
  ['114', 'key'],
]);

/** A day is stored as a moment: just after noon in UTC, or in old items the local midnight. */
function dayOf(seconds: unknown): string {
  const time = new Date(typeof seconds === 'number' ? (seconds + 11 * 3600) * 1000 : NaN);
  return Number.isNaN(time.getTime()) ? '' : time.toISOString().slice(0, 10);
}

function fieldPieces(field: Item, index: number): Piece[] {
  const [id, title, value] = [textOf(field.id), textOf(field.title), itemOf(field.value)];
  if (value.address) {
    const address = itemOf(value.address);
    const country = textOf(address.country).replace(/^[a-z]{2}$/, (code) => code.toUpperCase());
    const own = id === 'address' ? { rank: 1 } : { label: title };
    const pieces = piecesOf({ ...address, country }, ADDRESS);
    // The country is filled in before the user has typed anything.
    if (!pieces.some(({ part, text }) => text && part !== 'country')) return [];
    return pieces.map((piece) => ({ ...piece, ...own, address: `${index}` }));
  }
  const email = textOf(itemOf(value.email).email_address ?? value.email);
  const text =
    email ||
    dayOf(value.date) ||
    textOf(value.string ?? value.phone ?? value.url ?? value.menu ?? value.gender);
  // Any other type of value, such as a concealed one, is taken for a secret.
  if (!text) return [{ ...hiddenField, text: Object.values(value).map(textOf).join('') }];
  const meaning = meaningIn(IDENTITY, id);
  if (meaning) return [{ ...meaning, text }];
  if (email || value.phone) return [{ part: email ? 'email' : 'phone', label: title, text }];
  return [field.guarded ? { ...hiddenField, text } : ownField(title, text)];
}

/** The default phone is often one of the others again, or else the only one. */
function withDefaultPhone(pieces: Piece[]): Piece[] {
  const phones = pieces.filter(({ part, text }) => text && /^(phone|mobile)$/.test(part));
  const usual = phones.find(({ rank }) => rank === 1);
  if (!usual) return pieces;
  const twin = phones.find((one) => one !== usual && one.text === usual.text);
  const part = phones.some((one) => one.part === 'mobile') ? 'phone' : 'mobile';
  const preferred: Piece = twin ? { ...twin, rank: 1 } : { ...usual, part };
  return [preferred, ...pieces.filter((one) => one !== usual && one !== twin)];
}

function read(wrapped: Item): Found | string {
  // Early exports wrap each item.
  const item = itemOf(wrapped.item ?? wrapped);
  if (item.trashed || item.state === 'trashed') return 'deleted item';
  if (item.state === 'archived') return 'archived item';
  if (item.categoryUuid !== '004') return CATEGORIES.get(textOf(item.categoryUuid)) ?? 'other item';
  const details = itemOf(item.details);
  const fields = itemsOf(details.sections).flatMap((section) => itemsOf(section.fields));
  return identity(itemOf(item.overview).title, [
    ...withDefaultPhone(fields.flatMap(fieldPieces)),
    ...piecesOf(details, { notesPlain: notes }),
  ]);
}

export function readOnePassword(file: Item): Findings {
  const vaults = itemsOf(file.accounts).flatMap((account) => itemsOf(account.vaults));
  return findingsOf(vaults.flatMap((vault) => itemsOf(vault.items)).map(read));
}
