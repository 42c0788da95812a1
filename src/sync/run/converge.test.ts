/**
 * Three devices edit, delete, restore, go offline, have wrong clocks and die in the middle of a run.
 * `SYNC_RUNS=500` plays more histories.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addCard,
  cardsOn,
  editCard,
  eraseCard,
  memoryFolder,
  newDevice,
  rowsOn,
  syncAll,
  type Device,
} from '../../../e2e/support/sync-devices.ts';
import { isPresent } from '../../core/removal.ts';
import { setSiteNote } from '../../lists/personal.ts';
import type { Vault } from '../../platform/vault.ts';
import { newStores } from '../../../e2e/support/stores.ts';
import { openRegistry } from '../../cards/registry.ts';
import type { Place } from '../places/place.ts';

const KINDS = [
  'add',
  'edit',
  'edit',
  'edit',
  'delete',
  'restore',
  'erase',
  'note',
  'clock',
  'offline',
  'die',
  'die',
  'sync',
  'sync',
  'sync',
  'sync',
] as const;

const steps = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), at: fc.nat(2), pick: fc.nat(11) }),
  { minLength: 25, maxLength: 40 },
);

interface Mortal extends Device {
  /** How many more requests and commits it lives for. */
  life: { left: number; isOffline: boolean };
}

async function mortal(folder: Place): Promise<Mortal> {
  const life = { left: Infinity, isOffline: false };
  const dies = (): boolean => life.left-- <= 0;
  const end = (): Promise<never> => Promise.reject(new Error('Stopped.'));
  const isCut = (): boolean => life.isOffline || dies();
  const place: Place = {
    ...folder,
    list: () => (isCut() ? end() : folder.list()),
    read: (name) => (isCut() ? end() : folder.read(name)),
    remove: (name) => (isCut() ? end() : folder.remove(name)),
    async write(name, bytes) {
      // As on rclone, an upload that is cut off stays. One that is whole may go unanswered.
      if (dies())
        return life.left === -1 ? folder.write(name, bytes.subarray(0, 40)).then(end) : end();
      const stamp = await folder.write(name, bytes);
      return dies() ? end() : stamp;
    },
  };
  const stores = await newStores();
  const real = stores.vault;
  const vault: Vault = {
    ...real,
    commit: (writes) => (dies() ? end() : real.commit(writes)),
    collection<T extends { id: string }>(name: string) {
      const collection = real.collection<T>(name);
      return {
        ...collection,
        put: (...given: Parameters<typeof collection.put>) =>
          dies() ? end() : collection.put(...given),
      };
    },
  };
  const registry = openRegistry(vault, stores.registry.providers, stores);
  return { ...(await newDevice(place, 'A device', { ...stores, vault, registry })), life };
}

async function play(script: typeof steps extends fc.Arbitrary<infer Steps> ? Steps : never) {
  const folder = memoryFolder();
  const devices = [await mortal(folder), await mortal(folder), await mortal(folder)];
  for (const device of devices) await device.join().then(() => syncAll(device));
  const secrets = new Map<string, string[]>();
  const [deleted, restored, erased] = [new Set<string>(), new Set<string>(), new Set<string>()];
  /** `<card> <value>` or `<site> <note>`, until a device that has it in view replaces it. */
  const standing = new Set<string>();

  for (const [turn, { kind, at, pick }] of script.entries()) {
    const device = devices[at];
    if (!device) continue;
    const { registry, life } = device;
    const all = (await registry.all()).sort((a, b) => a.card.name.localeCompare(b.card.name));
    const among = all.filter(
      (entry) => isPresent(entry) !== (kind === 'restore' || kind === 'erase'),
    );
    const entry = among[pick % among.length];
    if (kind === 'add' || (kind === 'edit' && !entry)) {
      const { id, card, provider } = await registry.get(await addCard(device, `Card ${turn}`));
      secrets.set(id, provider.secrets(card));
    } else if (kind === 'edit' && entry) {
      const claim = `urn:x:${pick % 2}`;
      standing.delete(`${entry.id} ${JSON.stringify(entry.provider.claims(entry.card)[claim])}`);
      standing.add(`${entry.id} "v${turn}"`);
      await editCard(device, entry.id, { [claim]: `v${turn}` });
    } else if ((kind === 'delete' || kind === 'restore') && entry) {
      (kind === 'delete' ? deleted : restored).add(entry.id);
      await registry.setRemoved(entry.id, kind === 'delete');
    } else if (kind === 'erase' && entry) {
      erased.add(entry.id);
      await eraseCard(device, entry.id);
    } else if (kind === 'note') {
      const site = `s${pick % 2}.example`;
      for (const row of await rowsOn(device))
        if (row.includes(site)) standing.delete(`note "${row.split(' ').at(-1) ?? ''}"`);
      if (pick < 9) standing.add(`note "v${turn}"`);
      await setSiteNote(device.apps, site, pick < 9 ? `v${turn}` : '', device.now() + turn + 0.5);
    } else if (kind === 'clock') {
      device.world.time = pick % 2 ? 4e12 : 0;
    } else if (kind === 'offline') {
      life.isOffline = !life.isOffline;
    } else if (kind === 'sync' || kind === 'die') {
      life.left = kind === 'die' ? pick : Infinity;
      await device.sync().catch(() => undefined);
      life.left = Infinity;
    }
  }

  for (const { life } of devices) life.isOffline = false;
  for (const device of [...devices, ...devices]) await device.sync();
  await syncAll(...devices, ...devices);
  return { folder, devices, secrets, deleted, restored, erased, standing };
}

test('the devices converge, and no card, secret or edit is lost', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const { folder, devices, secrets, deleted, restored, erased, standing } = await play(script);
      const late = await newDevice(folder);
      await late.join();
      await syncAll(late);
      const [cards, rows] = [await cardsOn(late), await rowsOn(late)];
      for (const device of devices) {
        expect(await cardsOn(device)).toEqual(cards);
        expect(await rowsOn(device)).toEqual(rows);
        const entries = new Map((await device.registry.all()).map((entry) => [entry.id, entry]));
        for (const [id, secret] of secrets) {
          const entry = entries.get(id);
          if (entry ?? !erased.has(id)) expect(entry?.provider.secrets(entry.card)).toEqual(secret);
          if (!restored.has(id))
            expect(entry !== undefined && isPresent(entry)).toBe(!deleted.has(id));
        }
      }
      const losers = (await late.review()).conflicts.map(({ other }) => other);
      const shown = JSON.stringify([cards, rows.map((row) => row.split(' ').at(-1)), losers]);
      for (const [id = '', value = ''] of [...standing].map((one) => one.split(' ')))
        if (id === 'note' || (cards.some((card) => card.id === id) && !erased.has(id)))
          expect(shown).toContain(value);
    }),
    { numRuns: Number(process.env.SYNC_RUNS ?? 20), endOnFailure: true },
  );
}, 600_000);
