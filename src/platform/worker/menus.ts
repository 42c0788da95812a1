/** The context menu. The browser stores its titles unencrypted, so none may name a card. */
import browser, { type Menus, type Tabs } from 'webextension-polyfill';

export interface MenuItem extends Menus.CreateCreatePropertiesType {
  id: string;
  run: (click: Menus.OnClickData, tab: Tabs.Tab) => unknown;
}

export function listenForMenu(items: MenuItem[]): void {
  async function create(): Promise<void> {
    await browser.contextMenus.removeAll();
    for (const { run, ...item } of items) browser.contextMenus.create(item);
  }
  browser.runtime.onInstalled.addListener(() => void create());
  browser.contextMenus.onClicked.addListener((click, tab) => {
    if (tab) items.find(({ id }) => id === click.menuItemId)?.run(click, tab);
  });
}
