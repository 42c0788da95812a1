/** Real private windows. The contexts that Playwright makes run no extensions. */
import { expect } from '@playwright/test';
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { openManager } from '../../demo/browser/user.ts';

/** The browser reloads the extension for this, so it gives a new manager. */
export async function allowPrivateWindows(session: Session): Promise<Page> {
  const page = await session.context.newPage();
  await page.goto('chrome://extensions/strings.m.js');
  const change = { extensionId: new URL(session.extension).host, incognitoAccess: true };
  await page.evaluate(
    'chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })',
  );
  await page.evaluate(
    `chrome.developerPrivate.updateExtensionConfiguration(${JSON.stringify(change)})`,
  );
  await expect(async () => {
    await page.goto(`${session.extension}/manifest.json`);
    expect(await page.evaluate('chrome.extension.isAllowedIncognitoAccess()')).toBe(true);
  }).toPass();
  await page.close();
  return openManager(session);
}

export async function openPrivately(manager: Page, url: string): Promise<Page> {
  const [page] = await Promise.all([
    manager.context().waitForEvent('page'),
    manager.evaluate((address) => chrome.windows.create({ url: address, incognito: true }), url),
  ]);
  await page.waitForURL(url);
  return page;
}
