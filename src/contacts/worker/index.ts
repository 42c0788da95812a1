/** What contacts add to the worker. */
import type { CardServices } from '../../cards/worker/services.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { contactMessages } from '../messages.ts';

export function contactRoutes(services: CardServices): Routes {
  return routesTo(contactMessages, async () =>
    (await import('./handlers.ts')).contactHandlers(services),
  );
}
