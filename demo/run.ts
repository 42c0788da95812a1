/** A browser to try Cardcase in, or with no display a tour in screenshots. */
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Page } from 'playwright';
import { launch } from './browser/launch.ts';
import { openManager, welcomeTab } from './browser/user.ts';
import { newMemory, SEARCH_URL, startDemoSites, type DemoSites, type Memory } from './sites.ts';
import { tour } from './tour.ts';

const FIRST_PORT = 4810;
const SCREENSHOTS = join('.demo', 'screenshots');
const DOWNLOADS = join('.demo', 'downloads');
const MEMORY = join('.demo', 'sites.bin');
const PROFILE = join('.demo', 'profile');

function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, CI } = process.env;
  return process.platform === 'linux' ? Boolean(DISPLAY || WAYLAND_DISPLAY) : !CI;
}

async function walkThrough(sites: DemoSites): Promise<void> {
  console.log('Walking through the demo in a headless browser.\n');
  await rm(SCREENSHOTS, { recursive: true, force: true });
  const profile = await mkdtemp(join(tmpdir(), 'cardcase-demo-'));
  let step = 0;
  try {
    await tour(profile, sites, async (name, sentence, page) => {
      const path = join(SCREENSHOTS, `${String(++step).padStart(2, '0')}-${name}.png`);
      await page.screenshot({ path, animations: 'disabled' });
      console.log(`${String(step).padStart(2)}. ${sentence}\n    ${path}`);
    });
  } finally {
    await rm(profile, { recursive: true, force: true, maxRetries: 3 });
  }
  console.log('\nDone. On a desktop, the demo opens a browser for you to try this in.');
}

async function openBrowser(sites: DemoSites): Promise<void> {
  const firstRun = !existsSync(PROFILE);
  // Chromium would keep running the worker of an older build that has the same version number.
  await rm(join(PROFILE, 'Default', 'Service Worker'), { recursive: true, force: true });
  const session = await launch({ profile: PROFILE, interactive: true });
  const { context } = session;
  const closed = context.waitForEvent('close', { timeout: 0 });
  const blank = context.pages().find((page) => page.url() === 'about:blank');
  // Left to itself, Playwright dismisses dialogs and throws downloads away.
  context.on('dialog', () => undefined);
  const keepDownloads = (page: Page): unknown =>
    page.on('download', (download) => {
      const path = join(DOWNLOADS, download.suggestedFilename());
      download.saveAs(path).then(() => console.log(`Saved ${path}`), console.error);
    });
  context.on('page', keepDownloads).pages().forEach(keepDownloads);
  await sites.attach(context);
  const manager = await (firstRun ? welcomeTab(session) : openManager(session));
  for (const url of [SEARCH_URL, sites.shop, sites.library, sites.cinema, sites.club, sites.forum])
    await (await context.newPage()).goto(url);
  await blank?.close();
  await manager.bringToFront();
  console.log(`Chromium is open with Cardcase loaded, and these tabs:

  1. Cardcase     Make a card and add the example list.
  2. Search       Your notes appear on the results. The toolbar button switches them off.
  3. Demo shop    Sign in with your card, twice. ${sites.shop}
  4. Library      Get a card that the library has signed.
  5. Cinema       Prove with it that you are over 18, and nothing else.
  6. Club         Download a managed Information Card (.crd), and import it.
  7. Forum        Sign in with either kind, on a form made for CardSpace.

Close the browser to stop. Your cards and lists stay in ${PROFILE} for next time.`);
  await closed;
}

export async function runDemo(headless: boolean): Promise<void> {
  const interactive = hasDisplay() && !headless;
  const memory =
    interactive && existsSync(MEMORY)
      ? (deserialize(await readFile(MEMORY)) as Memory)
      : await newMemory();
  const sites = await startDemoSites(FIRST_PORT, memory);
  try {
    await (interactive ? openBrowser(sites) : walkThrough(sites));
    if (interactive) await writeFile(MEMORY, serialize(memory));
  } finally {
    sites.close();
  }
}
