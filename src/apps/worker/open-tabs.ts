/** Registered scripts reach only pages that load later. These reach the pages that are open. */
import browser from 'webextension-polyfill';
import { runsOnPage } from '../../core/app-sites.ts';
import { hostOf } from '../../core/site-patterns.ts';
import { webUrl } from '../../core/urls.ts';
import { hasSite, installedApps, isOn } from '../../platform/installed.ts';
import type { ScriptApp } from '../app.ts';
import {
  REFRESH_SCRIPT,
  scoutScript,
  startScript,
  STOP_SCRIPT,
  type ScriptText,
} from '../registration.ts';
import { loadApp, loadRuntime } from './runtime.ts';
import type { AppServices } from './services.ts';

interface Target {
  tabId: number;
  documentId?: string;
}

/** Not awaited: a page that is frozen or busy answers late, and one that has gone never does. */
function inject({ id }: ScriptApp, { tabId, documentId }: Target, js: ScriptText[]): void {
  const target = documentId ? { tabId, documentIds: [documentId] } : { tabId };
  const injection = { target, worldId: id, js, injectImmediately: true };
  // The types want a list that is not empty.
  void (async () =>
    chrome.userScripts.execute(injection as chrome.userScripts.UserScriptInjection))().catch(
    () => undefined,
  );
}

async function openPages(): Promise<{ tabId: number; url: URL }[]> {
  return (await browser.tabs.query({ discarded: false })).flatMap(({ id: tabId, url: text }) => {
    const url = webUrl(text);
    return tabId !== undefined && url ? { tabId, url } : [];
  });
}

export async function startIn(
  services: AppServices,
  app: ScriptApp,
  target: Target,
): Promise<void> {
  inject(app, target, startScript(await loadRuntime(), app, await loadApp(services, app)));
}

/** Starts, stops or updates the app in each open page. `old` is the app as those pages know it. */
export async function updateOpenTabs(
  services: AppServices,
  app: ScriptApp,
  old?: ScriptApp,
): Promise<void> {
  let start: ScriptText[] | undefined;
  const reaches = (one: ScriptApp | undefined, url: URL): boolean =>
    one !== undefined && isOn(one) && hasSite(one, hostOf(url));
  for (const { tabId, url } of await openPages()) {
    if (isOn(app) && runsOnPage(app, url)) {
      inject(
        app,
        { tabId },
        (start ??= startScript(await loadRuntime(), app, await loadApp(services, app))),
      );
    } else if (reaches(app, url)) {
      inject(app, { tabId }, [...STOP_SCRIPT, ...scoutScript(await loadRuntime(), app)]);
    } else if (reaches(old, url)) {
      inject(app, { tabId }, STOP_SCRIPT);
    }
  }
}

/** After a card has changed, or the vault was locked or unlocked. */
export async function refreshCardValues({ scripts }: AppServices): Promise<void> {
  const apps = (await installedApps(scripts)).filter((app) => app.appEnabled && app.cardId);
  for (const { tabId, url } of apps.length > 0 ? await openPages() : []) {
    for (const app of apps) if (runsOnPage(app, url)) inject(app, { tabId }, REFRESH_SCRIPT);
  }
}
