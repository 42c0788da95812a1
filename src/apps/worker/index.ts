/** What apps add to the worker. What a running app waits for is loaded at the start. */
import { onAnnounce } from '../../platform/worker/announce.ts';
import { routesTo, type Gate, type Routes } from '../../platform/worker/gate.ts';
import { appMessages, scriptMessages } from '../messages.ts';
import { oauthMessages } from '../oauth-messages.ts';
import { appApiHandlers } from './api-handlers.ts';
import type { ScriptChanges } from './changes.ts';
import { refreshCardValues } from './open-tabs.ts';
import { forgetEndedPrivateSession } from './private-session.ts';
import { ALLOWED_ALARM, reconcile, startInRestoredTabs } from './registrar.ts';
import { identifyApp } from './sender.ts';
import type { AppServices } from './services.ts';
import browser from 'webextension-polyfill';

export function appRoutes(services: AppServices, changes: ScriptChanges): Routes {
  return {
    ...routesTo(appMessages, () => appApiHandlers(services)),
    ...routesTo(scriptMessages, async () =>
      (await import('./handlers.ts')).scriptHandlers(services, changes),
    ),
    ...routesTo(oauthMessages, async () =>
      (await import('./oauth-handlers.ts')).oauthHandlers(services, changes),
    ),
  };
}

export function listenForApps(started: Promise<AppServices>, gate: Gate): void {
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

  function hearApps(): void {
    (chrome.runtime as Partial<typeof chrome.runtime>).onUserScriptMessage?.addListener(
      onAppMessage,
    );
  }

  hearApps();
  // Firefox has the event only once user scripts are allowed.
  browser.permissions.onAdded.addListener(hearApps);
  onAnnounce((topic) => {
    if (topic === 'cards' || topic === 'vault') void started.then(refreshCardValues);
  });
  // Any start may be the first since the browser cleared the registrations.
  void started.then(reconcile);
  browser.runtime.onStartup.addListener(() => void started.then(startInRestoredTabs));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === ALLOWED_ALARM) void started.then(reconcile);
  });
  browser.windows.onRemoved.addListener(() => void forgetEndedPrivateSession());
}
