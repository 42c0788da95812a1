/** Writes to a contact that others may be changing too. */
import { CardcaseError } from '../core/errors.ts';
import { davClient } from '../core/dav/client.ts';
import { getVcard, putVcard } from './format/contacts.ts';
import { editVcard } from '../core/vcard/edit.ts';
import { checkDraft } from '../cards/draft.ts';
import { subjectIn } from './fetch.ts';
import { keepSubject, uriCard, type UriStores } from './sync.ts';

type Values = Record<string, string>;

export interface ContactEdit {
  subject: string;
  /** The values that the user started from. */
  base: Values;
  /** An empty value is one that is removed. */
  values: Values;
}

const TRIES = 3;

/** Gives the server's value of each claim that both sides have changed. If there is one, nothing is written. */
export async function editContact(
  stores: UriStores,
  id: string,
  edit: ContactEdit,
): Promise<Values> {
  const card = await uriCard(stores.registry, id);
  const client = davClient(stores.fetch, card.uri, card.login);
  const { claims } = checkDraft({ ...card, claims: edit.values });
  const mine = Object.keys(edit.values)
    .map((uri) => [uri, (claims[uri] ?? '') as string] as const)
    .filter(([uri, value]) => value !== (edit.base[uri] ?? ''));

  for (let tries = 0; tries < TRIES; tries++) {
    const current = await getVcard(client, edit.subject);
    const theirs = subjectIn(current)?.claims ?? {};
    const changes = mine.filter(([uri, value]) => value !== (theirs[uri] ?? ''));
    const conflicts = changes.filter(([uri]) => (theirs[uri] ?? '') !== (edit.base[uri] ?? ''));
    if (conflicts.length > 0)
      return Object.fromEntries(conflicts.map(([uri]) => [uri, theirs[uri] ?? '']));
    if (!card.writable || !current.etag)
      throw new CardcaseError(
        'not-allowed',
        `${client.host} does not let you change this contact.`,
      );
    const bytes = editVcard(current.bytes, Object.fromEntries(changes));
    if (changes.length > 0 && !(await putVcard(client, { ...current, bytes }))) continue;
    // With no tag, so that the next refresh fetches it as the server has stored it.
    const saved = subjectIn({ ...current, bytes, etag: '' });
    await keepSubject(stores, id, edit.subject, saved ? [saved] : []);
    return {};
  }
  throw new CardcaseError('conflict', 'The contact keeps changing on the server. Try again.');
}
