/** Reads a URI card's subjects from its server. */
import { toContact, type Contact } from '../core/contact.ts';
import type { DavClient } from '../core/dav/client.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { parseVcards, type Property } from '../core/vcard/properties.ts';
import { findInVcard, isGroup } from '../core/vcard/read.ts';
import type { SubjectCopies, UriCard } from './card.ts';
import { getVcard, type Fetched } from './format/contacts.ts';
import { subjectName } from './subject-name.ts';

export type Copy = SubjectCopies['subjects'][number];

export interface Read extends Pick<
  UriCard,
  'shape' | 'writable' | 'skipped' | 'unreadable' | 'incomplete'
> {
  subjects: Copy[];
}

/** The street is all of an address's lines, since that is what sites get and what an edit replaces. */
function contactOf(properties: Property[]): Contact {
  const found = findInVcard(properties.filter(({ name }) => name !== 'PHOTO'));
  const addresses = found.addresses.map(({ streetaddress = '', streetaddress2 = '', ...rest }) => ({
    ...rest,
    streetaddress: `${streetaddress}\n${streetaddress2}`.split('\n').filter(Boolean).join(', '),
  }));
  return toContact({ ...found, addresses });
}

function copyOf(properties: Property[], uri: string, etag: string): Copy {
  const { name, claims } = contactOf(properties);
  return { uri, etag, name, claims, kind: isGroup(properties) ? 'group' : 'person' };
}

/** Nothing if it holds no whole contact. */
export function subjectIn({ url, etag, bytes }: Fetched): Copy | undefined {
  const [properties] = parseVcards(bytes);
  return properties && copyOf(properties, url, etag);
}

export async function readFile(
  client: DavClient,
  url: string,
  shape?: UriCard['shape'],
): Promise<Read> {
  const { bytes, etag, writable } = await getVcard(client, url);
  const contacts = parseVcards(bytes);
  checkCount('An address book', contacts.length, limits.bookContacts, 'contact');
  if (!shape && contacts.length > 0 && contacts.every(isGroup))
    throw new CardcaseError(
      'bad-file',
      'This address holds a group of contacts, and no person. Give the address of a contact or an address book.',
    );
  // A card keeps its shape, since a subject's address is part of its identity at sites.
  if (shape ? shape === 'contact' : contacts.length === 1) {
    const subjects = contacts.slice(0, 1).map((properties) => copyOf(properties, url, etag));
    return { shape: 'contact', subjects, writable: writable && contacts.length === 1, skipped: 0 };
  }
  const seen = new Map<string, number>();
  const subjects = contacts.map((properties) => {
    const name = subjectName(properties, contactOf);
    const turn = (seen.get(name) ?? 0) + 1;
    seen.set(name, turn);
    return copyOf(properties, `${url}#${encodeURIComponent(name.toWellFormed())}/${turn}`, etag);
  });
  return { shape: 'file', subjects, writable: false, skipped: 0 };
}
