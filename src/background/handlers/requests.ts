import { choicesFor, release } from '../../cards/release.ts';
import { parseRequest } from '../../cards/request.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isSecure, webUrl } from '../../core/urls.ts';
import type { HandlersOf } from '../gate.ts';
import { endRequests, getRequest, listRequests, openRequest } from '../pending.ts';
import { focusSelector } from '../selector-window.ts';
import type { ContentSender } from '../sender.ts';
import type { Services } from '../services.ts';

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

export function requestHandlers(services: Services): HandlersOf<'request'> {
  const { registry } = services;
  return {
    async 'request.open'({ ticket, options, gesture }, sender) {
      const request = parseRequest(options, sender.origin);
      checkMayAsk(sender, gesture);
      // The selector opens even if no card matches, or the page could tell from the speed of a "no".
      await openRequest(sender, ticket, request);
    },
    'request.withdraw': ({ ticket }, { tabId }) =>
      endRequests((one) => one.asker.tabId === tabId && one.ticket === ticket),
    async 'request.list'() {
      return (await listRequests()).map(({ id, asker }) => ({ id, origin: asker.origin }));
    },
    async 'request.view'({ id }) {
      const { asker, request } = await getRequest(id);
      const { origin, topOrigin } = asker;
      const choices = await choicesFor((await registry.list()).entries, { origin, request });
      return {
        origin,
        request,
        embeddedIn: origin === topOrigin ? undefined : topOrigin,
        ...choices,
      };
    },
    'request.show': async ({ id }) => focusSelector((await getRequest(id)).selectorWindow),
    async 'request.send'({ id, cardId, claims }) {
      const { asker, request } = await getRequest(id);
      const { card } = await registry.get(cardId);
      const token = await release(card, { origin: asker.origin, request }, claims, services);
      await endRequests((one) => one.id === id, token);
    },
    'request.cancel': ({ id }) => endRequests((one) => one.id === id),
  };
}
