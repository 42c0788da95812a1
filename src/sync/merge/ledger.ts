/** Every item that this device knows of. They hold cards' secrets, so they are in the vault. */
import type { Alongside, SealedCollection, Vault } from '../../platform/vault.ts';
import { idOf, type Cell, type Item } from './item.ts';

const SHARDS = 64;

export type StoredItem = Omit<Item, 'cells'> & { cells: [string, Cell][] };

interface Shard {
  id: string;
  items: StoredItem[];
}

export interface Ledger {
  /** Whether a part could not be read, so that this device no longer knows what it has sent. */
  isDamaged: boolean;
  all: () => Item[];
  get: (id: string) => Item | undefined;
  /** Takes the items in, and gives their writes. If those fail, the ledger must be opened again. */
  stage: (items: Item[]) => Alongside[];
  save: (items: Item[]) => Promise<void>;
}

function shardsIn(vault: Vault): SealedCollection<Shard> {
  return vault.collection<Shard>('sync-items');
}

function shardOf(id: string): string {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = (hash * 31 + id.charCodeAt(at)) % 65_521;
  return String(hash % SHARDS);
}

export function toStored(item: Item): StoredItem {
  return { ...item, cells: [...item.cells] };
}

export async function openLedger(vault: Vault): Promise<Ledger> {
  const stored = shardsIn(vault);
  const { values, damaged } = await stored.all();
  const shards = new Map(
    values.map(({ id, items }) => [
      id,
      new Map(items.map((item) => [idOf(item), { ...item, cells: new Map(item.cells) }])),
    ]),
  );

  function stage(items: Item[]): Alongside[] {
    const changed = new Map<string, Map<string, Item>>();
    for (const item of items) {
      const id = shardOf(idOf(item));
      const shard = (shards.get(id) ?? new Map<string, Item>()).set(idOf(item), item);
      shards.set(id, shard);
      changed.set(id, shard);
    }
    return [...changed].map(([id, shard]) =>
      stored.staged({ id, items: [...shard.values()].map(toStored) }),
    );
  }

  return {
    isDamaged: damaged > 0,
    all: () => [...shards.values()].flatMap((shard) => [...shard.values()]),
    get: (id) => shards.get(shardOf(id))?.get(id),
    stage,
    async save(items) {
      if (items.length > 0) await vault.commit(stage(items));
    },
  };
}

/** The writes that make the ledger forget everything. */
export function emptyLedger(vault: Vault): Alongside[] {
  return Array.from({ length: SHARDS }, (_, id) =>
    shardsIn(vault).staged({ id: String(id), items: [] }),
  );
}
