import type { CardView } from '../../cards/card.ts';
import { viewOf } from '../../cards/entry.ts';
import { acceptOffer } from '../../cards/providers/openid/issuance.ts';
import { announce } from '../announce.ts';
import { askForDeferredCards } from '../deferred-cards.ts';
import type { HandlersOf } from '../gate.ts';
import { forgetOffer, keepOffer, openOffer, previewKeptOffer } from '../offers.ts';
import type { Services } from '../services.ts';

export function offerHandlers(services: Services): HandlersOf<'offer'> {
  const { registry, vault, now } = services;
  return {
    'offer.keep': ({ text }) => keepOffer(text),
    'offer.preview': ({ id }) => previewKeptOffer(services, id),
    async 'offer.accept'({ id, ...acceptance }) {
      const { offer, issuing } = await openOffer(services, id);
      // This fails while the cards are locked, before the one-time code is spent.
      await registry.list();
      await vault.markUsed();
      const added: CardView[] = [];
      await acceptOffer(offer, acceptance, issuing, async (card) => {
        await registry.add([card]);
        added.push(viewOf(await registry.get(card.id), now()));
        announce('cards');
      });
      await forgetOffer(id);
      void askForDeferredCards(services);
      return added;
    },
  };
}
