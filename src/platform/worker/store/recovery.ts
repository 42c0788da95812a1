/**
 * Compares the database with the second copy. Both count the vault's writes, and the database is
 * written first. So a copy that is behind was interrupted, and a database that is behind was damaged.
 */
import { commit, commitHeader, leftBehind, transact, type Standing } from './commit.ts';
import { openCopy, shardOf, type CopyIndex } from './copy.ts';
import { copyAll, hasCards, surroundingsOf, type Places } from './copying.ts';
import { mendHeader, readHeader } from './header-files.ts';
import { newDeviceKey } from './keyring.ts';
import type { Damage, VaultHeader, VaultState } from '../../schema.ts';
import { sweep } from './shelf.ts';
import { moveHeader, purgeOldKey } from './upgrade.ts';

interface Found {
  folder: string;
  index: CopyIndex;
}

const GRAVITY: Damage['cards'][] = ['unharmed', 'recovered', 'lost'];

/** Adds to what the user has not read yet. */
function worseOf(unread: Damage | undefined, { cards, appsLost }: Damage): Damage {
  const graver = unread && GRAVITY.indexOf(unread.cards) > GRAVITY.indexOf(cards);
  return { cards: graver ? unread.cards : cards, appsLost: appsLost || unread?.appsLost === true };
}

export function withDamage(standing: Standing, cards: Damage['cards']): Standing {
  const { state } = standing;
  const damage = worseOf(state?.damage, { cards, appsLost: false });
  return { ...standing, state: state && { ...state, damage } };
}

async function newestCopy({ shelves: [shelf] }: Places): Promise<Found | undefined> {
  let newest: Found | undefined;
  for (const folder of await shelf.folders().catch(() => [])) {
    const index = await openCopy(shelf, folder).index();
    if (index && index.revision > (newest?.index.revision ?? 0)) newest = { folder, index };
  }
  return newest;
}

async function restore(
  places: Places,
  before: VaultState | undefined,
  { folder, index }: Found,
  header: VaultHeader,
): Promise<Standing> {
  const { database, shelves } = places;
  const names = Object.keys(index.shards);
  const shards = await Promise.all(names.map((name) => openCopy(shelves[0], folder).shard(name)));
  const unreadable = names.filter((_, at) => !shards[at]);
  const present = new Set((await surroundingsOf(database)).appIds);
  const recovered = hasCards(index) ? 'recovered' : 'unharmed';
  const damage = worseOf(before?.damage, {
    cards: unreadable.some((name) => name.startsWith('card.')) ? 'lost' : recovered,
    appsLost: index.surroundings.appIds.some((id) => !present.has(id)),
  });
  const state = { ...before, folder, revision: index.revision + 1, damage };
  const change = {
    // A database that has gone back in time has records that were deleted since.
    remove: (await database.getAllKeys('sealed')).filter((id) => !unreadable.includes(shardOf(id))),
    put: shards.flatMap((shard) => shard ?? []),
  };
  await transact(database, state, change, [
    async (transaction) => {
      for (const [name, value] of index.surroundings.settings) {
        await transaction.objectStore('settings').put(value, name);
      }
    },
  ]);
  places.onRestored();
  return { header, state };
}

/** Records whose key is lost stay, and count as damaged until a backup replaces them. */
async function startAfresh(places: Places, state?: VaultState, copy?: Found): Promise<Standing> {
  const lost =
    (copy && hasCards(copy.index)) === true ||
    (await places.database.count('sealed')) > 0 ||
    (await places.marker.get());
  const damage = lost ? ({ cards: 'lost', appsLost: !state } as const) : undefined;
  const revision = Math.max(state?.revision ?? 0, copy?.index.revision ?? 0);
  return commitHeader(places, { ...state, revision, damage }, (await newDeviceKey()).header, []);
}

async function compare(places: Places, unreadable: boolean): Promise<Standing> {
  const { database, shelves } = places;
  const [state, oldHeader, copy] = await Promise.all([
    database.get('vault', 'state') as Promise<VaultState | undefined>,
    database.get('vault', 'header') as Promise<VaultHeader | undefined>,
    newestCopy(places),
  ]);
  if (!state && oldHeader) {
    const moving = moveHeader(places, oldHeader, copy?.index.revision);
    return moving.catch(async (error: unknown) => {
      if (await database.get('vault', 'state')) throw error;
      return { header: oldHeader };
    });
  }
  const ahead = copy ? copy.index.revision - (state?.revision ?? 0) : -1;
  if (copy && (ahead > 0 || (ahead === 0 && unreadable))) {
    const header = await readHeader(shelves, copy.folder);
    if (header) return restore(places, state, copy, header);
  }
  const header = state && (await readHeader(shelves, state.folder));
  if (!header) return startAfresh(places, state, copy);
  const inStep = ahead === 0 && copy?.folder === state.folder;
  return { header, state, index: inStep ? copy.index : undefined };
}

/** Recovers, and finishes what was interrupted. `unreadable` says that reading records has failed. */
export async function settle(places: Places, unreadable: boolean): Promise<Standing> {
  const found = await compare(places, unreadable);
  const { state } = found;
  if (!state) return found;
  const index = found.index ?? (await copyAll(places, state).catch(leftBehind));
  await sweep(places.shelves, state.folder);
  const standing = { ...found, index };
  return purgeOldKey(places, standing).catch(() => standing);
}

/** Reads every file beside the database, so that damage there is mended before they are needed. */
export async function inspect(places: Places, standing: Standing): Promise<Standing> {
  const { header, state, index } = standing;
  if (!state) return standing;
  const mended = await mendHeader(places.shelves, state.folder, header);
  if (index && hasCards(index) && !(await places.marker.get())) await places.marker.set(true);
  const copy = openCopy(places.shelves[0], state.folder);
  const ids = new Set(await places.database.getAllKeys('sealed'));
  const missing = [];
  let whole = true;
  for (const [name, digest] of Object.entries(index?.shards ?? {})) {
    const shard = await copy.shard(name, digest);
    whole &&= shard !== undefined;
    missing.push(shard?.filter(({ id }) => !ids.has(id)) ?? []);
  }
  const put = missing.flat();
  if (whole && !mended && put.length === 0) return standing;
  const told = withDamage(standing, put.length > 0 ? 'recovered' : 'unharmed');
  return commit(places, { ...told, index: whole ? index : undefined }, { put });
}
