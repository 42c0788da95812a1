/** The ways to a fill that do not go through the popup: the shortcut, the menu and a field's button. */
import browser from 'webextension-polyfill';
import { frameToFill, tell } from './frames.ts';

const FILL = 'fill';

export async function startFill(tabId: number, mayBeSilent: boolean): Promise<void> {
  await tell(await frameToFill(tabId), 'start', { mayBeSilent });
}

/** These have nowhere to show that a page is closed to extensions. */
export function onFillCommand(command: string | number, tab?: { id?: number }): void {
  if (command === FILL && tab?.id !== undefined) startFill(tab.id, true).catch(console.warn);
}

/** The item promises a choice, so it always asks. */
export function onFillMenu(item: string | number, tab?: { id?: number }): void {
  if (item === FILL && tab?.id !== undefined) startFill(tab.id, false).catch(console.warn);
}

/** One item and not one for each card: the browser stores menus unencrypted. */
export async function addFillMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({
    id: FILL,
    title: 'Fill this form with a card…',
    contexts: ['editable'],
    documentUrlPatterns: ['http://*/*', 'https://*/*'],
  });
}
