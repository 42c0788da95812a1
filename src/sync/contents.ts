/** What is inside a card file or a backup: lines of JSON. The first holds all but the lists' rows. */
import * as v from 'valibot';
import type { ListApp } from '../apps/app.ts';
import { checkAccessList } from '../cards/access-list.ts';
import { newEntry, releasePolicies, type Entry } from '../cards/entry.ts';
import type { Pins } from '../cards/pins.ts';
import { parseCard, type Providers } from '../cards/providers.ts';
import { addressSchema as address, timeSchema as time } from '../cards/schemas.ts';
import { readAppFile } from '../core/app-file/read.ts';
import { CardcaseError } from '../core/errors.ts';
import { parseJson } from '../core/json.ts';
import { checkCount, limits } from '../core/limits.ts';
import { webUrl } from '../core/urls.ts';
import { entriesOf } from '../lists/entries.ts';
import { readHeader, unsealLines, type SealedKind } from './format/sealed-file.ts';
import { scriptSchema, type SavedScript } from './scripts.ts';

const strings = v.array(v.string());

const sharingSchema = v.object({
  policy: v.picklist(releasePolicies),
  accessList: v.pipe(strings, v.transform(checkAccessList)),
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

const appSchema = v.object({
  id: v.pipe(v.string(), v.maxLength(200)),
  serviceType: v.literal('list'),
  name: v.string(),
  source: v.variant('kind', [
    v.object({ kind: v.literal('file'), fileName: v.string() }),
    v.object({
      kind: v.literal('subscription'),
      url: address,
      hours: v.pipe(v.number(), v.minValue(1)),
      codePage: v.optional(v.string()),
    }),
    v.object({ kind: v.literal('service'), url: address }),
    v.object({ kind: v.literal('personal') }),
  ]),
  rowCount: v.number(),
  appEnabled: v.boolean(),
  disabledSites: strings,
  installedAt: time,
  updatedAt: time,
  edited: v.optional(v.boolean()),
});

const indexSchema = v.object({
  createdAt: time,
  cards: v.array(
    v.object({ card: v.unknown(), editedAt: time, sharing: v.optional(sharingSchema) }),
  ),
  apps: v.optional(v.array(appSchema), []),
  scripts: v.optional(v.array(scriptSchema), []),
  pins: v.optional(v.record(address, v.string()), {}),
  settings: v.optional(
    v.object({ idleMinutes: v.pipe(v.number(), v.minValue(0), v.maxValue(10_080)) }),
  ),
});

const cardFileSchema = v.looseObject({
  createdAt: time,
  cards: v.tupleWithRest([v.looseObject({ card: v.unknown(), editedAt: time })], v.unknown()),
});

const rowsSchema = v.object({ list: v.string(), rows: v.array(v.pipe(strings, v.length(5))) });

export type Index = v.InferInput<typeof indexSchema>;
/** Each row is `[site, phone, note, link, color]`. */
export type RowsLine = v.InferInput<typeof rowsSchema>;

export interface Contents {
  kind: SealedKind;
  /** The digest of the file, by which a confirmation is tied to its preview. */
  fingerprint: string;
  /** What a card file holds besides its one card, in words. None of it is read. */
  leftOut: string[];
  createdAt: number;
  entries: Entry[];
  lists: { app: ListApp; entries: string[] }[];
  scripts: SavedScript[];
  pins: Pins;
  settings?: { idleMinutes: number };
}

function parseLine<Schema extends v.GenericSchema>(
  schema: Schema,
  line: string,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, parseJson(line), { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new CardcaseError(
    'damaged',
    `This file is damaged at ${v.getDotPath(parsed.issues[0]) ?? 'its start'}.`,
  );
}

function cardFileContents(
  providers: Providers,
  line: string,
): Omit<Contents, 'kind' | 'fingerprint'> {
  const { createdAt, cards, apps, scripts, pins, settings } = parseLine(cardFileSchema, line);
  const [{ card, editedAt, sharing }, ...others] = cards;
  const extras = {
    'other cards': others,
    'a policy, access list or history': sharing,
    lists: apps,
    apps: scripts,
    'pinned certificates': pins,
    settings,
  };
  return {
    createdAt,
    entries: [newEntry(providers, parseCard(providers, card), editedAt)],
    leftOut: Object.entries(extras)
      .filter(([, value]) => Object.keys(value ?? {}).length > 0)
      .map(([name]) => name),
    ...{ lists: [], scripts: [], pins: {} },
  };
}

/** Throws if a restore would refuse a backup that starts with this line. */
export function checkIndex(providers: Providers, line: string): void {
  const { cards, scripts } = parseLine(indexSchema, line);
  for (const { card } of cards) parseCard(providers, card);
  for (const { file } of scripts) readAppFile(file);
}

export async function readContents(
  providers: Providers,
  file: Blob,
  passphrase: string,
): Promise<Contents> {
  const { kind, sha256: fingerprint } = await readHeader(file);
  const lines = unsealLines(file, passphrase);
  const first = await lines.next();
  const index = first.done ? 'null' : first.value;
  if (kind === 'card') return { kind, fingerprint, ...cardFileContents(providers, index) };
  const { createdAt, cards, apps, scripts, pins, settings } = parseLine(indexSchema, index);
  const lists = new Map(apps.map((app) => [app.id, { app, entries: [] as string[] }]));
  for await (const line of lines) {
    const { list, rows } = parseLine(rowsSchema, line);
    const entries = lists.get(list)?.entries ?? [];
    for (const [site = '', phone = '', note = '', link = '', color = ''] of rows) {
      entries.push(...entriesOf({ site, phone, note, link: webUrl(link) ? link : '', color }));
    }
    // A row has at most two entries.
    checkCount('A list', entries.length / 2, limits.listRows, 'row');
  }
  const entries = cards.map(({ card, editedAt, sharing }) => ({
    ...newEntry(providers, parseCard(providers, card), editedAt),
    ...sharing,
  }));
  return {
    kind,
    fingerprint,
    leftOut: [],
    createdAt,
    entries,
    lists: [...lists.values()],
    scripts,
    pins,
    settings,
  };
}
