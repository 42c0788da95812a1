import browser from 'webextension-polyfill';
import { engineAt } from '../../search/engines/index.ts';
import { webUrl } from '../../core/urls.ts';
import type { Topic, WorkerEvent } from '../messages/events.ts';

/** Sending fails when no page listens, which is no fault. */
function ignore(): undefined {
  return undefined;
}

export function tellExtensionPages(event: WorkerEvent): void {
  browser.runtime.sendMessage(event).catch(ignore);
}

async function tellSearchPages(event: WorkerEvent): Promise<void> {
  for (const { id, url } of await browser.tabs.query({})) {
    if (id !== undefined && engineAt(webUrl(url)?.hostname ?? '')) {
      browser.tabs.sendMessage(id, event, { frameId: 0 }).catch(ignore);
    }
  }
}

const listeners: ((topic: Topic) => void)[] = [];

/** For the parts of the worker that follow changes as pages do. */
export function onAnnounce(listener: (topic: Topic) => void): void {
  listeners.push(listener);
}

/** Makes every open page that shows this topic load it again. */
export function announce(topic: Topic): void {
  tellExtensionPages({ event: 'changed', topic });
  for (const listener of listeners) listener(topic);
  if (topic === 'apps') void tellSearchPages({ event: 'changed', topic });
}
