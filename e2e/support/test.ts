import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { Page } from 'playwright';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { reusedBrowsers, type Browsers } from './reuse.ts';
import { serve, type Handler, type Site } from '../../demo/servers/serve.ts';
import { welcomeTab } from '../../demo/browser/user.ts';
import { allowUserScripts } from './apps.ts';

interface Fixtures {
  profile: string;
  /**
   * The built extension as on a new profile. An uncaught error in one of its pages fails the test.
   * A test that names `profile` gets a browser of its own, on that folder.
   */
  session: Session;
  manager: Page;
  /** The manager, in a browser that allows user scripts. */
  appManager: Page;
  /** `sharedSession`, with the pages that the test opened closed afterwards. */
  shared: Session;
  /** Starts a loopback server that stops with the test. */
  startSite: (handler: Handler) => Promise<Site>;
}

async function withProfile(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'cardcase-test-'));
  await use(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

interface WorkerFixtures {
  /** One browser for many tests, where starting one for each would take most of their time. */
  sharedSession: Session;
  browsers: Browsers;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  sharedSession: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, use) =>
      withProfile(async (profile) => {
        const session = await launch({ profile });
        await welcomeTab(session);
        await use(session);
        await session.context.close();
      }),
    { scope: 'worker' },
  ],
  browsers: [
    // eslint-disable-next-line no-empty-pattern -- as above
    ({}, use) =>
      withProfile(async (folder) => {
        const browsers = reusedBrowsers(folder);
        await use(browsers);
        await browsers.close();
      }),
    { scope: 'worker' },
  ],
  shared: async ({ sharedSession }, use) => {
    const before = sharedSession.context.pages();
    await use(sharedSession);
    for (const page of sharedSession.context.pages())
      if (!before.includes(page)) await page.close();
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  profile: ({}, use) => withProfile(use),
  session: async ({ profile, browsers }, use, { fn }) => {
    // Playwright does not tell a fixture which others the test asks for.
    const ownBrowser = /\bprofile\b/.test(fn.toString());
    const session = await (ownBrowser ? launch({ profile }) : browsers.take());
    const errors: string[] = [];
    session.context.on('weberror', (event) => {
      const { stack = '' } = event.error();
      // A script app's own errors are its own affair.
      if (stack.includes(session.extension) && !stack.includes('app.js')) errors.push(stack);
    });
    await welcomeTab(session);
    await use(session);
    await (ownBrowser ? session.context.close() : browsers.giveBack());
    expect(errors).toEqual([]);
  },
  manager: async ({ session }, use) => use(await welcomeTab(session)),
  appManager: async ({ session, manager }, use) => {
    await allowUserScripts(session);
    await use(manager);
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  startSite: async ({}, use) => {
    const sites: Site[] = [];
    await use(async (handler) => {
      const site = await serve(() => handler);
      sites.push(site);
      return site;
    });
    for (const site of sites) site.close();
  },
});

export { expect };
