/** A connection to the database that outlasts the browser's closing it, as it does on finding damage. */
import { CardcaseError } from '../core/errors.ts';
import { openDatabase } from './database.ts';
import type { Database } from './schema.ts';

export interface Connection {
  /** Always the newest connection. */
  database: Database;
  /** Waits until it is open, and tells which opening this is. */
  opened: () => Promise<number>;
  reopen: () => Promise<void>;
}

const TRIES = 3;

/** An opening that meets damage fails, and the browser clears the way for the next. */
async function openPatiently(name?: string): Promise<Database> {
  for (let tries = 1; ; tries++) {
    try {
      return await openDatabase(name);
    } catch (error) {
      if (error instanceof CardcaseError || tries === TRIES) throw error;
    }
  }
}

/** `onLost` is called once a connection that the browser closed has been replaced. */
export async function connect(onLost: () => void, name?: string): Promise<Connection> {
  let database: Database;
  let openings = 0;
  let opening: Promise<void> | undefined;

  function open(): Promise<void> {
    return (opening ??= openPatiently(name)
      .then((opened) => {
        const old = openings++ > 0 ? database : undefined;
        database = opened;
        old?.close();
        opened.addEventListener('close', () => void open().then(onLost, () => undefined));
      })
      .finally(() => (opening = undefined)));
  }

  await open();
  return {
    database: new Proxy({} as Database, {
      get(_, member): unknown {
        const value: unknown = Reflect.get(database, member);
        return typeof value === 'function' ? value.bind(database) : value;
      },
    }),
    opened: async () => (await opening, openings),
    reopen: open,
  };
}
