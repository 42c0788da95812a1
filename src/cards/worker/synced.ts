import type { SyncedKind } from '../../platform/synced.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { Entry } from '../entry.ts';
import { syncedCards } from '../synced-cards.ts';
import type { CardServices } from './services.ts';

export function cardKind(services: CardServices): SyncedKind<Entry> {
  const kind = syncedCards(services);
  return {
    ...kind,
    async commit(changes, alongside) {
      await kind.commit(changes, alongside);
      announce('cards');
      announce('sharing');
    },
  };
}
