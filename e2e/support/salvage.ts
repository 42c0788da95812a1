/** Opens what can be opened with nothing but a profile's files, live and overwritten data alike. */
import { deriveKeyBytes, importAesKey } from '../../src/core/passphrase.ts';
import type { SealedRecord } from '../../src/platform/schema.ts';
import { unseal } from '../../src/platform/worker/store/seal.ts';
import { filesIn } from './profile-files.ts';

/** Files are searched as Latin-1, in which each character is one byte. */
const bytesOf = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(Buffer.from(text, 'latin1'));
const pattern = (source: string): RegExp => new RegExp(source, 'gs');

/** A 256-bit AES `CryptoKey`, and a sealed record, as Chromium serialises them. */
const STORED_KEY = pattern(String.raw`K\x01\x09\x20.\x20(.{32})`);
const STORED_RECORD = pattern(
  String.raw`"\x02id".(card/[\w:-]+)"\x02ivB\x0c(.{12}).{1,12}?"\x04dataB([\x80-\xff]*.)`,
);

function* recordsIn(text: string): Generator<SealedRecord> {
  for (const { 0: whole, 1: id = '', 2: iv = '', 3: size = '', index } of text.matchAll(
    STORED_RECORD,
  )) {
    const length = bytesOf(size).reduceRight((sum, byte) => sum * 128 + (byte & 127), 0);
    const start = index + whole.length;
    yield { id, iv: bytesOf(iv), data: bytesOf(text.slice(start, start + length)).buffer };
  }
  for (const { 0: listing, index } of text.matchAll(/\[\["card\/.*?\]\]\n/g)) {
    let at = index + listing.length;
    const take = (length: number): Uint8Array<ArrayBuffer> =>
      bytesOf(text.slice(at, (at += length)));
    for (const [id, iv, data] of JSON.parse(listing) as [string, number, number][])
      yield { id, iv: take(iv), data: take(data).buffer };
  }
}

async function keysIn(text: string, passphrases: string[]): Promise<Uint8Array[]> {
  const keys: Uint8Array[] = [
    ...[...text.matchAll(STORED_KEY)].map(([, key = '']) => bytesOf(key)),
    ...[...text.matchAll(/"key":"([\w-]{43})"/g)].map(([, key = '']) =>
      Buffer.from(key, 'base64url'),
    ),
  ];
  const salts = [...text.matchAll(/salt"(?::"|.)([\w-]{22})/g)].map(([, salt]) => salt);
  for (const salt of new Set(salts)) {
    const kdf = { algorithm: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 4, salt };
    for (const passphrase of passphrases) keys.push(await deriveKeyBytes(passphrase, kdf));
  }
  return keys;
}

export interface Salvage {
  /** How many cards have a sealed record somewhere. */
  found: number;
  opened: number;
  /** The keys that opened any. */
  keys: Uint8Array[];
}

/** Tries every key on disk, and every salt there with each of `passphrases`, on every card's record. */
export async function salvage(profile: string, passphrases: string[] = []): Promise<Salvage> {
  const text = (await filesIn(profile)).map((file) => file.toString('latin1')).join('');
  const records = [...recordsIn(text)];
  const [opened, keys] = [new Set<string>(), new Set<Uint8Array>()];
  for (const bytes of await keysIn(text, passphrases)) {
    const key = await importAesKey(bytes);
    for (const record of records) {
      if ((await unseal(key, record)) === undefined) continue;
      opened.add(record.id);
      keys.add(bytes);
    }
  }
  return { found: new Set(records.map(({ id }) => id)).size, opened: opened.size, keys: [...keys] };
}

/** Looks for its quarters, since compression may hide what marks a key, and a block's end may split it. */
export async function hasKey(profile: string, key: Uint8Array): Promise<boolean> {
  const quarters = [0, 8, 16, 24].map((at) => Buffer.from(key.subarray(at, at + 8)));
  return (await filesIn(profile)).some((file) => quarters.some((part) => file.includes(part)));
}
