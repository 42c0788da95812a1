import browser from 'webextension-polyfill';

/** A popup closes when a file picker opens, so anything with a file happens in the manager. */
export function openManager(view = ''): void {
  const url = `${browser.runtime.getURL('src/ui/manager/manager.html')}#${view}`;
  void browser.tabs.create({ url });
}
