import browser from 'webextension-polyfill';
import type { HeldKey, KeyringEnvironment } from './store/keyring.ts';

const KEY = 'vault';

/** Session storage is in memory only, ends with the browser, and is closed to content scripts. */
export const keySession: KeyringEnvironment['session'] = {
  get: async () => (await browser.storage.session.get(KEY))[KEY] as HeldKey | undefined,
  set: (held) =>
    held ? browser.storage.session.set({ [KEY]: held }) : browser.storage.session.remove(KEY),
};
