import browser from 'webextension-polyfill';
import type { welcomeMessages } from '../messages/welcome.ts';
import { announce } from './announce.ts';
import type { HandlersOf } from './gate.ts';
import type { Services } from './services.ts';

export function welcomeHandlers({ settings }: Services): HandlersOf<typeof welcomeMessages> {
  return {
    'welcome.isOpen': async () => (await settings.get('welcome')) !== 'dismissed',
    async 'welcome.dismiss'() {
      await settings.set('welcome', 'dismissed');
      announce('settings');
    },
  };
}

/** An unpacked extension is "installed" at every start of the browser, so the database decides. */
export async function welcomeOnce({ settings }: Services): Promise<void> {
  if ((await settings.get('welcome')) !== 'new') return;
  await settings.set('welcome', 'shown');
  const { options_ui } = browser.runtime.getManifest();
  await browser.tabs.create({ url: browser.runtime.getURL(options_ui?.page ?? '') });
}
