/** Merges a card file or a backup into what is here. Nothing that is here is deleted. */
import type { Entry } from '../cards/entry.ts';
import { CardcaseError } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import type { Restoring, StoredChanges } from '../platform/stored.ts';
import type { Alongside } from '../platform/vault.ts';
import { mergeCards, type CardChange } from './cards.ts';
import type { Contents } from './contents.ts';
import { backedUpCards, stagedBackedUp } from './reminder.ts';
import { eachCollection, type Stores } from './stores.ts';

/** Every change that a file makes. The preview and the report are both made from it. */
export interface RestoreChanges
  extends Pick<Contents, 'createdAt' | 'fingerprint' | 'leftOut'>, Partial<StoredChanges> {
  cards: CardChange[];
}

/** What the user saw and chose. */
export interface RestoreReview {
  fingerprint: string;
  /**
   * Whether to turn each app on, by its place in the file. Absent for the file's own switch.
   * Also whether to take the file's version of a contested card.
   */
  switches: Record<string, boolean>;
}

/** All that a restore does, with the writes for everything but the cards. */
async function plan(
  stores: Stores,
  contents: Contents,
  { job, switches }: Omit<Restoring, 'cardName'>,
): Promise<{ changes: RestoreChanges; writes: Alongside[] }> {
  const { createdAt, fingerprint, leftOut } = contents;
  const own = await everyEntry(stores);
  const cards = mergeCards(own, contents, stores.now(), switches);
  const known = [...cards.map(({ entry }) => entry), ...own];
  const cardName: Restoring['cardName'] = (id) => known.find((entry) => entry.id === id)?.card.name;
  const changes = { createdAt, fingerprint, leftOut, cards: cards.map(({ change }) => change) };
  const writes: Alongside[] = [];
  for (const [name, saved] of contents.saved) {
    const planned = await saved.plan({ job, switches, cardName });
    Object.assign(changes, { [name]: planned.changes });
    writes.push(...planned.writes);
  }
  return { changes, writes };
}

/** Deleted cards too, which a file can bring back. */
async function everyEntry({ registry }: Stores): Promise<Entry[]> {
  return [...(await registry.list()).entries, ...(await registry.removed())];
}

/** Only on an empty profile does a backup stand for the user's last one. */
async function reminderWrites(stores: Stores, contents: Contents): Promise<Alongside[]> {
  const { entries } = await stores.registry.list();
  if (contents.kind === 'card' || entries.length > 0)
    return [stagedBackedUp(stores, await backedUpCards(stores, entries))];
  return [
    stagedBackedUp(
      stores,
      contents.entries.map(({ id }) => id),
    ),
    stores.settings.write('backedUpAt', Math.min(contents.createdAt, stores.now())),
  ];
}

export async function previewRestore(stores: Stores, contents: Contents): Promise<RestoreChanges> {
  return (await plan(stores, contents, { switches: {} })).changes;
}

/** One transaction: afterwards there is the old state or the new. */
export async function restore(
  stores: Stores,
  contents: Contents,
  review: RestoreReview | undefined,
  job: Job,
): Promise<RestoreChanges> {
  const reason = [...contents.saved.values()].find((one) => one.needsReview)?.needsReview;
  if (!review && reason) throw new CardcaseError('not-allowed', reason);
  if (review && review.fingerprint !== contents.fingerprint)
    throw new CardcaseError('conflict', 'The file has changed since its preview. Choose it again.');
  const { changes, writes } = await plan(stores, contents, {
    job,
    switches: review?.switches ?? {},
  });
  writes.push(...(await reminderWrites(stores, contents)));
  // An older backup does not say, but only cards with a passphrase have a lock time.
  if (contents.hadPassphrase ?? changes.idleMinutes !== undefined)
    writes.push(
      stores.settings.write('offerPassphrase', !(await stores.vault.status()).hasPassphrase),
    );
  job.signal.throwIfAborted();
  let write = (): Promise<unknown> =>
    stores.registry.update(
      (own) => mergeCards(own, contents, stores.now(), review?.switches).map(({ entry }) => entry),
      writes,
    );
  for (const [, { around }] of eachCollection(stores)) {
    const inner = write;
    if (around) write = () => around(inner);
  }
  await write();
  return changes;
}
