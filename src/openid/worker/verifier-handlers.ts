/** The ways in which a verifier asks: by the Digital Credentials API, and by a link. */
import { checkMayAsk, checkSecure, refuseAsking, siteOf } from '../../cards/worker/checks.ts';
import { openRequest, requireClick } from '../../cards/worker/opening.ts';
import { getRequest } from '../../cards/worker/pending.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { verifierMessages } from '../messages.ts';
import { digitalAsking, linkAsking } from '../presentation/asking.ts';
import { presentCards } from './channels.ts';
import { mayAskDigitally } from './frame-policy.ts';
import browser from 'webextension-polyfill';
import { settle } from '../../cards/worker/settling.ts';

async function showOffer(link: string, { origin, tabId }: ContentSender): Promise<void> {
  const id = await (await import('./offers.ts')).keepOffer(link, origin);
  const url = browser.runtime.getURL(`src/entry/manager/manager.html#offer/${id}`);
  await browser.tabs.create({ url, openerTabId: tabId }).catch(() => browser.tabs.create({ url }));
}

export function verifierHandlers(services: CardServices): HandlersOf<typeof verifierMessages> {
  const { fetch, now } = services;
  return {
    async 'request.openDigital'({ ticket, options, gesture }, asker) {
      const asking = await digitalAsking(options, await siteOf(asker), now());
      // What is not for Cardcase is for the browser to allow or refuse.
      if ('passed' in asking) return asking;
      checkSecure(asker);
      checkMayAsk(asker, gesture);
      if (!(await mayAskDigitally(asker)))
        refuseAsking('This frame lacks the permission digital-credentials-get.');
      if (!('origin' in asking)) return asking;
      return openRequest(services, { asker, ticket, read: () => asking });
    },
    async 'request.openLink'({ ticket, link, gesture }, asker) {
      checkMayAsk(asker, gesture);
      if (link.startsWith('openid-credential-offer:')) {
        await requireClick(asker);
        await showOffer(link, asker);
        return { handled: true };
      }
      return openRequest(services, {
        asker,
        ticket,
        async read(click) {
          await click();
          return linkAsking(link, await siteOf(asker), fetch, now());
        },
      });
    },
    'selector.present': ({ id, picks }) =>
      settle(services, id, async (noting) => {
        const { asker, asking } = await getRequest(id);
        if (asking.channel !== 'presentation')
          throw new CardcaseError('bad-request', 'This request has no query.');
        return presentCards(noting, { asker, asking }, picks);
      }),
  };
}
