/** Backups in a WebDAV folder. They are encrypted before they leave, and none is ever overwritten. */
import { equalBytes } from '@noble/curves/utils.js';
import { davClient, unexpected, type Login } from '../core/dav/client.ts';
import { isMissing, makeFolder } from '../core/dav/folders.ts';
import { dav, lastSegment, propfind } from '../core/dav/properties.ts';
import type { Exchange, Fetch } from '../core/download.ts';
import { CardcaseError, toFailure } from '../core/errors.ts';
import { unattended, type Job } from '../core/job.ts';
import { limits } from '../core/limits.ts';
import { textAt } from '../core/xml/read.ts';
import type { SealedCollection, Vault } from '../platform/vault.ts';
import type { Destination } from './destination.ts';
import { SEALED_START } from './format/sealed-file.ts';

export interface BackupPlace {
  id: 'place';
  /** Ends with a slash. */
  url: string;
  login?: Login;
}

export interface StoredBackup {
  url: string;
  name: string;
  bytes: number;
}

const SLOWEST_BYTES_A_SECOND = 50_000;
const SIZE = dav('getcontentlength');

export function backupPlaces(vault: Vault): SealedCollection<BackupPlace> {
  return vault.collection<BackupPlace>('webdav');
}

export async function backupPlace(vault: Vault): Promise<BackupPlace> {
  const place = await backupPlaces(vault).get('place');
  if (!place) throw new CardcaseError('not-found', 'No WebDAV folder is set.');
  return place;
}

/** The address of a backup stands for its folder. */
export function folderOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/([^/]*\.cardcase)?$|$/, '/');
}

/** The newest first. A folder that is not there is made if `create` is set. */
export async function listBackups(
  fetch: Fetch,
  { url, login }: BackupPlace,
  create = false,
): Promise<StoredBackup[]> {
  const client = davClient(fetch, url, login);
  const { reply, resources } = await propfind(client, url, 1, [SIZE], { keepPart: true });
  if (create && isMissing(reply)) return makeFolder(client, url).then(() => []);
  return (resources ?? (await unexpected(client, reply, 'WebDAV folder')))
    .map((one) => ({
      url: one.url,
      name: lastSegment(one.url),
      bytes: Number(textAt(one.property(SIZE))),
    }))
    .filter(({ name }) => name.endsWith('.cardcase'))
    .sort((a, b) => b.name.localeCompare(a.name));
}

async function isSameFile(file: Blob, other: Blob): Promise<boolean> {
  const [a, b] = [await file.arrayBuffer(), await other.arrayBuffer()];
  return equalBytes(new Uint8Array(a), new Uint8Array(b));
}

async function put(fetch: Fetch, place: BackupPlace, url: string, file: Blob): Promise<void> {
  const client = davClient(fetch, place.url, place.login);
  const send = (): Promise<Exchange> =>
    client.send(url, {
      method: 'PUT',
      headers: { 'if-none-match': '*', 'content-type': 'application/octet-stream' },
      body: file,
      seconds: limits.replySeconds + Math.floor(file.size / SLOWEST_BYTES_A_SECOND),
    });
  let reply = await send();
  if (isMissing(reply)) reply = await makeFolder(client, place.url).then(send);
  if (!reply.response.ok) await unexpected(client, reply, 'WebDAV folder');
}

async function deleteBackup(fetch: Fetch, place: BackupPlace, name: string): Promise<void> {
  const client = davClient(fetch, place.url, place.login);
  const reply = await client.send(place.url + encodeURIComponent(name), { method: 'DELETE' });
  if (!reply.response.ok && !isMissing(reply)) await unexpected(client, reply, 'backup');
}

/** It counts only once the same bytes have come back: a login page says "OK" to anything. */
export async function uploadBackup(
  fetch: Fetch,
  place: BackupPlace,
  file: Blob,
  name: string,
): Promise<void> {
  const url = place.url + encodeURIComponent(name);
  await put(fetch, place, url, file);
  const back = await downloadBackup(fetch, place, url, unattended).catch((cause: unknown) => {
    const why = toFailure(cause).message;
    throw new CardcaseError('network', `The backup was sent, but could not be read back. ${why}`, {
      cause,
    });
  });
  if (await isSameFile(file, back)) return;
  // Otherwise it would be offered for restoring. If it cannot be deleted, the fault is still this one.
  await deleteBackup(fetch, place, name).catch(() => undefined);
  throw new CardcaseError('network', `${new URL(url).host} did not keep the whole backup.`);
}

export async function downloadBackup(
  fetch: Fetch,
  place: BackupPlace,
  url: string,
  job: Job,
): Promise<Blob> {
  const client = davClient(fetch, place.url, place.login, { job });
  // Many services keep files on another host. A backup's encryption vouches for it, wherever it is.
  const reply = await client.send(url, { method: 'GET', list: true, mayLeave: true });
  // Servers guess a type for a name that they do not know, so the file's start decides.
  const isBackup = (await reply.body.slice(0, SEALED_START.length).text()) === SEALED_START;
  return reply.response.ok && isBackup ? reply.body : unexpected(client, reply, 'backup');
}

export function webdavDestination(fetch: Fetch, place: BackupPlace): Destination {
  return {
    place: place.url,
    save: (name, file) => uploadBackup(fetch, place, file, name).then(() => ({ name })),
    remove: ({ name }) => deleteBackup(fetch, place, name),
  };
}
