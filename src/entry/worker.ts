/** The worker's entry point. Listeners are added at once, since the browser wakes it for them. */
import browser from 'webextension-polyfill';
import { checkLock, LOCK_ALARM } from '../platform/worker/auto-lock.ts';
import { addFillMenu, onFillCommand } from '../fill/worker/start.ts';
import { createGate, type Gate } from '../platform/worker/gate.ts';
import { handlersFor } from './handlers.ts';
import { welcomeOnce } from '../platform/worker/welcome-handlers.ts';
import { forgetEndedPrivateSession } from '../apps/worker/private-session.ts';
import { closeRequests, listRequests } from '../cards/worker/pending.ts';
import { openServices } from '../platform/worker/services.ts';
import { closeStraySelectors } from '../cards/worker/stray-selectors.ts';
import { REFRESH_ALARM, refreshDueLists, scheduleRefresh } from '../lists/worker/subscriptions.ts';
import { tidy, TIDY_AFTER_MILLISECONDS } from '../platform/worker/tidy.ts';
import { onAnnounce } from '../platform/worker/announce.ts';
import { refreshCardValues } from '../apps/worker/open-tabs.ts';
import { ALLOWED_ALARM, reconcile, startInRestoredTabs } from '../apps/worker/registrar.ts';
import { identify, identifyApp, type BrowserSender } from '../platform/worker/sender.ts';
import { askForDeferredCards, DEFERRED_ALARM } from '../openid/worker/deferred-cards.ts';

const started = openServices();
const self = { id: browser.runtime.id, origin: location.origin };

const gate: Gate = createGate(started.then((services) => handlersFor(services, gate)));

function onAppMessage(
  message: unknown,
  sender: chrome.runtime.MessageSender,
  respond: (reply: unknown) => void,
): true {
  const apps = started.then(({ scripts }) => scripts.all());
  const from = apps.then((all) => identifyApp(sender, message, all));
  void gate(message, from).then(respond);
  return true;
}

async function onWindowClosed(id: number): Promise<void> {
  if ((await listRequests()).some(({ selectorWindow }) => selectorWindow === id))
    await (await import('../cards/worker/settling.ts')).refuseIn(await started, id);
}

function hearApps(): void {
  (chrome.runtime as Partial<typeof chrome.runtime>).onUserScriptMessage?.addListener(onAppMessage);
}

browser.runtime.onMessage.addListener((message: unknown, sender: BrowserSender) =>
  gate(message, identify(sender, self)),
);
hearApps();
// Firefox has the event only once user scripts are allowed.
browser.permissions.onAdded.addListener(hearApps);
onAnnounce((topic) => {
  if (topic === 'cards' || topic === 'vault') void started.then(refreshCardValues);
  if (topic === 'vault') void started.then(askForDeferredCards);
});
// Any start may be the first since the browser cleared the registrations.
void started.then(reconcile);
browser.runtime.onInstalled.addListener(() => void started.then(welcomeOnce));
browser.runtime.onInstalled.addListener(() => void addFillMenu());
browser.contextMenus.onClicked.addListener(({ menuItemId }, tab) => onFillCommand(menuItemId, tab));
browser.commands.onCommand.addListener(onFillCommand);
// Alarms may not outlast the browser.
browser.runtime.onStartup.addListener(() => void started.then(scheduleRefresh));
browser.runtime.onStartup.addListener(() => void started.then(startInRestoredTabs));
browser.alarms.onAlarm.addListener(({ name }) => {
  if (name === REFRESH_ALARM) void started.then(refreshDueLists);
  if (name === ALLOWED_ALARM) void started.then(reconcile);
  if (name === DEFERRED_ALARM) void started.then(askForDeferredCards);
  if (name === LOCK_ALARM) void started.then(checkLock);
});
browser.windows.onRemoved.addListener(() => void forgetEndedPrivateSession());
browser.runtime.onInstalled.addListener(() => void closeStraySelectors());
browser.windows.onRemoved.addListener((id) => void onWindowClosed(id));
browser.tabs.onRemoved.addListener((id) => {
  void started.then(({ registry }) => closeRequests(registry, ({ asker }) => asker.tabId === id));
});
setTimeout(() => void started.then(tidy), TIDY_AFTER_MILLISECONDS);
