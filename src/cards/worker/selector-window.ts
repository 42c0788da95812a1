/** The selector is a window of its own, which no page can cover, restyle or click. */
import browser from 'webextension-polyfill';
import { openWindowOver } from '../../platform/worker/small-window.ts';
import { SELECTOR_SIZE } from '../selector-size.ts';

export function openSelector(requestId: string, overWindow?: number): Promise<number> {
  return openWindowOver(`src/entry/selector/selector.html#${requestId}`, SELECTOR_SIZE, overWindow);
}

export async function focusSelector(windowId: number): Promise<void> {
  await browser.windows.update(windowId, { focused: true });
}

export async function closeSelector(windowId: number): Promise<void> {
  // It fails if the user has closed the window already.
  await browser.windows.remove(windowId).catch(() => undefined);
}
