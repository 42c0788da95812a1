import type { CardView } from '../../cards/card.ts';
import { viewOf } from '../../cards/entry.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { acceptOffer, type Acceptance } from '../issuance.ts';
import type { offerMessages } from '../messages.ts';
import { askForDeferredCards } from './deferred-cards.ts';
import { forgetOffer, keepOffer, openOffer, previewKeptOffer, saveProgress } from './offers.ts';

export function offerHandlers(services: CardServices): HandlersOf<typeof offerMessages> {
  const { registry, vault, now } = services;
  /** Two tabs can show one offer, and must not both spend its code. */
  const underWay = new Map<string, Promise<CardView[]>>();

  async function accept(id: string, acceptance: Acceptance): Promise<CardView[]> {
    const { offer, issuing, progress } = await openOffer(services, id);
    // This fails while the cards are locked, before the one-time code is spent.
    await registry.list();
    await vault.markUsed();
    try {
      await acceptOffer(offer, acceptance, issuing, {
        progress,
        save: () => saveProgress(id, progress),
        store: (card) => registry.add([card]).then(() => announce('cards')),
      });
    } finally {
      void askForDeferredCards(services);
    }
    const { entries } = await registry.list();
    await forgetOffer(id);
    return Object.values(progress.stored).flatMap((cardId) =>
      entries.filter((entry) => entry.id === cardId).map((entry) => viewOf(entry, now())),
    );
  }

  return {
    'offer.keep': ({ text }) => keepOffer(text),
    'offer.preview': ({ id }) => previewKeptOffer(services, id),
    'offer.accept'({ id, ...acceptance }) {
      const work = underWay.get(id) ?? accept(id, acceptance).finally(() => underWay.delete(id));
      underWay.set(id, work);
      return work;
    },
  };
}
