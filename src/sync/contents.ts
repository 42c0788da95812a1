/** What is inside a card file or a backup: lines of JSON. The first is the index. */
import * as v from 'valibot';
import { checkAccessList } from '../cards/access-list.ts';
import { newEntry, releasePolicies, type Entry } from '../cards/entry.ts';
import { parseCard } from '../cards/providers.ts';
import { MOST_VERSIONS } from '../cards/versions.ts';
import { parseJson } from '../core/json.ts';
import { addressSchema as address, timeSchema as time } from '../core/schemas.ts';
import { parseSaved, type Saved, type StoredChanges } from '../platform/stored.ts';
import { readHeader, unsealLines, type FileKey, type SealedKind } from './format/sealed-file.ts';
import { eachCollection, type Stores } from './stores.ts';

const strings = v.array(v.string());

const sharingSchema = v.object({
  policy: v.picklist(releasePolicies),
  accessList: v.pipe(strings, v.transform(checkAccessList)),
  deviceOnly: v.optional(v.literal(true)),
  accessed: v.array(
    v.object({
      origin: address,
      firstAt: time,
      latestAt: time,
      claims: strings,
      app: v.optional(v.object({ id: v.string(), name: v.string() })),
      consent: v.optional(
        v.object({ agreed: strings, declined: strings, privacyVersion: v.optional(v.string()) }),
      ),
      unticked: v.optional(strings),
      copy: v.optional(v.number()),
      revokedAt: v.optional(time),
    }),
  ),
});

const version = v.pipe(v.string(), v.maxLength(40));

/** A card, and where it stands among its edits. */
const edition = {
  card: v.unknown(),
  editedAt: time,
  versions: v.optional(v.pipe(v.array(version), v.minLength(1), v.maxLength(MOST_VERSIONS))),
};

const indexSchema = v.object({
  createdAt: time,
  hadPassphrase: v.optional(v.boolean()),
  cards: v.array(v.object({ ...edition, sharing: v.optional(sharingSchema) })),
});

const cardFileSchema = v.looseObject({
  createdAt: time,
  cards: v.tupleWithRest([v.looseObject(edition)], v.unknown()),
});

export type Index = v.InferInput<typeof indexSchema>;

export interface Contents {
  kind: SealedKind;
  /** The digest of the file, by which a confirmation is tied to its preview. */
  fingerprint: string;
  /** What a card file holds besides its one card, in words. None of it is read. */
  leftOut: string[];
  createdAt: number;
  /** Whether the cards were locked with a passphrase where the backup was made. Older files do not say. */
  hadPassphrase?: boolean;
  entries: Entry[];
  /** By collection. A card file has none. */
  saved: Map<keyof StoredChanges, Saved<unknown>>;
}

type Read = Omit<Contents, 'kind' | 'fingerprint'>;

function entryOf(
  { registry: { providers } }: Stores,
  { card, editedAt, versions }: Omit<Index['cards'][number], 'sharing'>,
): Entry {
  return { ...newEntry(providers, parseCard(providers, card), editedAt), versions };
}

function readCardFile(stores: Stores, line: string): Read {
  const index = parseSaved(cardFileSchema, parseJson(line));
  const [{ sharing, ...first }, ...others] = index.cards;
  const extras: [string, unknown][] = [
    ['other cards', others],
    ['a policy, access list or history', sharing],
    ...eachCollection(stores).map(([, { label, member }]): [string, unknown] => [
      label,
      index[member],
    ]),
  ];
  return {
    createdAt: index.createdAt,
    entries: [entryOf(stores, first)],
    leftOut: extras
      .filter(([, value]) => Object.keys(value ?? {}).length > 0)
      .map(([name]) => name),
    saved: new Map(),
  };
}

/** Reads the first line of a backup. Throws if a restore would refuse it. */
export function readIndex(stores: Stores, line: string): Read {
  const index = parseJson(line);
  const { createdAt, hadPassphrase, cards } = parseSaved(indexSchema, index);
  return {
    createdAt,
    hadPassphrase,
    entries: cards.map((one) => ({ ...entryOf(stores, one), ...one.sharing })),
    leftOut: [],
    saved: new Map(eachCollection(stores).map(([name, { read }]) => [name, read(index)])),
  };
}

export async function readContents(
  stores: Stores,
  file: Blob,
  secret: string | FileKey,
): Promise<Contents> {
  const { kind, sha256: fingerprint } = await readHeader(file);
  const lines = unsealLines(file, secret);
  const first = await lines.next();
  const index = first.done ? 'null' : first.value;
  if (kind === 'card') return { kind, fingerprint, ...readCardFile(stores, index) };
  const read = readIndex(stores, index);
  for await (const line of lines) {
    const value = parseJson(line);
    for (const { addLine } of read.saved.values()) addLine?.(value);
  }
  return { kind, fingerprint, ...read };
}
