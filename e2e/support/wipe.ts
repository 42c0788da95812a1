/** Takes the extension in a running browser back to the moment after it was installed. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';

/** Cache Storage, IndexedDB, OPFS and the rest. The extension's worker must stay registered. */
const STORAGE = 'cache_storage,file_systems,indexeddb,local_storage';

interface Buckets {
  keys: () => Promise<string[]>;
  delete: (name: string) => Promise<void>;
}

/** Runs in a page of the extension. Clears what DevTools does not reach. */
async function clearExtensionState(): Promise<void> {
  const { action, alarms, contextMenus, offscreen, runtime, scripting, storage } = chrome;
  const rules = chrome.declarativeNetRequest;
  const removal = (all: { id: number }[]): { removeRuleIds: number[] } => ({
    removeRuleIds: all.map(({ id }) => id),
  });
  if (await offscreen.hasDocument()) await offscreen.closeDocument();
  await Promise.all([
    action.setBadgeText({ text: '' }),
    action.setTitle({ title: runtime.getManifest().name }),
    alarms.clearAll(),
    contextMenus.removeAll(),
    rules.updateDynamicRules(removal(await rules.getDynamicRules())),
    rules.updateSessionRules(removal(await rules.getSessionRules())),
    scripting.unregisterContentScripts(),
    ...[storage.local, storage.session, storage.sync].map((area) => area.clear()),
  ]);
  const { storageBuckets: buckets } = navigator as Navigator & { storageBuckets: Buckets };
  for (const name of await buckets.keys()) await buckets.delete(name);
  for (const cookie of document.cookie.split(';')) document.cookie = `${cookie}; max-age=0`;
  const { userScripts } = chrome as Partial<typeof chrome>;
  if (!userScripts) return;
  await userScripts.unregister();
  for (const { worldId } of await userScripts.getWorldConfigurations())
    await userScripts.resetWorldConfiguration(worldId);
}

/** `page` is the extension's only open page, and runs none of its code. */
export async function wipe(
  { context, extension }: Session,
  page: Page,
  sites: Iterable<string>,
): Promise<void> {
  const devtools = await context.newCDPSession(page);
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await page.evaluate(clearExtensionState);
  await devtools.send('Storage.clearDataForOrigin', { origin: extension, storageTypes: STORAGE });
  for (const origin of sites)
    await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await devtools.send('Network.clearBrowserCache');
  await context.clearCookies();
  await devtools.detach();
}

/** Starts the worker anew, and tells it what the browser tells a newly installed extension. */
export async function install({ context }: Session, page: Page): Promise<void> {
  const devtools = await context.newCDPSession(page);
  await devtools.send('ServiceWorker.enable');
  // A late event may have woken it while its data was being cleared.
  await devtools.send('ServiceWorker.stopAllWorkers');
  await devtools.detach();
  await page.evaluate(`chrome.runtime.sendMessage({ name: 'welcome.isOpen' })`);
  const [worker, ...others] = context.serviceWorkers();
  if (!worker || others.length > 0) throw new Error('The extension has no single worker.');
  await worker.evaluate(`void chrome.runtime.onInstalled.dispatch({ reason: 'install' })`);
}
