/** Keeps the second copy in step with the database. */
import { byShard, openCopy, shardOf, type CopyIndex, type Surroundings } from './copy.ts';
import type { Database, SealedRecord, VaultState } from '../../schema.ts';
import type { Shelf } from './shelf.ts';

/** Where the vault keeps things. */
export interface Places {
  database: Database;
  /** The header is on each, and the second copy on the first. */
  shelves: readonly [Shelf, ...Shelf[]];
  /** Whether there are cards, in yet another store, to tell a total loss from a new profile. */
  marker: { get: () => Promise<boolean>; set: (hasCards: boolean) => Promise<void> };
  /** Called when the settings have been put back. */
  onRestored: () => void;
}

export interface Change {
  put?: SealedRecord[];
  remove?: string[];
}

/** A damaged database can give anything in the place of a record. */
export function isRecord(value: unknown): value is SealedRecord {
  const { id, iv, data } = (value ?? {}) as Partial<SealedRecord>;
  return typeof id === 'string' && iv instanceof Uint8Array && data instanceof ArrayBuffer;
}

export function hasCards({ shards }: CopyIndex): boolean {
  return Object.keys(shards).some((name) => name.startsWith('card.'));
}

export async function surroundingsOf(database: Database): Promise<Surroundings> {
  const transaction = database.transaction(['settings', 'apps', 'scripts']);
  const [names, values, lists, scripts] = await Promise.all([
    transaction.objectStore('settings').getAllKeys(),
    transaction.objectStore('settings').getAll(),
    transaction.objectStore('apps').getAllKeys(),
    transaction.objectStore('scripts').getAllKeys(),
    transaction.done,
  ]);
  return { settings: names.map((name, at) => [name, values[at]]), appIds: [...lists, ...scripts] };
}

export async function copyAll(
  { database, shelves, marker }: Places,
  { folder, revision }: VaultState,
): Promise<CopyIndex> {
  const copy = openCopy(shelves[0], folder);
  const shards = byShard((await database.getAll('sealed')).filter(isRecord));
  // Otherwise the file would keep records that have been deleted since.
  for (const name of Object.keys((await copy.index())?.shards ?? {})) {
    if (!shards.has(name)) shards.set(name, []);
  }
  const index = {
    revision,
    shards: await copy.writeShards(shards, {}),
    surroundings: await surroundingsOf(database),
  };
  await copy.writeIndex(index);
  await marker.set(hasCards(index));
  return index;
}

/** Repeats a change that the database has committed. `before` is the index from before it. */
export async function copyChange(
  places: Places,
  state: VaultState,
  before: CopyIndex,
  { put = [], remove = [] }: Change,
): Promise<CopyIndex> {
  const copy = openCopy(places.shelves[0], state.folder);
  const changed = new Set([...put.map(({ id }) => id), ...remove]);
  const shards = byShard(put);
  for (const name of new Set([...changed].map(shardOf))) {
    const digest = before.shards[name];
    const old = digest === undefined ? [] : await copy.shard(name, digest);
    if (!old) return copyAll(places, state);
    shards.set(name, [...old.filter(({ id }) => !changed.has(id)), ...(shards.get(name) ?? [])]);
  }
  const digests = await copy.writeShards(shards, before.shards);
  const index = { ...before, revision: state.revision, shards: digests };
  await copy.writeIndex(index);
  if (hasCards(index) !== hasCards(before)) await places.marker.set(hasCards(index));
  return index;
}

/** The copy's records of these ids, as far as it has them. */
export async function copiesOf(
  { shelves }: Places,
  { folder }: VaultState,
  index: CopyIndex,
  ids: Set<string>,
): Promise<SealedRecord[]> {
  const copy = openCopy(shelves[0], folder);
  const names = [...new Set([...ids].map(shardOf))].filter((name) => name in index.shards);
  const shards = await Promise.all(names.map((name) => copy.shard(name, index.shards[name])));
  return shards.flatMap((shard) => shard?.filter(({ id }) => ids.has(id)) ?? []);
}
