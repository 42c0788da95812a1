import { runsOnPage } from '../../core/app-sites.ts';
import { webUrl } from '../../core/urls.ts';
import { isOn } from '../../platform/installed.ts';
import type { BrowserSender } from '../../platform/worker/sender.ts';
import type { ScriptApp } from '../app.ts';
import type { LifecycleEvent } from '../boot.ts';
import { isRecord } from '../../core/records.ts';

/** A script app that is on, in the top frame of a page that it runs on, or else in the sandbox. */
export interface AppSender {
  kind: 'app';
  app: ScriptApp;
  page?: { origin: string; tabId: number; documentId?: string };
  /** Set in a private window. */
  isPrivate?: true;
  event?: LifecycleEvent | 'console';
}

declare module '../../platform/worker/sender.ts' {
  interface Senders {
    app: AppSender;
  }
}

/** For a message from a user script. Chromium does not say which world sent it, so a secret does. */
export function identifyApp(
  { origin, tab, frameId, documentId, url: firstUrl }: BrowserSender,
  message: unknown,
  apps: ScriptApp[],
): AppSender | undefined {
  const app = apps.find(({ secret }) => isRecord(message) && message.secret === secret);
  // The sender's own address is stale after a soft navigation, and the tab's may be the next page's.
  const url = [webUrl(tab?.url), webUrl(firstUrl)].find((one) => one?.origin === origin);
  if (!app || !url || tab?.id === undefined || frameId !== 0) return undefined;
  if (!isOn(app) || !runsOnPage(app, url)) return undefined;
  const page = { origin: url.origin, tabId: tab.id, documentId };
  return { kind: 'app', app, page, isPrivate: tab.incognito || undefined };
}
