import type { SavedPage } from '../support/corpus.ts';
import type { Session } from '../support/launch.ts';
import { stopWorker } from '../support/pages.ts';

/** In milliseconds from the start of the navigation. */
export interface Load {
  contentLoaded: number;
  /** 0 if the page got no note. */
  lastNote: number;
}

/**
 * Runs in every browser, the bare one too. It watches only from the end of parsing, since watching
 * the parser would slow it; a note that is there by then is counted as of then.
 */
const STOPWATCH = `document.addEventListener('readystatechange', () => {
  const selector = '[data-cardcase-notes]';
  window.lastNote = document.querySelector(selector) ? performance.now() : 0;
  new MutationObserver((records) => {
    if (records.some(({ addedNodes }) => addedNodes[0]?.matches?.(selector))) lastNote = performance.now();
  }).observe(document, { childList: true, subtree: true });
}, { once: true })`;

const SETTLE_MILLISECONDS = 300;

/** Loads the page in a new tab, as a search from the address bar does. */
export async function load(
  { context }: Session,
  saved: SavedPage,
  coldWorker = false,
): Promise<Load> {
  const page = await context.newPage();
  await page.addInitScript(STOPWATCH);
  await page.route(
    (url) => url.href === new URL(saved.url).href,
    (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body: saved.html }),
  );
  if (coldWorker) await stopWorker(page);
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await page.goto(saved.url);
  await page.waitForTimeout(SETTLE_MILLISECONDS * (coldWorker ? 2 : 1));
  const times = await page.evaluate<Load>(
    `({ lastNote, contentLoaded: performance.getEntriesByType('navigation')[0].domContentLoadedEventStart })`,
  );
  await page.close();
  return times;
}
