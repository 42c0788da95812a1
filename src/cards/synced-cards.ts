/** Cards in a sync. A card's key holds a hash of its secret, so no merge can replace one. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { utf8 } from '../core/bytes.ts';
import { claimLabel, claimText } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { isPresent } from '../core/removal.ts';
import { when } from '../core/words.ts';
import { changedMeanwhile, fieldsUnder } from '../platform/synced.ts';
import type { Arrival, Fields, Own, Plan, SyncedKind } from '../platform/synced.ts';
import { newEntry, type Entry } from './entry.ts';
import { portable } from './portable.ts';
import type { Card, Provided } from './providers.ts';
import type { Registry } from './registry.ts';
import { claimsSchema } from './schemas.ts';
import { combineLines, HISTORY, historyFields, historyFrom } from './synced-history.ts';
import { POLICY, policyFields, policyFrom } from './synced-policy.ts';
import { nextVersions } from './versions.ts';

const MEMBER = 'card';
const CLAIM = 'claim';
/** A larger picture would take the room of many cards in the browser's sync storage. */
const SMALL_PICTURE_CHARS = 3000;

function keyOf({ card, provider }: Provided): string {
  const [secret = ''] = provider.secrets(card);
  return `${card.id} ${bytesToHex(sha256(utf8(secret)).subarray(0, 8))}`;
}

function ownOf(entry: Entry): Own<Entry> {
  const { id, card, provider, deviceOnly } = entry;
  const reason = provider.whyOneDevice?.(card);
  const chosen = deviceOnly && { reason: 'You keep it on this device only.', withdraws: true };
  return {
    ...{ id, key: keyOf(entry), name: card.name, isDeleted: !isPresent(entry), kept: entry },
    stays: reason === undefined ? chosen : { reason },
  };
}

function cachedFields({ provider }: Provided): string[] {
  return (provider.cachedMembers ?? []).map((name) => `${MEMBER} ${name}`);
}

/** What each device fetches for itself goes out once, with the card, and then stays as in `last`. */
function fieldsOf(entry: Entry, last: Fields | undefined): Fields {
  const { claims = {}, ...members } = entry.card as Card & { claims?: object };
  const under = (prefix: string, values: object): [string, unknown][] =>
    Object.entries(values).map(([name, value]) => [`${prefix} ${name}`, value]);
  const fields: Fields = new Map([
    ...under(MEMBER, members),
    ...under(CLAIM, claims),
    ...policyFields(entry),
    ...historyFields(entry.accessed),
  ]);
  if (last) for (const field of cachedFields(entry)) fields.set(field, last.get(field));
  return fields;
}

function refuse(message: string): never {
  throw new CardcaseError('damaged', message);
}

function cardFrom({ providers }: Registry, fields: Fields, own: Entry | undefined): Card {
  const members = new Map(fieldsUnder(fields, MEMBER));
  const owned = new Map<string, unknown>(Object.entries(own?.card ?? {}));
  for (const name of own?.provider.cachedMembers ?? []) members.set(name, owned.get(name));
  const claims = Object.fromEntries(fieldsUnder(fields, CLAIM));
  const stored = {
    ...Object.fromEntries([...members].filter(([, one]) => one !== undefined)),
    claims,
  };
  const card =
    Object.values(providers).flatMap(({ parse }): Card | [] => parse(stored) ?? [])[0] ??
    refuse('It has not arrived whole, or needs a newer Cardcase.');
  return own?.provider.withIdentitiesOf?.(own.card, card) ?? card;
}

function isSameContent(a: Fields, b: Fields): boolean {
  const textOf = (fields: Fields): string[] =>
    [MEMBER, CLAIM].flatMap((prefix) =>
      fieldsUnder(fields, prefix).flatMap(([name, value]) =>
        value === undefined ? [] : JSON.stringify([prefix, name, value]),
      ),
    );
  return textOf(a).sort().join() === textOf(b).sort().join();
}

async function plan(
  { registry, now }: Stores,
  { key, own, fields, isDeleted, isAgreed, others }: Arrival<Entry>,
): Promise<Plan<Entry>> {
  const old = own && (await portable(registry, own.kept));
  const fresh = newEntry(registry.providers, cardFrom(registry, fields, old), now());
  const { card } = fresh;
  if (keyOf(fresh) !== key) refuse('It has not arrived whole, or needs a newer Cardcase.');
  if (!old && others.has(card.id))
    refuse(
      `“${card.name}” has the id of a different card here. Each keeps its own identity at sites.`,
    );
  // It may have been edited elsewhere, so a restore must not take it for an untouched card.
  const before = old ?? { ...fresh, versions: nextVersions(fresh) };
  const { asked, ...policy } = policyFrom(fields, before, isAgreed);
  const isEdit = !isSameContent(fieldsOf(before, undefined), fieldsOf(fresh, undefined));
  const entry: Entry = {
    ...{ ...before, ...policy, accessed: historyFrom(fields, before.accessed) },
    ...(isEdit && { card, revision: before.revision + 1, editedAt: now() }),
    // By this device's clock, so that a wrong one elsewhere cannot cut its days short.
    removedAt: isDeleted ? (before.removedAt ?? now()) : undefined,
  };
  return {
    name: card.name,
    asked: isDeleted ? undefined : asked,
    after: { own: ownOf(entry), fields: fieldsOf(entry, fields) },
  };
}

const describe: SyncedKind<Entry>['describe'] = (field, value) => {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (field.startsWith(`${CLAIM} `)) {
    const uri = field.slice(CLAIM.length + 1);
    const isClaim = v.is(claimsSchema.value, value);
    return { label: claimLabel(uri), text: isClaim ? claimText(uri, value) : text };
  }
  return {
    [`${MEMBER} name`]: { label: 'Name', text },
    [`${MEMBER} color`]: { label: 'Colour', text },
    [`${MEMBER} image`]: {
      label: 'Picture',
      text: `A picture of ${Math.ceil(text.length / 1365)} kB`,
    },
    [`${MEMBER} expiresAt`]: { label: 'Expiry', text: when(Number(value)) },
    [`${MEMBER} uri`]: { label: 'Address', text },
    [`${MEMBER} login`]: { label: 'Sign-in', text: 'A user name and password' },
    [POLICY]: {
      label: 'Policy',
      text: value === 'Never' ? 'Never ask at listed sites' : 'Ask the first time',
    },
  }[field];
};

interface Stores {
  registry: Registry;
  now: () => number;
}

export function syncedCards(stores: Stores): SyncedKind<Entry> {
  const { registry } = stores;
  const textOf = (entry?: Entry): string => JSON.stringify([{ ...entry, provider: undefined }]);
  return {
    label: 'Card',
    describe,
    all: async () => (await registry.all()).map(ownOf),
    fields: async ({ kept }, last) => fieldsOf(await portable(registry, kept), last?.fields),
    plan: (arrival) => plan(stores, arrival),
    commitsMany: true,
    commit: (changes, alongside) =>
      registry.update((entries) => {
        const stored = new Map(entries.map((entry) => [entry.id, entry]));
        return changes.map(({ before, after }) =>
          textOf(stored.get(after.id)) === textOf(before) ? after : changedMeanwhile(),
        );
      }, alongside),
    combine: (field, values) =>
      field.startsWith(`${HISTORY} `) ? combineLines(values) : undefined,
    bulkOf(field, chars) {
      if (field.startsWith(`${HISTORY} `)) return 'history';
      const isPicture = field === `${MEMBER} image` || field === `${MEMBER} logo`;
      return isPicture && chars > SMALL_PICTURE_CHARS ? 'picture' : undefined;
    },
  };
}
