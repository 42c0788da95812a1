/** The vault's writes: to the database first, which decides, and then to the second copy. */
import type { Database, SealedRecord, VaultHeader, VaultState, Write } from '../../schema.ts';
import type { CopyIndex } from './copy.ts';
import { copyAll, copyChange, type Change, type Places } from './copying.ts';
import { atomically, writeEverywhere } from './database.ts';
import { writeHeader } from './header-files.ts';
import { sweep } from './shelf.ts';

/** What the vault knows once its stores have been compared. */
export interface Standing {
  header: VaultHeader;
  /** Absent while the header is still in the database, as when the disk is too full to move it. */
  state?: VaultState;
  /** Absent unless the second copy is in step. */
  index?: CopyIndex;
}

export async function transact(
  database: Database,
  state: VaultState | undefined,
  { put = [], remove = [] }: Change,
  steps: Write[] = [],
): Promise<void> {
  const transaction = writeEverywhere(database);
  await atomically(transaction, async () => {
    const sealed = transaction.objectStore('sealed');
    await Promise.all([...remove.map((id) => sealed.delete(id)), ...put.map((r) => sealed.put(r))]);
    for (const step of steps) await step(transaction);
    if (state) await transaction.objectStore('vault').put(state, 'state');
  });
}

/** The change is saved by now, so a copy that fails is left for the next write or start to redo. */
export function leftBehind(): undefined {
  return undefined;
}

export async function commit(
  places: Places,
  { header, state: before, index }: Standing,
  change: Change,
  steps?: Write[],
): Promise<Standing> {
  const state = before && { ...before, revision: before.revision + 1 };
  await transact(places.database, state, change, steps);
  if (!state) return { header };
  const copying = index ? copyChange(places, state, index, change) : copyAll(places, state);
  return { header, state, index: await copying.catch(leftBehind) };
}

/**
 * Puts a new header in force, with the records that are sealed under it. Until the transaction
 * names its folder the old one holds, and whichever has lost is swept away now or at the next start.
 */
export async function commitHeader(
  places: Places,
  before: Partial<VaultState> | undefined,
  header: VaultHeader,
  put: SealedRecord[],
  steps?: Write[],
): Promise<Standing> {
  const state = { ...before, folder: crypto.randomUUID(), revision: (before?.revision ?? 0) + 1 };
  await writeHeader(places.shelves, state.folder, header);
  await transact(places.database, state, { put }, steps);
  const index = await copyAll(places, state).catch(leftBehind);
  await sweep(places.shelves, state.folder);
  return { header, state, index };
}
