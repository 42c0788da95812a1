import { choicesFor } from '../../cards/choices.ts';
import { silentRelease } from '../../cards/policy.ts';
import { release, type Asking, type Released } from '../../cards/release.ts';
import { parseRequest } from '../../cards/request.ts';
import { PPID, standardName } from '../../core/claims.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isSecure, webUrl } from '../../core/urls.ts';
import { announce } from '../announce.ts';
import { startFill } from '../fill.ts';
import type { HandlersOf } from '../gate.ts';
import { endRequests, getRequest, openRequest } from '../pending.ts';
import type { ContentSender } from '../sender.ts';
import type { Services } from '../services.ts';
import { noteSilentRelease } from '../silent-releases.ts';

function checkMayAsk({ origin, topOrigin }: ContentSender, gesture: boolean): void {
  const secure = [webUrl(origin), webUrl(topOrigin)].every((url) => url && isSecure(url));
  if (!secure) {
    throw new CardcaseError('not-allowed', 'Asking for a card needs a secure context (https).');
  }
  if (!gesture) {
    throw new CardcaseError(
      'not-allowed',
      'Asking for a card needs a user gesture, such as a click.',
    );
  }
}

function siteOf({ origin, topOrigin }: ContentSender): Pick<Asking, 'origin' | 'embeddedIn'> {
  return { origin, embeddedIn: origin === topOrigin ? undefined : topOrigin };
}

export function requestHandlers(services: Services): HandlersOf<'request'> {
  const { registry, vault, now } = services;

  async function releaseByPolicy(asking: Asking): Promise<Released | undefined> {
    const silent = await silentRelease((await registry.list()).entries, asking, now());
    if (!silent) return undefined;
    const decision = { cardId: silent.entry.id, claims: silent.claims, silent: true };
    const released = await release(registry, asking, decision, services);
    await noteSilentRelease(asking.origin);
    announce('sharing');
    return released;
  }

  return {
    async 'request.open'({ ticket, options, gesture }, sender) {
      const asking = { ...siteOf(sender), request: parseRequest(options, sender.origin) };
      checkMayAsk(sender, gesture);
      // A locked vault or any other fault is for the selector to show, never for the page to learn.
      // It opens even if no card matches, or the page could tell from the speed of a "no".
      await openRequest(sender, ticket, asking, () =>
        releaseByPolicy(asking).catch(() => undefined),
      );
    },
    'request.startFill': ({ tabId }) => startFill(tabId),
    async 'request.openFill'({ ticket, wanted }, sender) {
      if (!webUrl(sender.origin) || sender.frameId !== 0) {
        throw new CardcaseError('not-allowed', 'Only a web page itself can be filled.');
      }
      const fill = wanted.map((fitting) =>
        fitting.filter((uri) => standardName(uri) && uri !== PPID),
      );
      const request = { requiredClaims: [], optionalClaims: [...new Set(fill.flat())] };
      await openRequest(sender, ticket, { ...siteOf(sender), request, fill });
    },
    'request.withdraw': ({ ticket }, { tabId }) =>
      endRequests((one) => one.asker.tabId === tabId && one.ticket === ticket),

    async 'request.view'({ id, query }) {
      const { asking } = await getRequest(id);
      if ((await vault.status()).locked) return { asking };
      return {
        asking,
        choices: await choicesFor((await registry.list()).entries, asking, now(), query),
      };
    },
    async 'request.send'({ id, cardId, claims }) {
      const { asking } = await getRequest(id);
      const released = await release(registry, asking, { cardId, claims }, services);
      await endRequests((one) => one.id === id, released);
      announce('sharing');
    },
    'request.cancel': ({ id }) => endRequests((one) => one.id === id),
  };
}
