import type { Entry } from '../cards/entry.ts';
import type { Stores } from './stores.ts';

export const SNOOZE_MILLISECONDS = 30 * 24 * 3_600_000;

/** A card that is lost cannot be made again: sites would take the new one for a stranger. */
export async function needsBackup({ settings, now }: Stores, entries: Entry[]): Promise<boolean> {
  const [backedUpAt, remindAfter] = await Promise.all([
    settings.get('backedUpAt'),
    settings.get('remindAfter'),
  ]);
  return now() >= remindAfter && entries.some(({ card }) => card.issuedAt > backedUpAt);
}
