import browser from 'webextension-polyfill';
import type { Topic, WorkerEvent } from '../messages/events.ts';

/** Sending fails when no page listens, which is no fault. */
function ignore(): undefined {
  return undefined;
}

export function tellExtensionPages(event: WorkerEvent): void {
  browser.runtime.sendMessage(event).catch(ignore);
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
}
