/** What form fill adds to the worker. */
import browser from 'webextension-polyfill';
import type { CardServices, ChannelTable } from '../../cards/worker/services.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { buttonMessages, fillMessages } from '../messages.ts';
import { onFillCommand } from './start.ts';

export const fillChannels: ChannelTable<'fill'> = {
  fill: async () => (await import('./channel.ts')).fillChannel,
};

export function fillRoutes(services: CardServices): Routes {
  return {
    ...routesTo(fillMessages, async () => (await import('./handlers.ts')).fillHandlers(services)),
    ...routesTo(buttonMessages, async () => (await import('./button.ts')).buttonHandlers),
  };
}

export function listenForFill(): void {
  browser.runtime.onInstalled.addListener(() => {
    import('./button.ts').then(({ saveButtonRules }) => saveButtonRules()).catch(console.warn);
  });
  browser.commands.onCommand.addListener(onFillCommand);
}
