/** Firefox with the built extension, by Puppeteer: Playwright drives only its own patched Firefox. */
import { fileURLToPath } from 'node:url';
import { setTimeout } from 'node:timers/promises';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import manifest from '../../manifest.json' with { type: 'json' };
import { onPath } from '../../demo/browser/find-browser.ts';

export const FIREFOX_BUILD = fileURLToPath(new URL('../../dist/firefox', import.meta.url));

const UUID = '0c5e7a52-3f0b-4d0c-9d55-6a1f4e2b7c10';

/** A port that nothing listens on. As the proxy, it keeps Firefox from all but loopback. */
const NOWHERE = 1;

export async function launchFirefox(): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: onPath('firefox-esr'),
    args: ['--remote-allow-system-access'],
    defaultViewport: null,
    extraPrefsFirefox: {
      'extensions.webextensions.uuids': JSON.stringify({
        [manifest.browser_specific_settings.gecko.id]: UUID,
      }),
      'extensions.webextOptionalPermissionPrompts': false,
      'network.proxy.type': 1,
      'network.proxy.socks': '127.0.0.1',
      'network.proxy.socks_port': NOWHERE,
      'network.proxy.socks5_remote_dns': true,
      'network.proxy.failover_direct': false,
    },
  });
  await browser.installExtension(FIREFOX_BUILD);
  return browser;
}

/** Puppeteer is not told when an extension's page loads, so each page is asked for its address. */
export async function extensionPage(browser: Browser, name: string): Promise<Page> {
  for (let tries = 0; tries < 200; tries++) {
    for (const page of await browser.pages()) {
      const address = await page.evaluate(() => location.href).catch(() => '');
      if (address.includes(`/${name}.html`)) return page;
    }
    await setTimeout(100);
  }
  throw new Error(`The ${name} did not open.`);
}
