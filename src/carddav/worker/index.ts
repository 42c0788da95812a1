/** What cards on a server add to the worker. */
import type { CardServices, Freshen } from '../../cards/worker/services.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { uriCardMessages } from '../messages.ts';

export const freshenUriCard: Freshen = async (services, cardId) =>
  (await import('../sync.ts')).freshen(services, cardId);

export function uriCardRoutes(services: CardServices): Routes {
  return routesTo(uriCardMessages, async () =>
    (await import('./handlers.ts')).uriCardHandlers(services),
  );
}
