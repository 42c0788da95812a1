/** The worker's entry point. Listeners are added at once, since the browser wakes it for them. */
import browser from 'webextension-polyfill';
import { eraseRemovedApps } from '../apps/installed.ts';
import { createGate, type Handlers } from './gate.ts';
import { appHandlers } from './handlers/apps.ts';
import { cardHandlers } from './handlers/cards.ts';
import { importHandlers } from './handlers/import.ts';
import { requestHandlers } from './handlers/requests.ts';
import { welcomeHandlers, welcomeOnce } from './handlers/welcome.ts';
import { endRequests } from './pending.ts';
import { openServices, type Services } from './services.ts';

/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
const TIDY_AFTER_MILLISECONDS = 10_000;

function handlersFor(services: Services): Handlers {
  return {
    ...cardHandlers(services),
    ...appHandlers(services),
    ...importHandlers(services),
    ...requestHandlers(services),
    ...welcomeHandlers(services),
  };
}

async function tidy({ registry, apps, now }: Services): Promise<void> {
  await registry.eraseRemoved();
  await eraseRemovedApps(apps, now());
}

const started = openServices();
const self = { id: browser.runtime.id, origin: location.origin };

browser.runtime.onMessage.addListener(createGate(self, started.then(handlersFor)));
browser.runtime.onInstalled.addListener(() => void started.then(welcomeOnce));
browser.windows.onRemoved.addListener((id) => void endRequests((one) => one.selectorWindow === id));
browser.tabs.onRemoved.addListener((id) => void endRequests((one) => one.asker.tabId === id));
setTimeout(() => void started.then(tidy), TIDY_AFTER_MILLISECONDS);
