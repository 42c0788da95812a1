import { CardcaseError } from '../../core/errors.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { selectorMessages } from '../asking-messages.ts';
import { getRequest } from './pending.ts';
import { channelFor, type CardServices } from './services.ts';
import { settle } from './settling.ts';

export function selectorHandlers(services: CardServices): HandlersOf<typeof selectorMessages> {
  return {
    async 'selector.view'({ id, query }) {
      const { asker, asking } = await getRequest(id);
      const { offer } = await channelFor(services, asking);
      if (!offer || (await services.vault.status()).locked) return { asker, asking };
      return { asker, ...(await offer(services, asking, query)) };
    },
    async 'selector.send'({ id, cardId, claims }) {
      const pending = await getRequest(id);
      const { send } = await channelFor(services, pending.asking);
      if (!send) throw new CardcaseError('bad-request', 'This request takes no card’s values.');
      const { retrieved: kept } = pending;
      const fits =
        kept?.cardId === cardId && kept.claims.join(' ') === Object.keys(claims).join(' ');
      const retrieved = fits ? kept.token : undefined;
      await settle(services, id, (noting) => send(noting, pending, { cardId, claims, retrieved }));
    },
    'selector.pass': ({ id }) => settle(services, id, () => Promise.resolve({ passed: true })),
    async 'selector.cancel'({ id }) {
      const pending = await getRequest(id);
      await settle(services, id);
      await (
        await channelFor(services, pending.asking)
      )
        .cancelled?.(services, pending)
        .catch(console.warn);
    },
  };
}
