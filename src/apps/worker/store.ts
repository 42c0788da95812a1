import { notInstalled } from '../../platform/installed.ts';
import type { Database, Write } from '../../platform/schema.ts';
import { atomically, writeEverywhere } from '../../platform/worker/store/database.ts';
import type { ScriptStore } from '../stores.ts';

function partsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

export function openScriptStore<App extends { id: string }>(database: Database): ScriptStore<App> {
  // Every message from an app starts with these, and only this worker writes them.
  let cached: Promise<unknown[]> | undefined;

  /** A read that starts after the step has waits for its transaction. */
  const changing =
    (step: Write): Write =>
    (transaction) => {
      cached = undefined;
      return step(transaction);
    };

  function commit(steps: Write[]): Promise<void> {
    const transaction = writeEverywhere(database);
    return atomically(transaction, async () => {
      for (const step of steps) await step(transaction);
    });
  }

  return {
    commit,
    all: async () => [...(await (cached ??= database.getAll('scripts')))] as App[],
    reload: () => (cached = undefined),
    update(id, change) {
      const transaction = database.transaction('scripts', 'readwrite');
      cached = undefined;
      return atomically(transaction, async () => {
        const old = ((await transaction.store.get(id)) ?? notInstalled()) as App;
        const changed = change(old);
        await transaction.store.put(changed);
        return [changed, old];
      });
    },
    write: (app, parts) =>
      changing(async (transaction) => {
        const store = transaction.objectStore('scriptParts');
        await transaction.objectStore('scripts').put(app);
        if (!parts) return;
        await store.delete(partsOf(app.id));
        for (const [name, value] of Object.entries(parts)) await store.put(value, [app.id, name]);
      }),
    part: (id, name) => database.get('scriptParts', [id, name]),
    async setPart(id, name, value) {
      await database.put('scriptParts', value, [id, name]);
    },
    erase: (id) =>
      commit([
        changing(async (transaction) => {
          await transaction.objectStore('scripts').delete(id);
          await transaction.objectStore('scriptParts').delete(partsOf(id));
        }),
      ]),
  };
}
