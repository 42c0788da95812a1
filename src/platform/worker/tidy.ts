/** The housekeeping that follows each start of the worker. */
import { askForDeferredCards } from '../../openid/worker/deferred-cards.ts';
import { eraseOverdue } from './deleted.ts';
import type { Services } from './services.ts';
import { scheduleRefresh } from '../../lists/worker/subscriptions.ts';

/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
export const TIDY_AFTER_MILLISECONDS = 10_000;

export async function tidy(services: Services): Promise<void> {
  await eraseOverdue(services);
  await scheduleRefresh(services);
  await askForDeferredCards(services);
}
