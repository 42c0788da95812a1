import { CardcaseError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { createQueue } from '../core/queue.ts';
import { isPresent } from '../core/removal.ts';
import { excerpt } from '../core/words.ts';
import type { Alongside, SealedCollection, Vault } from '../platform/vault.ts';
import type { CardDraft } from './card.ts';
import { checkDraft } from './draft.ts';
import { newEntry, type Entry } from './entry.ts';
import { createPersonalCard } from './personal/provider.ts';
import type { Environment } from './provider.ts';
import { providerIn, type Card, type Providers } from './providers.ts';
import { versioned } from './versions.ts';

export interface Registry {
  /** Oldest first. */
  list: () => Promise<{ entries: Entry[]; damaged: number }>;
  /** With deleted ones, in no order. */
  all: () => Promise<Entry[]>;
  get: (id: string) => Promise<Entry>;
  /** Makes personal cards, all or none, and gives their ids. */
  create: (drafts: CardDraft[]) => Promise<string[]>;
  /** Stores cards that an issuer made, all or none. */
  add: (cards: Card[]) => Promise<void>;
  edit: (id: string, revision: number, draft: CardDraft) => Promise<void>;
  duplicate: (id: string) => Promise<void>;
  /** Stores the entries that `change` gives, all or none. It sees deleted ones too. */
  update: (change: (entries: Entry[]) => Entry[], alongside?: Alongside[]) => Promise<void>;
  updateOne: (id: string, change: (entry: Entry) => Entry) => Promise<void>;
  setRemoved: (id: string, removed: boolean) => Promise<void>;
  removed: () => Promise<Entry[]>;
  /** Erases a card for good, unless it has been restored meanwhile. */
  erase: (id: string) => Promise<void>;
  /** Where a provider keeps its cards' annexes. Each is erased with its card. */
  annex: Vault['collection'];
  providers: Providers;
}

function gone(): never {
  throw new CardcaseError('not-found', 'That card has been deleted.');
}

/** The entries in the vault, where they lack their provider. One of an unknown kind counts as damaged. */
function entriesIn(vault: Vault, providers: Providers): Omit<SealedCollection<Entry>, 'staged'> {
  const stored = vault.collection<Omit<Entry, 'provider'>>('card');
  const provided = (entry?: Omit<Entry, 'provider'>): Entry[] =>
    entry && entry.card.kind in providers
      ? [{ ...entry, provider: providerIn(providers, entry.card) }]
      : [];
  return {
    get: async (id) => provided(await stored.get(id))[0],
    async all() {
      const all = await stored.all();
      const values = all.values.flatMap(provided);
      return { values, damaged: all.damaged + all.values.length - values.length };
    },
    put: (entries, alongside) =>
      stored.put(
        entries.map(({ provider, ...entry }) => entry),
        alongside,
      ),
    delete: stored.delete,
  };
}

export function openRegistry(
  vault: Vault,
  providers: Providers,
  { now }: Pick<Environment, 'now'>,
): Registry {
  const stored = entriesIn(vault, providers);
  const inTurn = createQueue();

  const updateOne: Registry['updateOne'] = (id, change) =>
    inTurn(async () => {
      const old = (await stored.get(id)) ?? gone();
      return stored.put([versioned(old, change(old))]);
    });

  async function get(id: string): Promise<Entry> {
    const entry = await stored.get(id);
    return entry && isPresent(entry) ? entry : gone();
  }

  return {
    get,
    all: async () => (await stored.all()).values,
    providers,
    annex: vault.collection,
    updateOne,
    update: (change, alongside) =>
      inTurn(async () => {
        const { values } = await stored.all();
        const old = new Map(values.map((entry) => [entry.id, entry]));
        const changed = change(values).map((entry) => versioned(old.get(entry.id), entry));
        return stored.put(changed, alongside);
      }),

    async list() {
      const { values, damaged } = await stored.all();
      // Made here, so that a worker that starts for a search page need not load the collation data.
      const byName = new Intl.Collator(undefined, { numeric: true }).compare;
      const entries = values
        .filter(isPresent)
        .sort((a, b) => a.card.issuedAt - b.card.issuedAt || byName(a.card.name, b.card.name));
      return { entries, damaged };
    },

    async create(drafts) {
      const time = now();
      const cards = drafts.map((draft) => createPersonalCard(checkDraft(draft), time));
      await stored.put(cards.map((card) => newEntry(providers, card, time)));
      return cards.map(({ id }) => id);
    },

    add: (cards) => stored.put(cards.map((card) => newEntry(providers, card, now()))),

    edit: (id, revision, draft) =>
      updateOne(id, (entry) => {
        if (!isPresent(entry)) gone();
        if (entry.revision !== revision) {
          throw new CardcaseError(
            'conflict',
            'This card has just been changed in another window. Save it again.',
          );
        }
        const { claims, expiresAt, ...face } = checkDraft(draft);
        const edited = entry.provider.withContent?.(entry.card, { claims, expiresAt });
        // Where the values are an issuer's, so is the colour.
        const card = edited
          ? { ...edited, ...face }
          : { ...entry.card, ...face, color: entry.card.color };
        return { ...entry, card, revision: revision + 1, editedAt: now() };
      }),

    async duplicate(id) {
      const { card, provider } = await get(id);
      const name = `${excerpt(card.name, limits.nameChars - 7)} (copy)`;
      const copy = provider.duplicate?.(
        card,
        { name, color: card.color, image: card.image },
        now(),
      );
      if (!copy)
        throw new CardcaseError('not-allowed', 'Only its issuer can make another such card.');
      await stored.put([newEntry(providers, copy, now())]);
    },

    setRemoved: (id, removed) =>
      updateOne(id, (entry) => ({ ...entry, removedAt: removed ? now() : undefined })),

    removed: async () => (await stored.all()).values.filter((entry) => !isPresent(entry)),

    erase: (id) =>
      inTurn(async () => {
        const entry = await stored.get(id);
        if (!entry || isPresent(entry)) return;
        const { annex } = entry.provider;
        if (annex) await vault.collection(annex.collection).delete(id);
        await stored.delete(id);
      }),
  };
}
