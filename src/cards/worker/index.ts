/** What cards add to the worker. What the popup waits for is loaded at the start. */
import { announce } from '../../platform/worker/announce.ts';
import type { DeletedKind } from '../../platform/worker/deleted.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { pendingMessages, requestMessages, selectorMessages } from '../asking-messages.ts';
import { cardMessages, exportMessages, pinMessages, sharingMessages } from '../messages.ts';
import { cardHandlers } from './card-handlers.ts';
import { pendingHandlers } from './pending-handlers.ts';
import { closeRequests, listRequests } from './pending.ts';
import type { CardServices, ChannelTable } from './services.ts';
import { closeStraySelectors } from './stray-selectors.ts';
import type { CardWatcher } from './watchers.ts';
import browser from 'webextension-polyfill';

export const apiChannels: ChannelTable<'api'> = {
  api: async () => (await import('./claims-channel.ts')).tokenChannel,
};

export function cardRoutes(services: CardServices, watchers: CardWatcher[]): Routes {
  return {
    ...routesTo(cardMessages, () => cardHandlers(services, watchers)),
    ...routesTo(pendingMessages, () => pendingHandlers),
    ...routesTo(requestMessages, async () =>
      (await import('./request-handlers.ts')).requestHandlers(services),
    ),
    ...routesTo(selectorMessages, async () =>
      (await import('./selector-handlers.ts')).selectorHandlers(services),
    ),
    ...routesTo(sharingMessages, async () =>
      (await import('./sharing-handlers.ts')).sharingHandlers(services, watchers),
    ),
    ...routesTo(exportMessages, async () =>
      (await import('./export-handlers.ts')).exportHandlers(services),
    ),
    ...routesTo(pinMessages, async () => (await import('./pin-handlers.ts')).pinHandlers(services)),
  };
}

export function deletedCards({ registry }: CardServices): DeletedKind {
  return {
    label: 'Card',
    loss: 'Sites that know you by a card will no longer recognise you.',
    needsVault: 'Unlock your cards first.',
    all: async (locked) =>
      locked
        ? []
        : (await registry.removed()).map((entry) => ({ ...entry, name: entry.card.name })),
    update: registry.updateOne,
    restore: (id) => registry.setRemoved(id, false).then(() => announce('cards')),
    erase: registry.erase,
  };
}

export function listenForCards(started: Promise<CardServices>): void {
  async function onWindowClosed(id: number): Promise<void> {
    if ((await listRequests()).some(({ selectorWindow }) => selectorWindow === id))
      await (await import('./settling.ts')).refuseIn(await started, id);
  }
  browser.runtime.onInstalled.addListener(() => void closeStraySelectors());
  browser.windows.onRemoved.addListener((id) => void onWindowClosed(id));
  browser.tabs.onRemoved.addListener((id) => {
    void started.then(({ registry }) => closeRequests(registry, ({ asker }) => asker.tabId === id));
  });
}
