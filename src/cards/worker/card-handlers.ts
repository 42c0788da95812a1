import { needsBackup } from '../../sync/reminder.ts';
import { viewOf } from '../entry.ts';
import { searchCards } from '../search.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { Services } from '../../platform/worker/services.ts';
import { refreshCard } from '../refresh.ts';
import { askForDeferredCards } from '../../openid/worker/deferred-cards.ts';

export function cardHandlers(services: Services): HandlersOf<'cards'> {
  const { registry, vault, now } = services;
  return {
    async 'cards.list'({ query, most }) {
      const { entries, damaged } = await registry.list();
      const found = searchCards(entries, query);
      return {
        cards: found.slice(0, most).map((entry) => viewOf(entry, now())),
        foundCount: found.length,
        cardCount: entries.length,
        damaged,
        hasPassphrase: (await vault.status()).hasPassphrase,
        needsBackup: await needsBackup(services, entries),
      };
    },
    'cards.get': async ({ id }) => viewOf(await registry.get(id), now()),
    async 'cards.create'({ draft }) {
      const [id = ''] = await registry.create([draft]);
      announce('cards');
      return id;
    },
    async 'cards.edit'({ id, revision, draft }) {
      await registry.edit(id, revision, draft);
      announce('cards');
    },
    async 'cards.duplicate'({ id }) {
      await registry.duplicate(id);
      announce('cards');
    },
    async 'cards.refresh'({ id }) {
      await refreshCard(registry, id, services);
      announce('cards');
      void askForDeferredCards(services);
    },
    async 'cards.setRemoved'({ id, removed }) {
      await registry.setRemoved(id, removed);
      announce('cards');
    },
  };
}
