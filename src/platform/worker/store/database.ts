import { wrap } from 'idb';
import { CardcaseError } from '../../../core/errors.ts';
import type { Database, WideTransaction } from '../../schema.ts';
import { migrations, type Migration } from './migrations.ts';

export interface Transaction {
  done: Promise<void>;
  abort: () => void;
}

export function writeEverywhere(database: Database): WideTransaction {
  return database.transaction([...database.objectStoreNames], 'readwrite', {
    durability: 'strict',
  });
}

/** Does the work and commits it, or else rolls all of it back and throws the first error. */
export async function atomically<T>(transaction: Transaction, work: () => Promise<T>): Promise<T> {
  // A failed request rejects both itself and `done`; one report is enough.
  transaction.done.catch(() => undefined);
  try {
    const result = await work();
    await transaction.done;
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // The browser has rolled it back already.
    }
    throw error;
  }
}

/** Opens the database at the newest version. A failed upgrade leaves the old version whole. */
export async function openDatabase(
  name = 'cardcase',
  steps: readonly Migration[] = migrations,
  factory: IDBFactory = indexedDB,
): Promise<Database> {
  let upgrade: Promise<unknown> = Promise.resolve();
  try {
    // idb's `openDB` knows only the default factory.
    const request = factory.open(name, steps.length);
    request.addEventListener('upgradeneeded', ({ oldVersion }) => {
      const database = wrap(request.result) as Database;
      const transaction = (request.transaction &&
        wrap(request.transaction)) as unknown as Parameters<Migration>[1];
      upgrade = atomically(transaction, async () => {
        for (const step of steps.slice(oldVersion)) await step(database, transaction);
      }).catch((error: unknown) => error);
    });
    return (await wrap(request)) as Database;
  } catch (error) {
    if (error instanceof Error && error.name === 'VersionError') {
      throw new CardcaseError(
        'newer-database',
        'Your data was saved by a newer Cardcase and has been left as it is. Update Cardcase to open it.',
      );
    }
    throw (await upgrade) ?? error;
  }
}
