import { createQueue } from '../core/queue.ts';
import { atomically, writeEverywhere, type Write } from './database.ts';
import { openKeyring, type KeyringEnvironment, type NextKey, type VaultStatus } from './keyring.ts';
import type { Database, SealedRecord } from './schema.ts';
import { seal, unseal } from './seal.ts';

export interface Opened<T> {
  values: T[];
  /** How many records failed to decrypt. They are kept, and the rest still open. */
  damaged: number;
}

/** A value on its way into a collection. */
export interface Unsealed {
  id: string;
  value: unknown;
}

/** What can be written in one transaction with a collection's values. */
export type Alongside = Write | Unsealed;

/** A named set of encrypted JSON values. Reads and writes throw `locked` while the vault is. */
export interface SealedCollection<T> {
  get: (id: string) => Promise<T | undefined>;
  all: () => Promise<Opened<T>>;
  /** Writes all of the values, and whatever goes `alongside` them, or nothing. */
  put: (values: T[], alongside?: Alongside[]) => Promise<void>;
  /** The value, to go alongside those of another collection. */
  staged: (value: T) => Unsealed;
  delete: (id: string) => Promise<void>;
}

export interface Vault {
  collection: <T extends { id: string }>(name: string) => SealedCollection<T>;
  status: () => Promise<VaultStatus>;
  markUsed: () => Promise<void>;
  unlock: (passphrase: string) => Promise<void>;
  lock: () => Promise<void>;
  /** Sets, changes or (with no `next`) removes the passphrase, and seals every record afresh. */
  setPassphrase: (current: string, next?: string) => Promise<void>;
  /** For a forgotten passphrase: erases every record and goes back to a device key. */
  erase: () => Promise<void>;
}

function staged(collection: string, value: { id: string }): Unsealed {
  return { id: `${collection}/${value.id}`, value };
}

export function openVault(database: Database, environment: KeyringEnvironment): Vault {
  const keyring = openKeyring(database, environment);
  /** One thing at a time, so that nothing is read or sealed with a key that is being replaced. */
  const inTurn = createQueue();
  /** By collection. Emptied by every write and whenever the vault is found locked. */
  const opened = new Map<string, Opened<unknown>>();

  const withKey = <T>(work: (key: CryptoKey) => Promise<T>): Promise<T> =>
    inTurn(async () =>
      work(
        await keyring.key().catch((error: unknown) => {
          opened.clear();
          throw error;
        }),
      ),
    );

  async function write(records: SealedRecord[], ...more: Write[]): Promise<void> {
    opened.clear();
    const transaction = writeEverywhere(database);
    await atomically(transaction, async () => {
      await Promise.all(records.map((record) => transaction.objectStore('sealed').put(record)));
      for (const step of more) await step(transaction);
    });
  }

  async function switchTo(
    { header, adopt }: NextKey,
    records: SealedRecord[],
    ...more: Write[]
  ): Promise<void> {
    await write(records, ...more, (transaction) =>
      transaction.objectStore('vault').put(header, 'header'),
    );
    await adopt();
  }

  async function openAll(name: string, key: CryptoKey): Promise<Opened<unknown>> {
    const records = await database.getAll(
      'sealed',
      IDBKeyRange.bound(`${name}/`, `${name}/\uffff`),
    );
    const all = await Promise.all(records.map((record) => unseal(key, record)));
    const values = all.filter((value) => value !== undefined);
    return { values, damaged: records.length - values.length };
  }

  return {
    collection: <T extends { id: string }>(name: string): SealedCollection<T> => ({
      get: (id) =>
        withKey(async (key) => {
          const record = await database.get('sealed', `${name}/${id}`);
          return record && ((await unseal(key, record)) as T | undefined);
        }),
      all: () =>
        withKey(async (key) => {
          const all = opened.get(name) ?? (await openAll(name, key));
          opened.set(name, all);
          return all as Opened<T>;
        }),
      put: (values, alongside = []) =>
        withKey(async (key) => {
          const all = [...values.map((value) => staged(name, value)), ...alongside];
          const records = all.flatMap((one) => ('id' in one ? seal(key, one.id, one.value) : []));
          await write(
            await Promise.all(records),
            ...all.filter((one) => typeof one === 'function'),
          );
        }),
      staged: (value) => staged(name, value),
      delete: (id) =>
        withKey(() =>
          write([], (transaction) => transaction.objectStore('sealed').delete(`${name}/${id}`)),
        ),
    }),

    status: () =>
      inTurn(async () => {
        const status = await keyring.status();
        if (status.locked) opened.clear();
        return status;
      }),
    markUsed: () => inTurn(keyring.markUsed),
    unlock: (passphrase) => inTurn(() => keyring.unlock(passphrase)),
    lock: () =>
      inTurn(() => {
        opened.clear();
        return keyring.lock();
      }),

    setPassphrase: (current, passphrase) =>
      inTurn(async () => {
        await keyring.unlock(current);
        const [old, next] = [await keyring.key(), await keyring.next(passphrase)];
        const reseal = async (record: SealedRecord): Promise<SealedRecord> => {
          const value = await unseal(old, record);
          return value === undefined ? record : seal(next.key, record.id, value);
        };
        await switchTo(next, await Promise.all((await database.getAll('sealed')).map(reseal)));
      }),

    erase: () =>
      inTurn(async () =>
        switchTo(await keyring.next(), [], (transaction) =>
          transaction.objectStore('sealed').clear(),
        ),
      ),
  };
}
