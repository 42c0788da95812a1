import { atomically } from './database.ts';
import type { Database, SealedRecord } from './schema.ts';

/** A named set of encrypted JSON values. */
export interface SealedCollection<T> {
  get: (id: string) => Promise<T | undefined>;
  /** A record that fails to decrypt is counted and kept, and the rest still open. */
  all: () => Promise<{ values: T[]; damaged: number }>;
  /** Writes all of the values or none. */
  put: (values: T[]) => Promise<void>;
  delete: (id: string) => Promise<void>;
}

export interface Vault {
  collection: <T extends { id: string }>(name: string) => SealedCollection<T>;
}

const utf8 = new TextEncoder();

async function seal(key: CryptoKey, id: string, value: unknown): Promise<SealedRecord> {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const cipher = { name: 'AES-GCM', iv, additionalData: utf8.encode(id) };
  const data = await crypto.subtle.encrypt(cipher, key, utf8.encode(JSON.stringify(value)));
  return { id, iv, data };
}

async function unseal(key: CryptoKey, { id, iv, data }: SealedRecord): Promise<unknown> {
  const cipher = { name: 'AES-GCM', iv, additionalData: utf8.encode(id) };
  return JSON.parse(new TextDecoder().decode(await crypto.subtle.decrypt(cipher, key, data)));
}

async function deviceKey(database: Database): Promise<CryptoKey> {
  const header = await database.get('vault', 'header');
  if (header) return header.key;
  const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ]);
  // `add`, unlike `put`, can never replace a key that records are sealed under.
  await database.add('vault', { protection: 'device', key }, 'header');
  return key;
}

export function openVault(database: Database): Vault {
  let loading: Promise<CryptoKey> | undefined;
  const currentKey = (): Promise<CryptoKey> => (loading ??= deviceKey(database));

  return {
    collection: <T extends { id: string }>(name: string): SealedCollection<T> => ({
      async get(id) {
        const record = await database.get('sealed', `${name}/${id}`);
        return record && ((await unseal(await currentKey(), record)) as T);
      },
      async all() {
        const key = await currentKey();
        const range = IDBKeyRange.bound(`${name}/`, `${name}/\uffff`);
        const records = await database.getAll('sealed', range);
        const opened = await Promise.allSettled(records.map((record) => unseal(key, record)));
        const values = opened.flatMap((one) =>
          one.status === 'fulfilled' ? [one.value as T] : [],
        );
        return { values, damaged: records.length - values.length };
      },
      async put(values) {
        const key = await currentKey();
        const records = await Promise.all(values.map((one) => seal(key, `${name}/${one.id}`, one)));
        const transaction = database.transaction('sealed', 'readwrite', { durability: 'strict' });
        await atomically(transaction, () =>
          Promise.all(records.map((record) => transaction.store.put(record))),
        );
      },
      delete: (id) => database.delete('sealed', `${name}/${id}`),
    }),
  };
}
