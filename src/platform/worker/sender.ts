import type { Runtime } from 'webextension-polyfill';
import { webUrl } from '../../core/urls.ts';
import { isOn, type ScriptApp } from '../../apps/app.ts';
import { runsOnPage } from '../../core/app-sites.ts';
import { isRecord } from '../../core/records.ts';
import type { LifecycleEvent } from '../../apps/boot.ts';

export interface ExtensionSender {
  kind: 'extension';
}

/** A frame of a web page. Every member is the browser's word, never the page's. */
export interface ContentSender {
  kind: 'content';
  /** "null" for a sandboxed frame. */
  origin: string;
  /** The frame's address, without its query. */
  page: string;
  /** The origin in the tab's address bar. */
  topOrigin: string;
  tabId: number;
  windowId?: number;
  frameId: number;
  documentId?: string;
  /** Set in a private window. */
  isPrivate?: true;
}

/** A script app that is on, in the top frame of a page that it runs on, or else in the sandbox. */
export interface AppSender {
  kind: 'app';
  app: ScriptApp;
  page?: { origin: string; tabId: number; documentId?: string };
  /** Set in a private window. */
  isPrivate?: true;
  event?: LifecycleEvent | 'console';
}

export type Sender = ExtensionSender | ContentSender | AppSender;

export type BrowserSender = Runtime.MessageSender & { origin?: string; documentId?: string };

export interface Self {
  id: string;
  origin: string;
}

export function identify(sender: BrowserSender, self: Self): Sender | undefined {
  const { id, origin, tab, frameId, documentId } = sender;
  if (id !== self.id || origin === undefined) return undefined;
  if (origin === self.origin) return { kind: 'extension' };
  if (tab?.id === undefined || frameId === undefined) return undefined;
  const topOrigin = frameId === 0 ? origin : (webUrl(tab.url)?.origin ?? 'null');
  const { id: tabId, windowId } = tab;
  const url = webUrl(sender.url);
  const page = url?.origin === origin ? origin + url.pathname : origin;
  const frame = { tabId, windowId, frameId, documentId, isPrivate: tab.incognito || undefined };
  return { kind: 'content', origin, page, topOrigin, ...frame };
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
