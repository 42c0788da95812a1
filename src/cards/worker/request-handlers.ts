/** The ways in which a page asks. Each leads to the same policy and the same selector. */
import browser from 'webextension-polyfill';
import type { Asking } from '../asking.ts';
import { parametersOf } from '../../infocard/classic-markup.ts';
import { parseRequest, type CardRequest } from '../request.ts';
import { PPID, standardName } from '../../core/claims.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isSecure, webUrl } from '../../core/urls.ts';
import type { Progress } from '../request-messages.ts';
import { embedderOf, mayAskDigitally } from './asking-frame.ts';
import { startFill } from '../../fill/worker/start.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { openRequest, requireClick } from './opening.ts';
import { closeRequests } from './pending.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Services } from '../../platform/worker/services.ts';
import { takeOutcome } from './settling.ts';
import { parseClassicRequest } from '../../infocard/classic-request.ts';

function refuse(message: string): never {
  throw new CardcaseError('not-allowed', message);
}

function checkSecure({ origin, topOrigin }: ContentSender): void {
  const secure = [webUrl(origin), webUrl(topOrigin)].every((url) => url && isSecure(url));
  if (!secure) refuse('Asking for a card needs a secure context (https).');
}

function checkMayAsk({ origin }: ContentSender, gesture: boolean): void {
  if (!webUrl(origin)) refuse('A sandboxed frame cannot ask for a card.');
  if (!gesture) refuse('Asking for a card needs a user gesture, such as a click.');
}

async function siteOf(
  sender: ContentSender,
): Promise<Pick<Asking, 'origin' | 'page' | 'embeddedIn' | 'isPrivate'>> {
  const { origin, page, isPrivate } = sender;
  return { origin, page, isPrivate, embeddedIn: await embedderOf(sender) };
}

async function showOffer(link: string, { origin, tabId }: ContentSender): Promise<void> {
  const id = await (await import('../../openid/worker/offers.ts')).keepOffer(link, origin);
  const url = browser.runtime.getURL(`src/entry/manager/manager.html#offer/${id}`);
  await browser.tabs.create({ url, openerTabId: tabId }).catch(() => browser.tabs.create({ url }));
}

export function requestHandlers(services: Services): HandlersOf<'request'> {
  const { fetch, now } = services;

  function open(asker: ContentSender, ticket: string, request: CardRequest): Promise<Progress> {
    const read = async (): Promise<Asking> => ({ ...(await siteOf(asker)), request });
    return openRequest(services, { asker, ticket, read });
  }

  return {
    'request.open'({ ticket, options, gesture }, sender) {
      const request = parseRequest(options, sender.origin);
      checkSecure(sender);
      checkMayAsk(sender, gesture);
      return open(sender, ticket, request);
    },
    async 'request.openDigital'({ ticket, options, gesture }, asker) {
      const { digitalAsking } = await import('../../openid/presentation/asking.ts');
      const asking = await digitalAsking(options, await siteOf(asker), now());
      // What is not for Cardcase is for the browser to allow or refuse.
      if ('passed' in asking) return asking;
      checkSecure(asker);
      checkMayAsk(asker, gesture);
      if (!(await mayAskDigitally(asker)))
        refuse('This frame lacks the permission digital-credentials-get.');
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
          const { linkAsking } = await import('../../openid/presentation/asking.ts');
          return linkAsking(link, await siteOf(asker), fetch, now());
        },
      });
    },
    // Such forms are often on plain http, so the selector warns of that and does not refuse.
    'request.openForm'({ ticket, tags, gesture }, sender) {
      checkMayAsk(sender, gesture);
      return open(sender, ticket, parseClassicRequest(parametersOf(tags), sender.page));
    },
    'request.startFill': ({ tabId }) => startFill(tabId),
    'request.openFill'({ ticket, wanted }, sender) {
      if (!webUrl(sender.origin) || sender.frameId !== 0)
        refuse('Only a web page itself can be filled.');
      const fill = wanted.map((fitting) =>
        fitting.filter((uri) => standardName(uri) && uri !== PPID),
      );
      const request = {
        requiredClaims: [],
        optionalClaims: [...new Set(fill.flat())],
        withoutToken: true,
      };
      const read = async (): Promise<Asking> => ({ ...(await siteOf(sender)), request, fill });
      return openRequest(services, { asker: sender, ticket, read, byUser: true });
    },
    'request.outcome': ({ ticket }, sender) => takeOutcome(services, sender, ticket),
    // A frame that is going away may no longer have its id.
    'request.close': ({ ticket }, { tabId }) =>
      closeRequests(services.registry, (one) => one.asker.tabId === tabId && one.ticket === ticket),
  };
}
