/** What Information Cards add to the worker. */
import type { CardServices, ChannelTable } from '../../cards/worker/services.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { formMessages, infoCardFileMessages, infoCardMessages } from '../messages.ts';

export const infoCardChannels: ChannelTable<'infocard'> = {
  infocard: async () => (await import('../../cards/worker/claims-channel.ts')).tokenChannel,
};

export function infoCardRoutes(services: CardServices): Routes {
  return {
    ...routesTo(formMessages, async () =>
      (await import('./form-handlers.ts')).formHandlers(services),
    ),
    ...routesTo(infoCardFileMessages, async () =>
      (await import('./files.ts')).infoCardFileHandlers(services),
    ),
    ...routesTo(infoCardMessages, async () =>
      (await import('./handlers.ts')).infoCardHandlers(services),
    ),
  };
}
