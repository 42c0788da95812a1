/** Asks issuers for the cards that they have promised, as often as they allow. */
import browser from 'webextension-polyfill';
import type { Entry } from '../../cards/entry.ts';
import { refreshCard } from '../../cards/refresh.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { createQueue } from '../../core/queue.ts';
import { announce } from '../../platform/worker/announce.ts';

export const DEFERRED_ALARM = 'deferred-cards';

const inTurn = createQueue();

function askAt({ card }: Entry): number {
  return (card.kind === 'openid' ? card.deferred?.askAt : undefined) ?? Infinity;
}

/** While the cards are locked it does nothing, so it is called again when they are unlocked. */
export function askForDeferredCards(services: CardServices): Promise<void> {
  const { registry, vault, now } = services;
  return inTurn(async () => {
    if ((await vault.status()).locked) return;
    for (const entry of (await registry.list()).entries) {
      if (askAt(entry) > now()) continue;
      await refreshCard(registry, entry.id, services);
      announce('cards');
    }
    const when = (await registry.list()).entries.reduce(
      (first, entry) => Math.min(first, askAt(entry)),
      Infinity,
    );
    if (when < Infinity) await browser.alarms.create(DEFERRED_ALARM, { when });
  });
}
