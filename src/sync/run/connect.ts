/** Starting a sync in a place, joining the one that is there, and leaving. */
import { utf8 } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';
import { checkNewPassphrase } from '../../core/passphrase.ts';
import { newSyncKey, openSyncKey, type SyncKey } from '../format/sync-key.ts';
import { keyName } from '../format/sync-names.ts';
import { emptyLedger } from '../merge/ledger.ts';
import type { Address, Place } from '../places/place.ts';
import type { SyncFile, Syncing } from './session.ts';
import { newState, syncStates, type SyncState } from './state.ts';
import { listFiles, liveSyncs } from './survey.ts';

function whereIs(address: Address): string {
  return address.kind === 'webdav' ? address.url : address.kind;
}

function keysIn(files: SyncFile[]): string[] {
  return files.flatMap(({ role, sync }) => (role === 'key' ? sync : [])).sort();
}

/** Nothing if its key file is damaged. */
async function keyOf(
  { derive }: Syncing,
  place: Place,
  sync: string,
  passphrase: string,
): Promise<SyncKey | undefined> {
  const file = new TextDecoder().decode(await place.read(keyName(sync)));
  return openSyncKey(derive, passphrase, { sync, file });
}

/** Two devices may do this at once. The one whose id sorts later gives way, as does one that comes late. */
async function start(
  syncing: Syncing,
  place: Place,
  passphrase: string,
  ignored: string[],
): Promise<SyncKey> {
  checkNewPassphrase(passphrase);
  const key = await newSyncKey(syncing.derive, passphrase);
  await place.write(keyName(key.sync), utf8(key.file));
  const firstRival = async (): Promise<string | undefined> =>
    keysIn(await listFiles(place)).find((sync) => sync !== key.sync && !ignored.includes(sync));
  let rival = await firstRival();
  if (rival !== undefined && rival > key.sync) rival = await syncing.pause().then(firstRival);
  if (rival === undefined) return key;
  await place.remove(keyName(key.sync));
  await syncing.pause();
  const theirs = await keyOf(syncing, place, rival, passphrase);
  if (theirs) return theirs;
  throw new CardcaseError('conflict', 'Another device is starting a sync here. Connect again.');
}

async function findKey(
  syncing: Syncing,
  place: Place,
  files: SyncFile[],
  [passphrase, held]: [string, SyncKey | undefined],
): Promise<SyncKey> {
  const used = liveSyncs(files)[0] ?? files.find(({ role }) => role !== 'key')?.sync;
  for (const sync of used === undefined ? keysIn(files) : [used]) {
    const key =
      sync === held?.sync
        ? await openSyncKey(syncing.derive, passphrase, held)
        : await keyOf(syncing, place, sync, passphrase);
    if (key) return key;
  }
  if (used === undefined) return start(syncing, place, passphrase, keysIn(files));
  throw new CardcaseError(
    'damaged',
    `The key file in ${place.label} is damaged or missing. Sync on a device that is already connected, which puts it back.`,
  );
}

/**
 * Only the same sync keeps what this device knows, as after a change of password or address. With
 * any other it is a new device, and its first run is a union.
 */
export async function connect(
  syncing: Syncing,
  { address, passphrase, name }: { address: Address; passphrase: string; name: string },
): Promise<void> {
  const { vault, placeAt } = syncing;
  const states = syncStates(vault);
  const old = await states.get('state');
  const place = placeAt(address);
  const files = await listFiles(place);
  const stays = old !== undefined && whereIs(old.address) === whereIs(address);
  // An emptied place gets its old key again, so that the other devices need not be connected anew.
  const refilled =
    stays && files.length === 0
      ? await openSyncKey(syncing.derive, passphrase, old.key).catch(() => undefined)
      : undefined;
  const key = refilled ?? (await findKey(syncing, place, files, [passphrase, old?.key]));
  if (old?.key.sync === key.sync && !old.retired.includes(old.outbox.device))
    await states.put([
      { ...old, address, name, due: { ...old.due, head: true }, failure: undefined },
    ]);
  else await states.put([newState(address, key, name)], emptyLedger(vault));
  if (old?.key.sync === key.sync) return;
  // This device had started a second sync here. Its files would take the room of the one that it joins.
  for (const { name: file, device } of files)
    if (device === old?.outbox.device) await place.remove(file);
}

/** What is on this device stays, and so do its files, which the others may not have read yet. */
export async function disconnect({ vault, cache }: Syncing): Promise<void> {
  const states = syncStates(vault);
  // In this order, since a state with an empty ledger would take itself to have sent everything.
  await states.delete('state');
  await vault.commit(emptyLedger(vault));
  for (const name of await cache.names()) await cache.remove(name);
}

/** The next run takes on all that the device had sent, removes its files and tells it to stop. */
export function withRetired(state: SyncState, device: string): SyncState {
  if (!Object.hasOwn(state.peers, device))
    throw new CardcaseError('not-found', 'That device is no longer in this sync.');
  return {
    ...state,
    retired: [...new Set([...state.retired, device])],
    toClear: [...state.toClear, device],
    due: { ...state.due, everything: true },
  };
}
