import type { Runtime } from 'webextension-polyfill';
import { webUrl } from '../../core/urls.ts';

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

/** A feature that has a channel of its own adds its senders. */
export interface Senders {
  extension: ExtensionSender;
  content: ContentSender;
}

export type Sender = Senders[keyof Senders];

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
