import browser from 'webextension-polyfill';
import { keptRequests } from './pending.ts';
import { closeSelector } from './selector-window.ts';

/** Closes each selector whose request was lost, when the worker stopped or the extension was reloaded. */
export async function closeStraySelectors(): Promise<void> {
  const address = browser.runtime.getURL('src/entry/selector/selector.html#');
  const contexts = await chrome.runtime.getContexts({});
  const kept = await keptRequests();
  for (const { documentUrl, windowId } of contexts) {
    if (documentUrl?.startsWith(address) && !kept.some(({ id }) => documentUrl === address + id))
      await closeSelector(windowId);
  }
}
