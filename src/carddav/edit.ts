/** Writes to a contact that others may be changing too. */
import { CardcaseError } from '../core/errors.ts';
import { davClient } from '../core/dav/client.ts';
import { pause, unattended } from '../core/job.ts';
import { onOriginOf } from '../core/urls.ts';
import { getVcard, isWeak, putVcard } from './format/contacts.ts';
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

const TRIES = 4;
/** Apache's tag is weak for a second after a write. */
const WEAK_SECONDS = 1.1;

/** `tags` are those that the contact had at each try. */
function unsaved(host: string, tags: string[]): CardcaseError {
  if (new Set(tags).size > 1)
    return new CardcaseError('conflict', 'The contact keeps changing on the server. Try again.');
  const fault = tags.some(isWeak)
    ? 'gives only a weak version tag (ETag)'
    : 'refuses its own version tag (ETag)';
  return new CardcaseError(
    'not-allowed',
    `Nothing was saved: ${host} ${fault} for this contact, so saving could overwrite someone else’s change. A proxy that compresses replies is a common cause.`,
  );
}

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

  const tags: string[] = [];
  while (tags.length < TRIES) {
    if (isWeak(tags.at(-1) ?? '')) await pause(unattended, WEAK_SECONDS);
    const current = await getVcard(client, onOriginOf(card.uri, edit.subject));
    tags.push(current.etag);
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
    let { bytes } = current;
    if (changes.length > 0) {
      bytes = editVcard(bytes, Object.fromEntries(changes), stores.now());
      if (isWeak(current.etag) || !(await putVcard(client, { ...current, bytes }))) continue;
    }
    // With no tag, so that the next refresh fetches it as the server has stored it.
    const saved = subjectIn({ ...current, bytes, etag: '' });
    await keepSubject(stores, id, edit.subject, saved ? [saved] : []);
    return {};
  }
  throw unsaved(client.host, tags);
}
