import type { Page } from 'playwright';
import type { SavedPage } from '../support/corpus.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { median } from './numbers.ts';

/** In milliseconds from the start of the navigation. */
export interface Load {
  contentLoaded: number;
  /** 0 if the page got no note. */
  lastNote: number;
}

const SETTLE_MILLISECONDS = 250;

/**
 * Runs in every browser, the bare one too. It watches only from the end of parsing, since watching
 * the parser would slow it; a note that is there by then is counted as of then.
 */
const STOPWATCH = `document.addEventListener('DOMContentLoaded', () => {
  const selector = '[data-cardcase-notes], .KOBJ_item';
  window.lastNote = document.querySelector(selector) ? performance.now() : 0;
  new MutationObserver((records) => {
    if (records.some(({ addedNodes }) => addedNodes[0]?.matches?.(selector) || addedNodes[0]?.querySelector?.(selector))) lastNote = performance.now();
  }).observe(document, { childList: true, subtree: true });
})`;

async function tabFor({ context }: Session, saved: SavedPage): Promise<Page> {
  const tab = await context.newPage();
  await tab.addInitScript(STOPWATCH);
  await tab.route(
    (url) => url.href === new URL(saved.url).href,
    (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body: saved.html }),
  );
  return tab;
}

async function load(tab: Page, saved: SavedPage): Promise<Load> {
  await tab.goto(saved.url);
  await tab.waitForTimeout(SETTLE_MILLISECONDS);
  const times = await tab.evaluate<Load>(
    `({ lastNote, contentLoaded: performance.getEntriesByType('navigation')[0].domContentLoadedEventStart })`,
  );
  // Some pages animate for ever, which would slow the next browser's turn.
  await tab.evaluate('document.documentElement.remove()');
  return times;
}

/** The medians for one page in each browser. `bare` has no extension. */
export async function measure<Arm extends string>(
  page: SavedPage,
  rounds: number,
  sessions: Record<Arm, Session>,
): Promise<Record<Arm, Load>> {
  const arms = await Promise.all(
    Object.entries<Session>(sessions).map(async ([name, session]) => ({
      name,
      tab: await tabFor(session, page),
      runs: [] as Load[],
    })),
  );
  // The first round warms the caches and is dropped. The order rotates, so no arm is always first.
  for (let round = 0; round <= rounds; round++) {
    const first = round % arms.length;
    for (const { name, tab, runs } of [...arms.slice(first), ...arms.slice(0, first)]) {
      const times = await load(tab, page);
      if (name !== 'bare' && times.lastNote === 0) times.lastNote = Infinity;
      if (round > 0) runs.push(times);
    }
  }
  for (const { tab } of arms) await tab.close();
  const medians = (runs: Load[]): Load => ({
    contentLoaded: median(runs.map((run) => run.contentLoaded)),
    lastNote: median(runs.map((run) => run.lastNote)),
  });
  return Object.fromEntries(arms.map(({ name, runs }) => [name, medians(runs)])) as Record<
    Arm,
    Load
  >;
}
