/** Version 0.1.0 kept the header in the database, where the browser's logs outlast its removal. */
import { deleteDB, openDB } from 'idb';
import type { SealedRecord, VaultHeader, Write } from '../../schema.ts';
import { commit, commitHeader, type Standing } from './commit.ts';
import { isRecord, type Places } from './copying.ts';
import { deviceKeyOf, newDeviceKey } from './keyring.ts';
import { seal, unseal } from './seal.ts';

export const dropOldHeader: Write = (transaction) =>
  transaction.objectStore('vault').delete('header');

/** `revision` is that of any copy on the shelves, which this database is to replace. */
export async function moveHeader(
  places: Places,
  header: VaultHeader,
  revision = 0,
): Promise<Standing> {
  const state = { revision, oldKey: 'present' } as const;
  if (header.protection === 'passphrase') {
    return commitHeader(places, state, header, [], [dropOldHeader]);
  }
  // That key cannot be exported to a file, so the records get a new one.
  const [old, next] = [await deviceKeyOf(header), await newDeviceKey()];
  const reseal = async (record: SealedRecord): Promise<SealedRecord> => {
    const value = await unseal(old, record);
    return value === undefined ? record : seal(next.key, record.id, value);
  };
  const records = (await places.database.getAll('sealed')).filter(isRecord);
  return commitHeader(places, state, next.header, await Promise.all(records.map(reseal)), [
    dropOldHeader,
  ]);
}

/** The first turns the log into a table, old values and all, and the others merge the tables. */
const COMPACTIONS = 4;

/**
 * Chromium keeps all of an extension's databases in one LevelDB, and compacts the tables around any
 * that is deleted. So deleting empty ones drops overwritten values without touching the data. It may
 * miss a table from before, and nothing tells whether it did.
 */
export async function purgeOldKey(places: Places, standing: Standing): Promise<Standing> {
  if (standing.state?.oldKey !== 'present') return standing;
  const names = Array.from({ length: COMPACTIONS }, (_, at) => `${places.database.name}-${at}`);
  // All are made first, so that the table that gets the old key reaches as far as the last of them.
  for (const name of names) {
    (await openDB(name, 1, { upgrade: (empty) => void empty.createObjectStore('x') })).close();
  }
  for (const name of names) await deleteDB(name);
  return commit(places, { ...standing, state: { ...standing.state, oldKey: 'compacted' } }, {});
}
