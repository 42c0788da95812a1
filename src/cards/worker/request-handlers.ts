/** The page API's way to ask, and the end of a request by any channel. */
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { requestMessages } from '../asking-messages.ts';
import type { Asking } from '../channels.ts';
import { parseRequest } from '../request.ts';
import { checkMayAsk, checkSecure, siteOf } from './checks.ts';
import { openRequest } from './opening.ts';
import { closeRequests } from './pending.ts';
import type { CardServices } from './services.ts';
import { takeOutcome } from './settling.ts';

export function requestHandlers(services: CardServices): HandlersOf<typeof requestMessages> {
  return {
    'request.open'({ ticket, options, gesture }, sender) {
      const request = parseRequest(options, sender.origin);
      checkSecure(sender);
      checkMayAsk(sender, gesture);
      const read = async (): Promise<Asking> => ({
        ...(await siteOf(sender)),
        channel: 'api',
        request,
      });
      return openRequest(services, { asker: sender, ticket, read });
    },
    'request.outcome': ({ ticket }, sender) => takeOutcome(services, sender, ticket),
    // A frame that is going away may no longer have its id.
    'request.close': ({ ticket }, { tabId }) =>
      closeRequests(services.registry, (one) => one.asker.tabId === tabId && one.ticket === ticket),
  };
}
