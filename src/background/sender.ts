import type { Runtime } from 'webextension-polyfill';
import { webUrl } from '../core/urls.ts';

export interface ExtensionSender {
  kind: 'extension';
}

/** A frame of a web page. Every member is the browser's word, never the page's. */
export interface ContentSender {
  kind: 'content';
  /** "null" for a sandboxed frame. */
  origin: string;
  /** The origin in the tab's address bar. */
  topOrigin: string;
  tabId: number;
  windowId?: number;
  frameId: number;
  documentId?: string;
}

export type Sender = ExtensionSender | ContentSender;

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
  return { kind: 'content', origin, topOrigin, tabId, windowId, frameId, documentId };
}
