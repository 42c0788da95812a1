import type { Asking } from '../../cards/channels.ts';
import { checkMayAsk, siteOf } from '../../cards/worker/checks.ts';
import { openRequest } from '../../cards/worker/opening.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { parametersOf } from '../classic-markup.ts';
import { parseClassicRequest } from '../classic-request.ts';
import type { formMessages } from '../messages.ts';

export function formHandlers(services: CardServices): HandlersOf<typeof formMessages> {
  return {
    // Such forms are often on plain http, so the selector warns of that and does not refuse.
    'request.openForm'({ ticket, tags, gesture }, sender) {
      checkMayAsk(sender, gesture);
      const request = parseClassicRequest(parametersOf(tags), sender.page);
      const read = async (): Promise<Asking> => ({
        ...(await siteOf(sender)),
        channel: 'infocard',
        request,
      });
      return openRequest(services, { asker: sender, ticket, read });
    },
  };
}
