/** What KRL adds to the worker. */
import type { AppServices } from '../../apps/worker/services.ts';
import { routesTo, type Gate, type Routes } from '../../platform/worker/gate.ts';
import { consoleMessages, rulesetMessages } from '../messages.ts';

export function krlRoutes(services: AppServices, gate: Gate): Routes {
  return {
    ...routesTo(rulesetMessages, async () => (await import('./handlers.ts')).krlHandlers(services)),
    ...routesTo(consoleMessages, async () =>
      (await import('./console-handlers.ts')).consoleHandlers(services, gate),
    ),
  };
}
