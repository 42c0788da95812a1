/** The sealed records and their header, wherever they survive. Its caller does one thing at a time. */
import { CardcaseError } from '../../../core/errors.ts';
import type { SealedRecord, VaultHeader, VaultState, Write } from '../../schema.ts';
import { commit, commitHeader, type Standing } from './commit.ts';
import type { Connection } from './connection.ts';
import { copiesOf, isRecord, surroundingsOf, type Change, type Places } from './copying.ts';
import { inspect, settle, withDamage } from './recovery.ts';
import { unseal } from './seal.ts';
import { dropOldHeader, purgeOldKey } from './upgrade.ts';

/** `value` is `undefined` if the record is damaged in both places. */
export interface Read {
  id: string;
  value: unknown;
}

export interface Records {
  header: () => Promise<VaultHeader>;
  state: () => Promise<VaultState | undefined>;
  read: (key: CryptoKey, range?: IDBKeyRange) => Promise<Read[]>;
  write: (change: Change, steps?: Write[]) => Promise<void>;
  rekey: (header: VaultHeader, records: SealedRecord[], steps?: Write[]) => Promise<void>;
  /** Runs work that only reads, and runs it again after recovering if the database fails. */
  retrying: <T>(work: () => Promise<T>) => Promise<T>;
  inspect: () => Promise<void>;
  noteSurroundings: () => Promise<void>;
  forgetDamage: () => Promise<void>;
}

export function openRecords(
  places: Places,
  connection: Pick<Connection, 'opened' | 'reopen'>,
  onChange: () => void,
): Records {
  const { database } = places;
  let known: { standing: Standing; opening: number } | undefined;
  let inspected: number | undefined;

  async function current(unreadable = false): Promise<Standing> {
    const opening = await connection.opened();
    if (known?.opening !== opening) {
      onChange();
      known = { standing: await settle(places, unreadable), opening };
    }
    return known.standing;
  }

  async function update(work: (standing: Standing) => Promise<Standing>): Promise<void> {
    const before = await current();
    const opening = known?.opening ?? 0;
    // After a failure the stores are compared again, since it may have come at any step.
    known = undefined;
    const standing = await work(before);
    known = { standing, opening };
    if (standing !== before) onChange();
  }

  async function read(key: CryptoKey, range?: IDBKeyRange): Promise<Read[]> {
    const { state, index } = await current();
    const records = await database.getAll('sealed', range);
    const ids = records.every(isRecord)
      ? records.map(({ id }) => id)
      : await database.getAllKeys('sealed', range);
    const values = await Promise.all(
      records.map(async (record) => (isRecord(record) ? unseal(key, record) : undefined)),
    );
    const damaged = new Set(ids.filter((_, at) => values[at] === undefined));
    const put: SealedRecord[] = [];
    for (const record of state && index ? await copiesOf(places, state, index, damaged) : []) {
      const value = await unseal(key, record);
      values[ids.indexOf(record.id)] = value;
      if (value !== undefined) put.push(record);
    }
    if (put.length > 0) {
      await update((standing) => commit(places, withDamage(standing, 'recovered'), { put }));
    }
    return ids.map((id, at) => ({ id, value: values[at] }));
  }

  return {
    read,
    header: async () => (await current()).header,
    state: async () => (await current()).state,
    write: (change, steps) => update((standing) => commit(places, standing, change, steps)),

    rekey: (header, records, steps = []) =>
      update(async ({ state }) => {
        const next = await (state
          ? commitHeader(places, state, header, records, steps)
          : commitHeader(places, { oldKey: 'present' }, header, records, [
              ...steps,
              dropOldHeader,
            ]));
        return purgeOldKey(places, next).catch(() => next);
      }),

    async retrying(work) {
      // Chromium meets a damaged table only on reading it, and then closes and empties the database.
      for (const unreadable of [false, true]) {
        try {
          return await work();
        } catch (error) {
          const full = error instanceof Error && error.name === 'QuotaExceededError';
          if (full || error instanceof CardcaseError) throw error;
          await connection.reopen();
          await current(unreadable).catch(() => undefined);
        }
      }
      return work();
    },

    async inspect() {
      const opening = await connection.opened();
      if (inspected !== opening) await update((standing) => inspect(places, standing));
      inspected = opening;
    },

    noteSurroundings: () =>
      update(async (standing) => {
        const { index } = standing;
        const surroundings = await surroundingsOf(database);
        if (!index || JSON.stringify(surroundings) === JSON.stringify(index.surroundings)) {
          return standing;
        }
        return commit(places, { ...standing, index: { ...index, surroundings } }, {});
      }),

    forgetDamage: () =>
      update(({ state, ...standing }) =>
        commit(places, { ...standing, state: state && { ...state, damage: undefined } }, {}),
      ),
  };
}
