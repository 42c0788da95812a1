/** What OpenID adds to the worker. */
import type { CardServices, ChannelTable } from '../../cards/worker/services.ts';
import type { CardWatcher } from '../../cards/worker/watchers.ts';
import { onAnnounce } from '../../platform/worker/announce.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { tidyLater } from '../../platform/worker/tidy.ts';
import { offerMessages, verifierMessages } from '../messages.ts';
import { askForDeferredCards, DEFERRED_ALARM } from './deferred-cards.ts';
import browser from 'webextension-polyfill';

export const openIdChannels: ChannelTable<'presentation' | 'siop' | 'bad-link'> = {
  presentation: async () => (await import('./channels.ts')).presentationChannel,
  siop: async () => (await import('./channels.ts')).siopChannel,
  'bad-link': () => Promise.resolve({}),
};

export function openIdRoutes(services: CardServices): Routes {
  return {
    ...routesTo(offerMessages, async () =>
      (await import('./offer-handlers.ts')).offerHandlers(services),
    ),
    ...routesTo(verifierMessages, async () =>
      (await import('./verifier-handlers.ts')).verifierHandlers(services),
    ),
  };
}

/** A refresh can change when an issuer is to be asked next. */
export function deferredCardWatcher(services: CardServices): CardWatcher {
  return { refreshed: () => void askForDeferredCards(services) };
}

export function listenForOpenId(started: Promise<CardServices>): void {
  const ask = (): Promise<void> => started.then(askForDeferredCards);
  onAnnounce((topic) => {
    if (topic === 'vault') void ask();
  });
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === DEFERRED_ALARM) void ask();
  });
  tidyLater(ask);
}
