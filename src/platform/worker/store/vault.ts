import { createQueue } from '../../../core/queue.ts';
import type { Opened, SealedCollection, Unsealed, Vault } from '../../vault.ts';
import type { Connection } from './connection.ts';
import type { Places } from './copying.ts';
import { openKeyring, type KeyringEnvironment } from './keyring.ts';
import { openRecords } from './records.ts';
import { seal } from './seal.ts';

export type VaultEnvironment = KeyringEnvironment & Omit<Places, 'database'>;

function staged(collection: string, value: { id: string }): Unsealed {
  return { id: `${collection}/${value.id}`, value };
}

export function openVault(connection: Connection, environment: VaultEnvironment): Vault {
  /** By collection. Emptied by every write and whenever the vault is found locked. */
  const opened = new Map<string, Opened<unknown>>();
  const places = { ...environment, database: connection.database };
  const records = openRecords(places, connection, () => opened.clear());
  const keyring = openKeyring(records.header, environment);
  /** One thing at a time, so that nothing is read or sealed with a key that is being replaced. */
  const inTurn = createQueue();
  const reading = <T>(work: () => Promise<T>): Promise<T> => inTurn(() => records.retrying(work));

  const currentKey = (): Promise<CryptoKey> =>
    keyring.key().catch((error: unknown) => {
      opened.clear();
      throw error;
    });

  async function openAll(name: string, key: CryptoKey): Promise<Opened<unknown>> {
    const all = await records.read(key, IDBKeyRange.bound(`${name}/`, `${name}/\uffff`));
    const values = all.map(({ value }) => value).filter((value) => value !== undefined);
    return { values, damaged: all.length - values.length };
  }

  const commit: Vault['commit'] = (all) =>
    inTurn(async () => {
      const key = await records.retrying(currentKey);
      const sealed = all.flatMap((one) => ('id' in one ? seal(key, one.id, one.value) : []));
      await records.write(
        { put: await Promise.all(sealed) },
        all.filter((one) => typeof one === 'function'),
      );
    });

  return {
    commit,
    collection: <T extends { id: string }>(name: string): SealedCollection<T> => ({
      get: (id) =>
        reading(async () => {
          const [read] = await records.read(await currentKey(), IDBKeyRange.only(`${name}/${id}`));
          return read?.value as T | undefined;
        }),
      all: () =>
        reading(async () => {
          const key = await currentKey();
          const all = opened.get(name) ?? (await openAll(name, key));
          opened.set(name, all);
          return all as Opened<T>;
        }),
      put: (values, alongside = []) =>
        commit([...values.map((value) => staged(name, value)), ...alongside]),
      staged: (value) => staged(name, value),
      delete: (id) =>
        inTurn(async () => {
          await records.retrying(currentKey);
          await records.write({ remove: [`${name}/${id}`] });
        }),
    }),

    status: () =>
      reading(async () => {
        const status = await keyring.status();
        if (status.locked) opened.clear();
        return status;
      }),
    markUsed: () => reading(keyring.markUsed),
    unlock: (passphrase) => reading(() => keyring.unlock(passphrase)),
    lock: () =>
      inTurn(() => {
        opened.clear();
        return keyring.lock();
      }),

    setPassphrase: (current, passphrase) =>
      inTurn(async () => {
        await keyring.unlock(current);
        const [old, next] = [await keyring.key(), await keyring.next(passphrase)];
        // A record that only the old copy still has would go with it.
        await records.inspect();
        const sealed = (await records.retrying(() => records.read(old))).flatMap(({ id, value }) =>
          value === undefined ? [] : seal(next.key, id, value),
        );
        await records.rekey(next.header, await Promise.all(sealed));
        await next.adopt();
      }),

    erase: () =>
      inTurn(async () => {
        const { header, adopt } = await keyring.next();
        await records.rekey(
          header,
          [],
          [(transaction) => transaction.objectStore('sealed').clear()],
        );
        await adopt();
      }),

    damage: () =>
      reading(async () => {
        await records.inspect();
        return (await records.state())?.damage;
      }),
    forgetDamage: () => inTurn(records.forgetDamage),
    mayHaveOldKey: () =>
      reading(async () => {
        const state = await records.state();
        return !state || state.oldKey !== undefined;
      }),
    noteSurroundings: () => reading(records.noteSurroundings),
  };
}
