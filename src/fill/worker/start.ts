/** The three ways to start filling a form: popup, context menu and shortcut. */
import browser from 'webextension-polyfill';
import { CardcaseError } from '../../core/errors.ts';

const FILL = 'fill';

export async function startFill(tabId: number): Promise<void> {
  await browser.scripting
    .executeScript({ target: { tabId }, files: ['src/fill/page/fill.iife.js'] })
    .catch((cause: unknown) => {
      throw new CardcaseError(
        'not-allowed',
        'The browser does not let extensions fill this page.',
        { cause },
      );
    });
}

/** For the menu and the shortcut, which have nowhere to show that a page is closed to extensions. */
export function onFillCommand(command: string | number, tab?: { id?: number }): void {
  if (command === FILL && tab?.id !== undefined) startFill(tab.id).catch(console.warn);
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
