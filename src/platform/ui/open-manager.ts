/** A popup closes when a file picker opens, so anything with a file happens in the manager. */
export function openManager(view = ''): void {
  const url = `${chrome.runtime.getURL('src/entry/manager/manager.html')}#${view}`;
  void chrome.tabs.create({ url });
}
