/**
 * Playwright, from wherever it is. It is twice the size of the package and only the demo needs it,
 * so the package does not depend on it.
 */
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type * as Playwright from 'playwright/test';
import packageJson from '../../package.json' with { type: 'json' };

/** The one that the tests run with. */
export const PLAYWRIGHT_VERSION: string = packageJson.devDependencies.playwright;

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** The folder whose `node_modules` has the demo's own copy. */
export function playwrightCache(): string {
  return join(userCache(), 'cardcase', `playwright-${PLAYWRIGHT_VERSION}`);
}

/** The package's folder: the one that resolves from here, else the demo's own copy. */
export function findPlaywright(): string | undefined {
  for (const from of [import.meta.url, join(playwrightCache(), 'package.json')]) {
    try {
      return dirname(createRequire(from).resolve('playwright/package.json'));
    } catch {
      continue;
    }
  }
  return undefined;
}

export function playwrightFile(name: string): string {
  const folder = findPlaywright();
  if (!folder) throw new Error('Playwright is not installed.');
  return join(folder, name);
}

export function chromium(): Playwright.BrowserType {
  const load = createRequire(import.meta.url);
  return (load(playwrightFile('index.js')) as Pick<typeof Playwright, 'chromium'>).chromium;
}

/** Apart from `chromium`, since it loads the whole test runner. */
export function playwrightExpect(): Playwright.Expect {
  const load = createRequire(import.meta.url);
  return (load(playwrightFile('test.js')) as typeof Playwright).expect;
}
