import type { SubjectCopies } from '../carddav/card.ts';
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
import { providerOf, type Card } from './providers.ts';

export interface Registry {
  /** Oldest first. */
  list: () => Promise<{ entries: Entry[]; damaged: number }>;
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
  /** The copies of URI cards' subjects, by card id. They are kept apart, so that listing cards stays quick. */
  copies: SealedCollection<SubjectCopies>;
}

function gone(): never {
  throw new CardcaseError('not-found', 'That card has been deleted.');
}

export function openRegistry(vault: Vault, { now }: Pick<Environment, 'now'>): Registry {
  const stored = vault.collection<Entry>('card');
  const copies = vault.collection<SubjectCopies>('subjects');
  const inTurn = createQueue();

  const updateOne: Registry['updateOne'] = (id, change) =>
    inTurn(async () => stored.put([change((await stored.get(id)) ?? gone())]));

  async function get(id: string): Promise<Entry> {
    const entry = await stored.get(id);
    return entry && isPresent(entry) ? entry : gone();
  }

  return {
    get,
    copies,
    updateOne,
    update: (change, alongside) =>
      inTurn(async () => stored.put(change((await stored.all()).values), alongside)),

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
      await stored.put(cards.map((card) => newEntry(card, time)));
      return cards.map(({ id }) => id);
    },

    add: (cards) => stored.put(cards.map((card) => newEntry(card, now()))),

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
        const edited = providerOf(entry.card).withContent?.(entry.card, { claims, expiresAt });
        // Where the values are an issuer's, so is the colour.
        const card = edited
          ? { ...edited, ...face }
          : { ...entry.card, ...face, color: entry.card.color };
        return { ...entry, card, revision: revision + 1, editedAt: now() };
      }),

    async duplicate(id) {
      const { card } = await get(id);
      const name = `${excerpt(card.name, limits.nameChars - 7)} (copy)`;
      const copy = providerOf(card).duplicate?.(
        card,
        { name, color: card.color, image: card.image },
        now(),
      );
      if (!copy)
        throw new CardcaseError('not-allowed', 'Only its issuer can make another such card.');
      await stored.put([newEntry(copy, now())]);
    },

    setRemoved: (id, removed) =>
      updateOne(id, (entry) => ({ ...entry, removedAt: removed ? now() : undefined })),

    removed: async () => (await stored.all()).values.filter((entry) => !isPresent(entry)),

    erase: (id) =>
      inTurn(async () => {
        const entry = await stored.get(id);
        if (!entry || isPresent(entry)) return;
        await copies.delete(id);
        await stored.delete(id);
      }),
  };
}
