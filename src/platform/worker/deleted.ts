/** Recently deleted: what can still be restored, and its erasing. */
import { CardcaseError } from '../../core/errors.ts';
import { daysLeft, isMisdated, isPresent, type Removable } from '../../core/removal.ts';
import type { DeletedItem, DeletedView } from '../messages/slips.ts';
import { announce } from './announce.ts';
import { endDraftsOf } from './drafts.ts';
import type { Services } from './services.ts';

type Named = Removable & { id: string; name: string };

/** One kind of thing that stays for a while after it has been deleted. */
export interface DeletedKind extends Pick<DeletedItem, 'label' | 'loss'> {
  /** Why it cannot be erased while the vault is locked. Absent if it can. */
  needsVault?: string;
  /** Those that are not deleted may be among them. */
  all: (locked: boolean) => Promise<Named[]>;
  update: (id: string, change: <One extends Removable>(one: One) => One) => Promise<unknown>;
  restore: (id: string) => Promise<void>;
  /** The record itself must go last, so that an erasing that is interrupted is taken up again. */
  erase: (id: string) => Promise<void>;
}

export interface Bin {
  list: () => Promise<DeletedView>;
  restore: (id: string) => Promise<void>;
  erase: (ids: string[]) => Promise<void>;
  eraseOverdue: () => Promise<void>;
}

/** Runs each erasing, for whoever must know of it. */
export type AroundErasing = (ids: string[], erase: () => Promise<void>) => Promise<void>;

interface Found extends DeletedItem {
  kind: DeletedKind;
}

export function openBin(
  { vault, now }: Services,
  kinds: DeletedKind[],
  around: AroundErasing = (_, work) => work(),
): Bin {
  /** With those whose time is over. */
  async function find(): Promise<{ items: Found[]; locked: boolean }> {
    const { locked } = await vault.status();
    const items: Found[] = [];
    for (const kind of kinds) {
      const { label, loss } = kind;
      for (const one of (await kind.all(locked)).filter((one) => !isPresent(one))) {
        const { id, name, removedAt = 0 } = one;
        items.push({
          kind,
          id,
          label,
          loss,
          name,
          removedAt,
          daysLeft: daysLeft({ removedAt }, now()),
        });
      }
    }
    return { items: items.sort((a, b) => b.removedAt - a.removedAt), locked };
  }

  async function erase(items: Found[]): Promise<void> {
    if (items.length === 0) return;
    const ids = items.map(({ id }) => id);
    await endDraftsOf(vault, ids);
    await around(ids, async () => {
      for (const { id, kind } of items) await kind.erase(id);
    });
    announce('status');
  }

  return {
    async list() {
      const { items, locked } = await find();
      const kept = items.filter((item) => item.daysLeft > 0);
      return { items: kept.map(({ kind, ...item }) => item), locked };
    },
    async restore(id) {
      const item = (await find()).items.find((one) => one.id === id);
      if (!item) throw new CardcaseError('not-found', 'That is no longer in Recently deleted.');
      await item.kind.restore(id);
    },
    async erase(ids) {
      const { items, locked } = await find();
      const chosen = items.filter(({ id }) => ids.includes(id));
      const reason = chosen.find(({ kind }) => kind.needsVault)?.kind.needsVault;
      if (locked && reason) throw new CardcaseError('locked', reason);
      await erase(chosen);
    },
    async eraseOverdue() {
      const { items, locked } = await find();
      for (const { id, kind } of items.filter((item) => isMisdated(item, now())))
        await kind.update(id, (one) => (isPresent(one) ? one : { ...one, removedAt: now() }));
      await erase(items.filter((item) => item.daysLeft === 0 && !(locked && item.kind.needsVault)));
    },
  };
}
