/** A release is recorded before it leaves. If it then never leaves, the record is taken back. */
import type { Access, Entry } from '../entry.ts';
import type { Registry } from '../registry.ts';
import { announce } from '../../platform/worker/announce.ts';

/** The lines that a release adds to a card's accessed list, and those that they replace. */
export interface HistoryChange {
  cardId: string;
  added: Access[];
  removed: Access[];
}

function changesBetween(before: Entry[], after: Entry[]): HistoryChange[] {
  return after.flatMap(({ id, accessed }) => {
    const old = before.find((entry) => entry.id === id)?.accessed ?? [];
    const added = accessed.filter((line) => !old.includes(line));
    const removed = old.filter((line) => !accessed.includes(line));
    return added.length > 0 ? [{ cardId: id, added, removed }] : [];
  });
}

/** The same registry, except that `note` hears of each change to the history before it is stored. */
export function notingHistory(
  registry: Registry,
  note: (changes: HistoryChange[]) => Promise<void>,
): Registry {
  async function foresee(before: Entry[], change: (entries: Entry[]) => Entry[]): Promise<void> {
    const changes = changesBetween(before, change(before));
    if (changes.length > 0) await note(changes);
  }
  return {
    ...registry,
    async update(change, alongside) {
      await foresee((await registry.list()).entries, change);
      await registry.update(change, alongside);
    },
    async updateOne(id, change) {
      await foresee([await registry.get(id)], (entries) => entries.map(change));
      await registry.updateOne(id, change);
    },
  };
}

function isSameLine(a: Access, b: Access): boolean {
  return (
    a.origin === b.origin &&
    a.app?.id === b.app?.id &&
    a.latestAt === b.latestAt &&
    a.revokedAt === b.revokedAt
  );
}

/** A change that was never stored, or has been revoked or renewed since, is left as it is. */
export async function takeBack(registry: Registry, changes: HistoryChange[]): Promise<void> {
  for (const { cardId, added, removed } of changes) {
    await registry
      .updateOne(cardId, (entry) => {
        const isStored = (line: Access): boolean =>
          entry.accessed.some((one) => isSameLine(one, line));
        if (!added.every(isStored)) return entry;
        const kept = entry.accessed.filter((line) => !added.some((one) => isSameLine(one, line)));
        return {
          ...entry,
          accessed: [...kept, ...removed].sort((a, b) => b.latestAt - a.latestAt),
        };
      })
      // The cards may have been locked meanwhile. The request must end all the same.
      .catch(console.warn);
  }
  announce('sharing');
}
