import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { viewOf } from '../entry.ts';
import type { cardMessages } from '../messages.ts';
import { refreshCard } from '../refresh.ts';
import { searchCards } from '../search.ts';
import type { CardServices } from './services.ts';
import type { CardWatcher } from './watchers.ts';

export function cardHandlers(
  services: CardServices,
  watchers: CardWatcher[],
): HandlersOf<typeof cardMessages> {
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
      for (const { refreshed } of watchers) refreshed?.();
    },
    async 'cards.setRemoved'({ id, removed }) {
      await registry.setRemoved(id, removed);
      announce('cards');
    },
  };
}
