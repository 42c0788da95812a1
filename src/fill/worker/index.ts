/** What form fill adds to the worker. */
import type { CardServices, ChannelTable } from '../../cards/worker/services.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { fillMessages } from '../messages.ts';
import { addFillMenu, onFillCommand } from './start.ts';
import browser from 'webextension-polyfill';

export const fillChannels: ChannelTable<'fill'> = {
  async fill() {
    const { offerCards, sendCard } = await import('../../cards/worker/claims-channel.ts');
    return { offer: offerCards, send: sendCard };
  },
};

export function fillRoutes(services: CardServices): Routes {
  return routesTo(fillMessages, async () => (await import('./handlers.ts')).fillHandlers(services));
}

export function listenForFill(): void {
  browser.runtime.onInstalled.addListener(() => void addFillMenu());
  browser.contextMenus.onClicked.addListener(({ menuItemId }, tab) =>
    onFillCommand(menuItemId, tab),
  );
  browser.commands.onCommand.addListener(onFillCommand);
}
