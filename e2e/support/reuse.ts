/**
 * One browser for test after test, since starting one costs as much as a whole test. Each test finds
 * it as a new profile would be. A browser that was changed in a way that `wipe` cannot undo is replaced.
 */
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import type { BrowserContext, Page } from 'playwright';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { welcomeTab } from '../../demo/browser/user.ts';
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
  /** Open between two tests if the first has `switched` something. */
  switches?: Page;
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
      return Reflect.apply(method, owner, given) as unknown;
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

/** Gives whether the browser can be used again. */
async function park(browser: Browser): Promise<boolean> {
  const { session } = browser;
  const { context, extension } = session;
  for (const event of EVENTS) context.removeAllListeners(event);
  if (browser.switched) {
    browser.switches = await context.newPage();
    await browser.switches.goto(SWITCHES);
    if (!(await onlyAllowsUserScripts(session, browser.switches))) return false;
  }
  browser.parked = await context.newPage();
  await browser.parked.goto(`${extension}/manifest.json`);
  await closeAllBut(context, [browser.parked, browser.switches, browser.blank]);
  return true;
}

async function closeAllBut(context: BrowserContext, kept: (Page | undefined)[]): Promise<void> {
  for (const page of context.pages()) if (!kept.includes(page)) await page.close();
}

/** Other switches reload the extension, and user scripts cannot be wiped while they are forbidden. */
function onlyAllowsUserScripts({ extension }: Session, switches: Page): Promise<boolean> {
  return switches.evaluate<boolean>(`(async (api) => {
    const info = await api.getExtensionInfo('${new URL(extension).host}');
    const { inDeveloperMode } = await api.getProfileConfiguration();
    return info.state === 'ENABLED' && info.userScriptsAccess.isActive &&
      !info.incognitoAccess.isActive && !inDeveloperMode &&
      info.permissions.runtimeHostPermissions.hostAccess === 'ON_ALL_SITES';
  })(chrome.developerPrivate).catch(() => false)`);
}

async function renew(browser: Browser, parked: Page): Promise<void> {
  const { session, switches, blank, visited } = browser;
  await wipe(session, parked, visited);
  const change = { extensionId: new URL(session.extension).host, userScriptsAccess: false };
  await switches?.evaluate(
    `chrome.developerPrivate.updateExtensionConfiguration(${JSON.stringify(change)})`,
  );
  // The last test's worker may also have opened a window after the test had ended.
  await closeAllBut(session.context, [parked, blank]);
  await install(session, parked);
  await welcomeTab(session);
  await parked.close();
  visited.clear();
  browser.switched = false;
  browser.parked = browser.switches = undefined;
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
      await (browser?.parked ? renew(browser, browser.parked) : close());
      browser ??= await start(folder);
      watchVisits(browser);
      return browser.session;
    },
    async giveBack() {
      if (!browser || browser.spoilt || !(await park(browser))) await close();
    },
    close,
  };
}
