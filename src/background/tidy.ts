/** The housekeeping that follows each start of the worker. */
import { eraseRemovedApps } from '../apps/installed.ts';
import { askForDeferredCards } from './deferred-cards.ts';
import type { Services } from './services.ts';
import { scheduleRefresh } from './subscriptions.ts';

/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
export const TIDY_AFTER_MILLISECONDS = 10_000;

export async function tidy(services: Services): Promise<void> {
  const { registry, vault, apps, scripts, appData, now } = services;
  if (!(await vault.status()).locked) {
    await registry.eraseRemoved();
    const erase = (id: string): Promise<void> => appData.erase(id).then(() => scripts.erase(id));
    await eraseRemovedApps({ ...scripts, erase }, now());
  }
  await eraseRemovedApps(apps, now());
  await scheduleRefresh(services);
  await askForDeferredCards(services);
}
