import type { Asking } from '../../cards/channels.ts';
import { refuseAsking, siteOf } from '../../cards/worker/checks.ts';
import { openRequest } from '../../cards/worker/opening.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { PPID, standardName } from '../../core/claims.ts';
import { webUrl } from '../../core/urls.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { fillMessages } from '../messages.ts';
import { startFill } from './start.ts';

export function fillHandlers(services: CardServices): HandlersOf<typeof fillMessages> {
  return {
    'request.startFill': ({ tabId }) => startFill(tabId),
    'request.openFill'({ ticket, wanted }, sender) {
      if (!webUrl(sender.origin) || sender.frameId !== 0)
        refuseAsking('Only a web page itself can be filled.');
      const alternatives = wanted.map((fitting) =>
        fitting.filter((uri) => standardName(uri) && uri !== PPID),
      );
      const request = {
        requiredClaims: [],
        optionalClaims: [...new Set(alternatives.flat())],
        withoutToken: true,
        alternatives,
      };
      const read = async (): Promise<Asking> => ({
        ...(await siteOf(sender)),
        channel: 'fill',
        request,
      });
      return openRequest(services, { asker: sender, ticket, read, byUser: true });
    },
  };
}
