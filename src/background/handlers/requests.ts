/** The ways in which a page asks. Each leads to the same policy and the same selector. */
import browser from 'webextension-polyfill';
import type { Asking } from '../../cards/asking.ts';
import { parseRequest } from '../../cards/request.ts';
import { PPID, standardName } from '../../core/claims.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isSecure, webUrl } from '../../core/urls.ts';
import { answerByPolicy } from '../answering.ts';
import { startFill } from '../fill.ts';
import type { HandlersOf } from '../gate.ts';
import { endRequests, openRequest } from '../pending.ts';
import type { ContentSender } from '../sender.ts';
import type { Services } from '../services.ts';
import { parseClassicRequest } from '../../cards/classic-request.ts';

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

function siteOf({
  origin,
  page,
  topOrigin,
  isPrivate,
}: ContentSender): Pick<Asking, 'origin' | 'page' | 'embeddedIn' | 'isPrivate'> {
  return { origin, page, isPrivate, embeddedIn: origin === topOrigin ? undefined : topOrigin };
}

async function showOffer(link: string, { origin, tabId }: ContentSender): Promise<void> {
  const id = await (await import('../offers.ts')).keepOffer(link, origin);
  const url = browser.runtime.getURL(`src/ui/manager/manager.html#offer/${id}`);
  await browser.tabs.create({ url, openerTabId: tabId }).catch(() => browser.tabs.create({ url }));
}

export function requestHandlers(services: Services): HandlersOf<'request'> {
  const { fetch, now } = services;

  /**
   * A locked vault or any other fault is for the selector to show, never for the page to learn.
   * It opens even if no card matches, or the page could tell from the speed of a "no".
   */
  async function open(asker: ContentSender, ticket: string, asking: Asking): Promise<undefined> {
    await openRequest(asker, ticket, asking, () =>
      answerByPolicy(services, { asker, asking }).catch(() => undefined),
    );
  }

  return {
    'request.open'({ ticket, options, gesture }, sender) {
      const request = parseRequest(options, sender.origin);
      checkSecure(sender);
      checkMayAsk(sender, gesture);
      return open(sender, ticket, { ...siteOf(sender), request });
    },
    async 'request.openDigital'({ ticket, requests, gesture, permitted }, sender) {
      checkSecure(sender);
      checkMayAsk(sender, gesture);
      if (!permitted) refuse('This frame lacks the permission digital-credentials-get.');
      const { digitalAsking } = await import('../../cards/presentation/asking.ts');
      const asking = await digitalAsking(requests, siteOf(sender), now());
      return 'origin' in asking ? open(sender, ticket, asking) : asking;
    },
    async 'request.openLink'({ ticket, link, gesture }, sender) {
      checkMayAsk(sender, gesture);
      if (link.startsWith('openid-credential-offer:')) {
        await showOffer(link, sender);
        return { handled: true };
      }
      const { linkAsking } = await import('../../cards/presentation/asking.ts');
      return open(sender, ticket, await linkAsking(link, siteOf(sender), fetch, now()));
    },
    // Such forms are often on plain http, so the selector warns of that and does not refuse.
    'request.openForm'({ ticket, parameters, gesture }, sender) {
      checkMayAsk(sender, gesture);
      return open(sender, ticket, {
        ...siteOf(sender),
        request: parseClassicRequest(parameters, sender.page),
      });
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
      return open(sender, ticket, { ...siteOf(sender), request, fill });
    },
    'request.withdraw': ({ ticket }, { tabId }) =>
      endRequests((one) => one.asker.tabId === tabId && one.ticket === ticket),
  };
}
