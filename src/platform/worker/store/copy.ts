/**
 * The second copy of the sealed records. Each collection is spread over a few files, the shards,
 * so that a write touches a small part of a large vault and an import makes few files.
 */
import { utf8 } from '../../../core/bytes.ts';
import type { SealedRecord } from '../../schema.ts';
import { readChecked, writeChecked, type Bytes, type Shelf } from './shelf.ts';

/** What else the database held: enough to put the settings back and to tell what is missing. */
export interface Surroundings {
  settings: [name: string, value: unknown][];
  appIds: string[];
}

/** Written after the shards, so that its revision vouches for them. */
export interface CopyIndex {
  revision: number;
  /** The digest of each shard that holds a record. */
  shards: Record<string, string>;
  surroundings: Surroundings;
}

export interface Copy {
  index: () => Promise<CopyIndex | undefined>;
  writeIndex: (index: CopyIndex) => Promise<void>;
  /** `undefined` if it cannot be read, or is not the one that has this `digest`. */
  shard: (name: string, digest?: string) => Promise<SealedRecord[] | undefined>;
  /** Gives `digests` as they are afterwards. */
  writeShards: (
    shards: Map<string, SealedRecord[]>,
    digests: CopyIndex['shards'],
  ) => Promise<CopyIndex['shards']>;
}

const SHARDS_IN_COLLECTION = 32;
const LINE_FEED = 10;

export function shardOf(id: string): string {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = (hash * 31 + id.charCodeAt(at)) % 65_521;
  return `${id.slice(0, id.indexOf('/'))}.${hash % SHARDS_IN_COLLECTION}`;
}

export function byShard(records: SealedRecord[]): Map<string, SealedRecord[]> {
  const shards = new Map<string, SealedRecord[]>();
  for (const record of records) {
    const name = shardOf(record.id);
    const shard = shards.get(name) ?? [];
    shard.push(record);
    shards.set(name, shard);
  }
  return shards;
}

type Listing = [id: string, ivBytes: number, dataBytes: number][];

function pack(records: SealedRecord[]): Bytes {
  const listing: Listing = records.map(({ id, iv, data }) => [id, iv.length, data.byteLength]);
  const parts = [
    utf8(`${JSON.stringify(listing)}\n`),
    ...records.flatMap(({ iv, data }) => [iv, new Uint8Array(data)]),
  ];
  const packed = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    packed.set(part, at);
    at += part.length;
  }
  return packed;
}

function unpack(packed: Bytes): SealedRecord[] {
  let at = packed.indexOf(LINE_FEED) + 1;
  const listing = JSON.parse(new TextDecoder().decode(packed.subarray(0, at))) as Listing;
  const take = (length: number): Bytes => packed.slice(at, (at += length));
  return listing.map(([id, iv, data]) => ({ id, iv: take(iv), data: take(data).buffer }));
}

export function openCopy(shelf: Shelf, folder: string): Copy {
  const read = (name: string): ReturnType<typeof readChecked> =>
    readChecked(shelf, folder, name).catch(() => undefined);
  return {
    async index() {
      const file = await read('index');
      return file && (JSON.parse(new TextDecoder().decode(file.content)) as CopyIndex);
    },
    async writeIndex(index) {
      await writeChecked(shelf, folder, 'index', utf8(JSON.stringify(index)));
    },
    async shard(name, digest) {
      const file = await read(name);
      const isOther = digest !== undefined && digest !== file?.digest;
      return file && !isOther ? unpack(file.content) : undefined;
    },
    async writeShards(shards, digests) {
      const next = new Map(Object.entries(digests));
      await Promise.all(
        [...shards].map(async ([name, records]) => {
          const digest = await writeChecked(shelf, folder, name, pack(records));
          if (records.length > 0) next.set(name, digest);
          else next.delete(name);
        }),
      );
      return Object.fromEntries(next);
    },
  };
}
