/** The worker's entry point. Listeners are added at once, since the browser wakes it for them. */
import browser from 'webextension-polyfill';
import { eraseRemovedApps } from '../apps/installed.ts';
import { checkLock, LOCK_ALARM } from './auto-lock.ts';
import { addFillMenu, onFillCommand } from './fill.ts';
import { createGate, type Handlers } from './gate.ts';
import { appHandlers } from './handlers/apps.ts';
import { cardHandlers } from './handlers/cards.ts';
import { exportHandlers } from './handlers/export.ts';
import { importHandlers } from './handlers/import.ts';
import { listHandlers } from './handlers/lists.ts';
import { noteHandlers } from './handlers/notes.ts';
import { requestHandlers } from './handlers/requests.ts';
import { sharingHandlers } from './handlers/sharing.ts';
import { vaultHandlers } from './handlers/vault.ts';
import { welcomeHandlers, welcomeOnce } from './handlers/welcome.ts';
import { endRequests } from './pending.ts';
import { openServices, type Services } from './services.ts';
import { REFRESH_ALARM, refreshDueLists, scheduleRefresh } from './subscriptions.ts';

/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
const TIDY_AFTER_MILLISECONDS = 10_000;

function handlersFor(services: Services): Handlers {
  return {
    ...cardHandlers(services),
    ...sharingHandlers(services),
    ...exportHandlers(services),
    ...vaultHandlers(services),
    ...appHandlers(services),
    ...noteHandlers(services),
    ...listHandlers(services),
    ...importHandlers(services),
    ...requestHandlers(services),
    ...welcomeHandlers(services),
  };
}

async function tidy(services: Services): Promise<void> {
  const { registry, vault, apps, now } = services;
  if (!(await vault.status()).locked) await registry.eraseRemoved();
  await eraseRemovedApps(apps, now());
  await scheduleRefresh(services);
}

const started = openServices();
const self = { id: browser.runtime.id, origin: location.origin };

browser.runtime.onMessage.addListener(createGate(self, started.then(handlersFor)));
browser.runtime.onInstalled.addListener(() => void started.then(welcomeOnce));
browser.runtime.onInstalled.addListener(() => void addFillMenu());
browser.contextMenus.onClicked.addListener(({ menuItemId }, tab) => onFillCommand(menuItemId, tab));
browser.commands.onCommand.addListener(onFillCommand);
// Alarms may not outlast the browser.
browser.runtime.onStartup.addListener(() => void started.then(scheduleRefresh));
browser.alarms.onAlarm.addListener(({ name }) => {
  if (name === REFRESH_ALARM) void started.then(refreshDueLists);
  if (name === LOCK_ALARM) void started.then(checkLock);
});
browser.windows.onRemoved.addListener((id) => void endRequests((one) => one.selectorWindow === id));
browser.tabs.onRemoved.addListener((id) => void endRequests((one) => one.asker.tabId === id));
setTimeout(() => void started.then(tidy), TIDY_AFTER_MILLISECONDS);
