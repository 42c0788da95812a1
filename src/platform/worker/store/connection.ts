/** A connection to the database that outlasts the browser's closing it, as it does on finding damage. */
import { CardcaseError } from '../../../core/errors.ts';
import { openDatabase } from './database.ts';
import { migrations } from './migrations.ts';
import type { Database } from '../../schema.ts';

export interface Connection {
  /** Always the newest connection. */
  database: Database;
  /** Waits until it is open, and tells which opening this is. */
  opened: () => Promise<number>;
  reopen: () => Promise<void>;
}

interface Options {
  name?: string;
  /** Called once a connection that the browser closed has been replaced. */
  onLost?: () => void;
  /** Where to keep a database for as long as the usual one cannot be opened. */
  spare?: () => Promise<IDBFactory | undefined>;
}

const TRIES = 3;

/**
 * An opening that meets damage fails, and the browser mostly clears the way for the next. If not, the
 * database is left alone, since the fault may pass. Either one catches up from the second copy.
 */
async function openPatiently({ name, spare }: Options): Promise<Database> {
  for (let tries = 1; ; tries++) {
    try {
      return await openDatabase(name);
    } catch (error) {
      if (error instanceof CardcaseError) throw error;
      if (tries < TRIES) continue;
      const factory = await spare?.().catch(() => undefined);
      if (!factory) throw error;
      return openDatabase(name, migrations, factory);
    }
  }
}

export async function connect(options: Options): Promise<Connection> {
  let database: Database;
  let openings = 0;
  let opening: Promise<void> | undefined;

  function open(): Promise<void> {
    return (opening ??= openPatiently(options)
      .then((opened) => {
        const old = openings++ > 0 ? database : undefined;
        database = opened;
        old?.close();
        opened.addEventListener('close', () => void open().then(options.onLost, () => undefined));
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
