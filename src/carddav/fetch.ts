/** Reads a URI card's subjects from its server. */
import { toContact, type Contact } from '../core/contact.ts';
import type { DavClient } from '../core/dav/client.ts';
import type { Job } from '../core/job.ts';
import { checkCount, limits } from '../core/limits.ts';
import { parseVcards, type Property } from '../core/vcard/properties.ts';
import { findInVcard } from '../core/vcard/read.ts';
import type { SubjectCopies, UriCard } from './card.ts';
import { getMany, getVcard, listBook, type Fetched } from './format/contacts.ts';
import { plainAddress } from './spelling.ts';
import { subjectName } from './subject-name.ts';

type Copy = SubjectCopies['subjects'][number];

export interface Read extends Pick<UriCard, 'shape' | 'writable' | 'skipped'> {
  subjects: Copy[];
}

const BATCH = 100;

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
  return { uri, etag, name, claims };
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

function readable(fetched: Fetched): Copy | undefined {
  try {
    return subjectIn(fetched);
  } catch {
    // One damaged contact must not cost the others. It is counted as skipped.
    return undefined;
  }
}

/** Only the contacts that have changed since `known` are fetched. */
export async function readBook(
  client: DavClient,
  url: string,
  known: Copy[],
  job: Job,
): Promise<Read> {
  job.report('downloading', 0);
  const { listed, writable } = await listBook(client, url);
  const old = new Map(known.map((copy) => [plainAddress(copy.uri), copy]));
  const isCurrent = ({ url: uri, etag }: (typeof listed)[number]): boolean =>
    etag !== '' && old.get(plainAddress(uri))?.etag === etag;
  const subjects = listed.filter(isCurrent).flatMap(({ url: uri }) => {
    const copy = old.get(plainAddress(uri));
    return copy ? { ...copy, uri } : [];
  });
  const wanted = listed.filter((one) => !isCurrent(one)).map((one) => one.url);
  for (let start = 0; start < wanted.length; start += BATCH) {
    job.report('downloading', start / wanted.length);
    const batch = await getMany(client, url, wanted.slice(start, start + BATCH));
    subjects.push(...batch.flatMap((one) => readable(one) ?? []));
  }
  return {
    shape: 'book',
    subjects,
    writable,
    skipped: Math.max(0, listed.length - subjects.length),
  };
}
