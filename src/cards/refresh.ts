import { createQueue } from '../core/queue.ts';
import type { Environment } from './provider.ts';
import type { Card } from './providers.ts';
import type { Registry } from './registry.ts';

/** One at a time: an issuer hands a deferred card over only once. */
const inTurn = createQueue();
/** What an issuer handed over while the cards were locking, until it can be stored. */
const unsaved = new Map<string, Partial<Card> | undefined>();

/** Only what the provider changes is stored, so an edit that is made meanwhile stays. */
export function refreshCard(
  registry: Registry,
  id: string,
  environment: Environment,
): Promise<void> {
  return inTurn(async () => {
    const { card, provider } = await registry.get(id);
    const change = unsaved.get(id) ?? (await provider.refresh?.(card, environment));
    if (card.hold === 'pending') unsaved.set(id, change);
    await registry.updateOne(id, (entry) => ({
      ...entry,
      card: { ...entry.card, ...change } as Card,
      editedAt: environment.now(),
    }));
    unsaved.delete(id);
  });
}
