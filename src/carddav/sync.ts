/** Keeps a URI card's copy in step with its server. A fetch that fails leaves the last copy, and says why. */
import { base64url } from 'jose';
import type { Subject } from '../cards/card.ts';
import { newEntry } from '../cards/entry.ts';
import type { Environment } from '../cards/provider.ts';
import type { Registry } from '../cards/registry.ts';
import { randomBytes } from '../core/bytes.ts';
import { SELF_ISSUER } from '../core/claims.ts';
import { nthCardColor } from '../core/colors.ts';
import { davClient, type Login } from '../core/dav/client.ts';
import { CardcaseError } from '../core/errors.ts';
import { unattended, type Job } from '../core/job.ts';
import { limits } from '../core/limits.ts';
import { onOriginOf } from '../core/urls.ts';
import { excerpt } from '../core/words.ts';
import type { SealedCollection } from '../platform/vault.ts';
import { readBook } from './book.ts';
import { SUBJECTS, type SubjectCopies, type UriCard } from './card.ts';
import { readFile, type Copy, type Read } from './fetch.ts';
import type { Context } from './format/discover.ts';
import { claimsOf } from './provider.ts';
import { isSameAddress, isSameMember, mayBeRespelled, withSpellings } from './spelling.ts';

export interface UriStores extends Environment {
  registry: Registry;
}

/** For a fetch that someone is waiting for in the selector. */
const QUICK_SECONDS = 5;
const { compare } = new Intl.Collator();

export async function uriCard(registry: Registry, id: string): Promise<UriCard> {
  const { card } = await registry.get(id);
  if (card.kind === 'uri') return card;
  throw new CardcaseError('bad-request', 'This card is not kept on a server.');
}

function copiesIn(registry: Registry): SealedCollection<SubjectCopies> {
  return registry.annex(SUBJECTS);
}

async function copiesOf(registry: Registry, id: string): Promise<Copy[]> {
  return (await copiesIn(registry).get(id))?.subjects ?? [];
}

function peopleIn(copies: Copy[]): Copy[] {
  return copies.filter(({ kind }) => kind !== 'group');
}

export async function subjectsOf(registry: Registry, id: string): Promise<Copy[]> {
  return peopleIn(await copiesOf(registry, id));
}

export function bare({ uri, name, claims }: Subject): Subject {
  return { uri, name, claims };
}

/** `known` are the copies from before this read. */
function withRead(
  old: UriCard,
  known: Subject[],
  { subjects: copies, ...read }: Read,
  now: number,
): UriCard {
  const card = withSpellings(old, [...known, ...copies]);
  const subjects = read.shape === 'contact' ? copies : peopleIn(copies);
  const subject = subjects.find(
    ({ uri }) => read.shape === 'contact' || isSameMember(uri, card.subject?.uri),
  );
  const supported = new Set(
    subjects.flatMap((one) => Object.keys(claimsOf({ ...card, ...read }, one))),
  );
  return {
    ...{ ...card, ...read, subject: subject && bare(subject), supported: [...supported] },
    ...{ subjectCount: subjects.length, fetchedAt: now, problem: undefined, hold: undefined },
  };
}

/** It is no edit of the user's, so it does not call for a new backup. */
export function changeCard(
  registry: Registry,
  id: string,
  change: (card: UriCard) => UriCard,
  subjects?: Read['subjects'],
): Promise<void> {
  const sorted = subjects?.toSorted((a, b) => compare(a.name, b.name));
  return registry.update(
    (entries) =>
      entries.flatMap((entry) =>
        entry.id === id && entry.card.kind === 'uri' ? { ...entry, card: change(entry.card) } : [],
      ),
    sorted && [copiesIn(registry).staged({ id, subjects: sorted })],
  );
}

async function read(
  { fetch, registry }: UriStores,
  card: UriCard,
  job: Job,
  seconds?: number,
): Promise<Read> {
  const client = davClient(fetch, card.uri, card.login, { job, seconds });
  return card.shape === 'book'
    ? readBook(client, card.uri, await copiesOf(registry, card.id), job)
    : readFile(client, card.uri, card.fetchedAt > 0 ? card.shape : undefined);
}

/** An address that has a card already gives that card, with this sign-in. Nothing is stored on a failure. */
export async function addUriCard(
  stores: UriStores,
  context: Context,
  login: Login | undefined,
  job: Job,
): Promise<string> {
  const { registry, now } = stores;
  const { entries } = await registry.list();
  const old = entries.find(
    ({ card }) => card.kind === 'uri' && isSameAddress(card.uri, context.url),
  );
  const blank: UriCard = {
    ...{
      id: `urn:uuid:${crypto.randomUUID()}`,
      kind: 'uri',
      name: '',
      color: nthCardColor(entries.length),
    },
    ...{ issuer: SELF_ISSUER, issuerName: new URL(context.url).host, issuedAt: now() },
    ...{ uri: context.url, shape: context.isBook ? 'book' : 'contact', writable: false },
    ...{
      masterKey: base64url.encode(randomBytes(32)),
      subjectCount: 0,
      supported: [],
      skipped: 0,
      fetchedAt: 0,
    },
  };
  const start = { ...(old?.card.kind === 'uri' ? old.card : blank), login };
  // Elsewhere than in a book, the card's own address is part of its subjects' identity.
  if (start.shape === 'book') start.uri = context.url;
  const fetched = await read(stores, start, job);
  const card = withRead(start, await copiesOf(registry, start.id), fetched, now());
  card.name ||= excerpt(context.name || (card.subject?.name ?? 'Contacts'), limits.nameChars);
  job.signal.throwIfAborted();
  const subjects = fetched.subjects.toSorted((a, b) => compare(a.name, b.name));
  await registry.update(
    (all) => [
      {
        ...(all.find(({ id }) => id === card.id) ?? newEntry(registry.providers, card, 0)),
        card,
        editedAt: now(),
      },
    ],
    [copiesIn(registry).staged({ id: card.id, subjects })],
  );
  return card.id;
}

function withProblem(card: UriCard, error: unknown): UriCard {
  if (!(error instanceof CardcaseError)) throw error;
  const deleted = error.code === 'not-found';
  return { ...card, problem: error.message, hold: deleted ? 'deleted' : card.hold };
}

export async function refreshUriCard(
  stores: UriStores,
  id: string,
  job: Job,
  seconds?: number,
): Promise<void> {
  const { registry, now } = stores;
  const known = await copiesOf(registry, id);
  await read(stores, await uriCard(registry, id), job, seconds).then(
    (fetched) =>
      changeCard(registry, id, (card) => withRead(card, known, fetched, now()), fetched.subjects),
    (error: unknown) => changeCard(registry, id, (card) => withProblem(card, error)),
  );
}

/** Stores a contact as its server has just given it, or with none notes that it is gone. */
export async function keepSubject(
  { registry, now }: UriStores,
  id: string,
  uri: string,
  fresh: Read['subjects'],
): Promise<void> {
  const known = await copiesOf(registry, id);
  const subjects = [
    ...known.filter((one) => !isSameMember(one.uri, uri)),
    ...fresh.map((one) => ({ ...one, uri })),
  ];
  const change = (card: UriCard): UriCard => {
    const changed = withRead(
      card,
      known,
      { shape: card.shape, writable: card.writable, skipped: card.skipped, subjects },
      now(),
    );
    // An address book is as old as its last whole fetch.
    if (card.shape === 'book') changed.fetchedAt = card.fetchedAt;
    const gone = fresh.length === 0 && isSameMember(uri, card.subject?.uri);
    return gone
      ? {
          ...changed,
          problem: `${card.subject?.name ?? ''} has been deleted from the address book.`,
        }
      : changed;
  };
  await changeCard(registry, id, change, subjects);
}

/** Fetches only the values that a site would get, and does not wait long. */
export async function freshen(stores: UriStores, id: string): Promise<void> {
  const { registry, fetch } = stores;
  const { shape, subject, uri, login } = await uriCard(registry, id);
  if (shape !== 'book') return refreshUriCard(stores, id, unattended, QUICK_SECONDS);
  // A restored card comes without its copies.
  if (!(await copiesIn(registry).get(id))) return refreshUriCard(stores, id, unattended);
  if (!subject) return;
  await readFile(
    davClient(fetch, uri, login, { seconds: QUICK_SECONDS }),
    onOriginOf(uri, subject.uri),
    'contact',
  ).then(
    ({ subjects }) => keepSubject(stores, id, subject.uri, subjects),
    async (error: unknown) => {
      if (!(error instanceof CardcaseError && error.code === 'not-found'))
        return changeCard(registry, id, (card) => withProblem(card, error));
      if (!mayBeRespelled(subject.uri)) return keepSubject(stores, id, subject.uri, []);
      // The server may now know the contact by another spelling, which only its listing tells.
      await refreshUriCard(stores, id, unattended, QUICK_SECONDS);
      const picked = (await uriCard(registry, id)).subject;
      if (picked && picked.uri !== subject.uri) return;
      await changeCard(registry, id, (card) => ({ ...card, subject }));
      return keepSubject(stores, id, subject.uri, []);
    },
  );
}
