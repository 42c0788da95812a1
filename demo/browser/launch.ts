import { fileURLToPath } from 'node:url';
import type { BrowserContext } from 'playwright';
import { findBrowser } from './find-browser.ts';
import { chromium } from './playwright.ts';

export const BUILD = fileURLToPath(new URL('../../dist/chromium', import.meta.url));

/** The flag for these replaces Playwright's own, so the list repeats what the tests need of that. */
export const FEATURES_OFF = [
  // The address bar's hidden pages take over a second of processor time in each new window.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These get in the way of routing and of following navigations.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
  // These make requests of their own.
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

export interface Launch {
  profile: string;
  /** A window for a person to use, with the network open. Otherwise only loopback is reachable. */
  interactive?: boolean;
  /** The extension's folder, or null for a browser without it. */
  build?: string | null;
  /** A cap on the JavaScript heap of each of its processes. */
  heapMegabytes?: number;
}

/** Chromium with the built extension, and where its pages are. */
export interface Session {
  context: BrowserContext;
  extension: string;
}

export async function launch({
  profile,
  interactive,
  build = BUILD,
  heapMegabytes,
}: Launch): Promise<Session> {
  const unattended = [
    `--disable-features=${FEATURES_OFF.join()}`,
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ];
  const context = await chromium().launchPersistentContext(profile, {
    executablePath: findBrowser(),
    headless: !interactive,
    viewport: interactive ? null : { width: 1100, height: 760 },
    colorScheme: interactive ? null : 'light',
    // Chromium cannot use its sandbox as root.
    chromiumSandbox: interactive && process.getuid?.() !== 0,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
    args: [
      ...(build === null
        ? []
        : [`--disable-extensions-except=${build}`, `--load-extension=${build}`]),
      ...(interactive ? [] : unattended),
      ...(heapMegabytes ? [`--js-flags=--max-old-space-size=${heapMegabytes}`] : []),
    ],
  });
  if (build === null) return { context, extension: '' };
  try {
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
    return { context, extension: `chrome-extension://${new URL(worker.url()).host}` };
  } catch (cause) {
    await context.close();
    throw new Error('The browser did not load the extension. Google Chrome cannot; use Chromium.', {
      cause,
    });
  }
}
