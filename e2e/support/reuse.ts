/**
 * One browser for test after test, since starting one costs as much as a whole test. Each test finds
 * it as a new profile would be. A browser that was changed in a way that `wipe` cannot undo is replaced.
 */
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import type { BrowserContext, Page } from 'playwright';
import { launch, type Session } from './launch.ts';
import { welcomeTab } from './user.ts';
import { install, wipe } from './wipe.ts';

/** The methods of a context whose effect outlasts its pages. */
const LASTING = /^(addInitScript|browser$|expose|grant|route|set)/;
/** The events that tests listen for. */
const EVENTS = [
  ...['console', 'dialog', 'page', 'serviceworker', 'weberror'],
  ...['request', 'requestfailed', 'requestfinished', 'response'],
];
/** Where `allowUserScripts` goes. Any other page of the browser's may change its settings unseen. */
const SWITCHES = 'chrome://extensions/strings.m.js';

interface Browser {
  session: Session;
  /** The empty tab that it started with. */
  blank: Page | undefined;
  /** The origins that the last test has shown. */
  visited: Set<string>;
  switched: boolean;
  spoilt: boolean;
  /** Keeps the extension's process, and the code compiled in it, between two tests. */
  parked?: Page;
}

export interface Browsers {
  /** The extension as just installed, with its welcome view open. */
  take: () => Promise<Session>;
  giveBack: () => Promise<void>;
  close: () => Promise<void>;
}

function onCall(owner: object, names: RegExp, notice: () => void): void {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(owner))) {
    const method: unknown = names.test(name) && Reflect.get(owner, name);
    if (typeof method !== 'function') continue;
    Reflect.set(owner, name, (...given: unknown[]): unknown => {
      notice();
      return Reflect.apply(method, owner, given);
    });
  }
}

async function start(folder: string): Promise<Browser> {
  const session = await launch({ profile: await mkdtemp(join(folder, 'profile-')) });
  const { context } = session;
  await welcomeTab(session);
  const blank = context.pages().find((page) => page.url() === 'about:blank');
  const browser: Browser = { session, blank, visited: new Set(), switched: false, spoilt: false };
  const spoil = (): void => void (browser.spoilt = true);
  onCall(context, LASTING, spoil);
  onCall(context.clock, /^(?!constructor)/, spoil);
  context.on('close', spoil);
  blank?.on('close', spoil).on('framenavigated', spoil);
  return browser;
}

function watchVisits(browser: Browser): void {
  const note = (url: string): void => {
    if (url === SWITCHES) browser.switched = true;
    else if (url.startsWith('chrome:')) browser.spoilt = true;
    else if (url.startsWith('http')) browser.visited.add(new URL(url).origin);
  };
  const watch = (page: Page): void => {
    note(page.url());
    page.on('framenavigated', (frame) => note(frame.url()));
  };
  browser.session.context.on('page', watch).pages().forEach(watch);
}

async function park(browser: Browser): Promise<void> {
  const { context, extension } = browser.session;
  for (const event of EVENTS) context.removeAllListeners(event);
  const page = await context.newPage();
  await page.goto(`${extension}/manifest.json`);
  await closeAllBut(context, [page, browser.blank]);
  browser.parked = page;
}

async function closeAllBut(context: BrowserContext, kept: (Page | undefined)[]): Promise<void> {
  for (const page of context.pages()) if (!kept.includes(page)) await page.close();
}

/** Forbids user scripts again. Gives whether the extension's other switches are as they started. */
async function resetSwitches({ context, extension }: Session): Promise<boolean> {
  const page = await context.newPage();
  await page.goto(SWITCHES);
  const untouched = await page.evaluate<boolean>(`(async (api, extensionId) => {
    await api.updateExtensionConfiguration({ extensionId, userScriptsAccess: false });
    const { state, incognitoAccess, permissions } = await api.getExtensionInfo(extensionId);
    const { inDeveloperMode } = await api.getProfileConfiguration();
    return state === 'ENABLED' && !incognitoAccess.isActive && !inDeveloperMode &&
      permissions.runtimeHostPermissions.hostAccess === 'ON_ALL_SITES';
  })(chrome.developerPrivate, '${new URL(extension).host}')`);
  await page.close();
  return untouched;
}

/** Gives whether the browser is as good as new. */
async function renew(browser: Browser): Promise<boolean> {
  const { session, parked, blank, visited } = browser;
  if (!parked) return false;
  await wipe(session, parked, visited);
  if (browser.switched && !(await resetSwitches(session))) return false;
  // The last test's worker may have opened a window after the test had ended.
  await closeAllBut(session.context, [parked, blank]);
  await install(session, parked);
  await welcomeTab(session);
  await parked.close();
  visited.clear();
  browser.switched = false;
  browser.parked = undefined;
  return true;
}

/** Their profiles go into `folder`. */
export function reusedBrowsers(folder: string): Browsers {
  let browser: Browser | undefined;
  async function close(): Promise<void> {
    await browser?.session.context.close();
    browser = undefined;
  }
  return {
    async take() {
      if (browser && !(await renew(browser))) await close();
      browser ??= await start(folder);
      watchVisits(browser);
      return browser.session;
    },
    giveBack: () => (browser && !browser.spoilt ? park(browser) : close()),
    close,
  };
}
