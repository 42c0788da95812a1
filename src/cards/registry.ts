import { CardcaseError } from '../core/errors.ts';
import { createQueue } from '../core/queue.ts';
import { isPastUndo, isPresent, type Removable } from '../core/removal.ts';
import type { Vault } from '../store/vault.ts';
import type { CardDraft, CardView } from './card.ts';
import { checkDraft } from './draft.ts';
import type { Environment } from './provider.ts';
import { providerOf, type Card } from './providers/index.ts';
import { createPersonalCard } from './providers/personal/provider.ts';

/** A card, and what the registry knows about it. */
export interface Entry extends Removable {
  id: string;
  card: Card;
  /** Rises with each edit, so that a form opened earlier cannot overwrite a later one. */
  revision: number;
}

export interface Registry {
  /** Oldest first. */
  list: () => Promise<{ entries: Entry[]; damaged: number }>;
  get: (id: string) => Promise<Entry>;
  /** Makes personal cards, all or none, and gives their ids. */
  create: (drafts: CardDraft[]) => Promise<string[]>;
  edit: (id: string, revision: number, draft: CardDraft) => Promise<void>;
  setRemoved: (id: string, removed: boolean) => Promise<void>;
  eraseRemoved: () => Promise<void>;
}

export function viewOf({ card, revision }: Entry): CardView {
  const { id, kind, name, color, issuer, issuerName, issuedAt } = card;
  const provider = providerOf(card);
  const claims = provider.claims(card);
  const claimsEditable = provider.withClaims !== undefined;
  return { id, kind, name, color, issuer, issuerName, issuedAt, claims, claimsEditable, revision };
}

function gone(): never {
  throw new CardcaseError('not-found', 'That card has been deleted.');
}

export function openRegistry(vault: Vault, { now }: Environment): Registry {
  const stored = vault.collection<Entry>('card');
  const inTurn = createQueue();

  const change = (id: string, update: (entry: Entry) => Entry): Promise<void> =>
    inTurn(async () => stored.put([update((await stored.get(id)) ?? gone())]));

  return {
    async list() {
      const { values, damaged } = await stored.all();
      const entries = values
        .filter(isPresent)
        .sort(
          (a, b) => a.card.issuedAt - b.card.issuedAt || a.card.name.localeCompare(b.card.name),
        );
      return { entries, damaged };
    },

    async get(id) {
      const entry = await stored.get(id);
      return entry && isPresent(entry) ? entry : gone();
    },

    async create(drafts) {
      const issuedAt = now();
      const cards = drafts.map((draft) => createPersonalCard(checkDraft(draft), issuedAt));
      await stored.put(cards.map((card) => ({ id: card.id, card, revision: 1 })));
      return cards.map(({ id }) => id);
    },

    edit: (id, revision, draft) =>
      change(id, (entry) => {
        if (!isPresent(entry)) gone();
        if (entry.revision !== revision) {
          throw new CardcaseError(
            'conflict',
            'This card was changed in another window. Open it again to edit the new version.',
          );
        }
        const { claims, ...face } = checkDraft(draft);
        const card = providerOf(entry.card).withClaims?.(entry.card, claims) ?? entry.card;
        return { ...entry, card: { ...card, ...face }, revision: revision + 1 };
      }),

    setRemoved: (id, removed) =>
      change(id, (entry) => ({ ...entry, removedAt: removed ? now() : undefined })),

    eraseRemoved: () =>
      inTurn(async () => {
        for (const entry of (await stored.all()).values) {
          if (isPastUndo(entry, now())) await stored.delete(entry.id);
        }
      }),
  };
}
