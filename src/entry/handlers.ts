/** Every message's handler. What a search page, an app or the popup waits for is loaded at the start. */
import { messages } from '../platform/messages/table.ts';
import type { Gate, Handlers, HandlersOf } from '../platform/worker/gate.ts';
import { scriptChanges } from '../apps/worker/changes.ts';
import { createLifecycle } from '../apps/worker/lifecycle.ts';
import type { Services } from '../platform/worker/services.ts';
import { appApiHandlers } from '../apps/worker/api-handlers.ts';
import { appHandlers } from '../platform/worker/installed-handlers.ts';
import { cardHandlers } from '../cards/worker/card-handlers.ts';
import { noteHandlers } from '../lists/worker/note-handlers.ts';
import { pendingHandlers } from '../cards/worker/pending-handlers.ts';
import { slipHandlers } from '../platform/worker/slip-handlers.ts';
import { vaultHandlers } from '../platform/worker/vault-handlers.ts';
import { welcomeHandlers } from '../platform/worker/welcome-handlers.ts';

type AnyHandlers = Record<string, (payload: unknown, sender: unknown) => unknown>;

/** Handlers whose code is loaded when the first of their messages comes. */
function onDemand<Group extends string>(
  groups: Group[],
  load: () => Promise<HandlersOf<NoInfer<Group>>>,
): HandlersOf<Group> {
  let loaded: Promise<unknown> | undefined;
  const handlers: AnyHandlers = {};
  for (const name of Object.keys(messages)) {
    if (!groups.some((group) => name.startsWith(`${group}.`))) continue;
    handlers[name] = async (payload, sender) =>
      ((await (loaded ??= load())) as AnyHandlers)[name]?.(payload, sender);
  }
  // Each one only passes its arguments on to the handler of the same name.
  return handlers as unknown as HandlersOf<Group>;
}

export function handlersFor(services: Services, gate: Gate): Handlers {
  const changes = scriptChanges(services, createLifecycle(services, gate));
  return {
    ...cardHandlers(services),
    ...vaultHandlers(services),
    ...appHandlers(services, changes),
    ...appApiHandlers(services),
    ...noteHandlers(services),
    ...slipHandlers(services),
    ...pendingHandlers,
    ...welcomeHandlers(services),
    ...onDemand(['request'], async () =>
      (await import('../cards/worker/request-handlers.ts')).requestHandlers(services),
    ),
    ...onDemand(['sharing'], async () =>
      (await import('../cards/worker/sharing-handlers.ts')).sharingHandlers(services, changes),
    ),
    ...onDemand(['selector'], async () =>
      (await import('../cards/worker/selector-handlers.ts')).selectorHandlers(services),
    ),
    ...onDemand(['infocard'], async () =>
      (await import('../infocard/worker/handlers.ts')).infoCardHandlers(services),
    ),
    ...onDemand(['uri'], async () =>
      (await import('../carddav/worker/handlers.ts')).uriCardHandlers(services),
    ),
    ...onDemand(['webdav'], async () =>
      (await import('../sync/worker/webdav-handlers.ts')).webdavHandlers(services),
    ),
    ...onDemand(['offer'], async () =>
      (await import('../openid/worker/offer-handlers.ts')).offerHandlers(services),
    ),
    ...onDemand(['export'], async () =>
      (await import('../sync/worker/export-handlers.ts')).exportHandlers(services),
    ),
    ...onDemand(['lists'], async () =>
      (await import('../lists/worker/handlers.ts')).listHandlers(services),
    ),
    ...onDemand(['scripts'], async () =>
      (await import('../apps/worker/handlers.ts')).scriptHandlers(services, changes),
    ),
    ...onDemand(['krl'], async () =>
      (await import('../krl/worker/handlers.ts')).krlHandlers(services),
    ),
    ...onDemand(['console'], async () =>
      (await import('../krl/worker/console-handlers.ts')).consoleHandlers(services, gate),
    ),
    ...onDemand(['oauth', 'accounts'], async () =>
      (await import('../apps/worker/oauth-handlers.ts')).oauthHandlers(services, changes),
    ),
    ...onDemand(['import', 'job'], async () =>
      (await import('../platform/worker/import-handlers.ts')).importHandlers(services, changes),
    ),
  };
}
