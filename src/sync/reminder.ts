import type { Entry } from '../cards/entry.ts';
import type { Alongside, SealedCollection } from '../platform/vault.ts';
import type { Stores } from './stores.ts';

export const SNOOZE_MILLISECONDS = 30 * 24 * 3_600_000;

type ReminderStores = Omit<Stores, 'collections'>;

/** The cards are named, since a card's dates do not say when it came to this profile. */
interface Covered {
  id: 'cards';
  cardIds: string[];
}

function recordIn({ vault }: ReminderStores): SealedCollection<Covered> {
  return vault.collection<Covered>('backed-up');
}

/** The ids of the cards in the last backup. Where only its time is on record, dates must do. */
export async function backedUpCards(stores: ReminderStores, entries: Entry[]): Promise<string[]> {
  const record = await recordIn(stores).get('cards');
  if (record) return record.cardIds;
  const time = await stores.settings.get('backedUpAt');
  if (time === 0 || time > stores.now()) return [];
  return entries
    .filter(({ card, editedAt }) => Math.max(card.issuedAt, editedAt) <= time)
    .map(({ id }) => id);
}

export function stagedBackedUp(stores: ReminderStores, cardIds: string[]): Alongside {
  return recordIn(stores).staged({ id: 'cards', cardIds });
}

export function noteBackup(
  stores: ReminderStores,
  { madeAt, cardIds }: { madeAt: number; cardIds: string[] },
): Promise<void> {
  return recordIn(stores).put(
    [{ id: 'cards', cardIds }],
    [stores.settings.write('backedUpAt', madeAt)],
  );
}

/** A card that is lost cannot be made again: sites would take the new one for a stranger. */
export async function needsBackup(stores: ReminderStores, entries: Entry[]): Promise<boolean> {
  if (stores.now() < (await stores.settings.get('remindAfter'))) return false;
  const covered = new Set(await backedUpCards(stores, entries));
  return entries.some(({ id }) => !covered.has(id));
}
