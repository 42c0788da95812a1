import { statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD } from '../../demo/browser/launch.ts';
import { savedPages, type SavedPage } from '../support/corpus.ts';
import type { Bench } from './browsers.ts';
import { importLists, listedHosts, type ListPlan } from './lists.ts';
import { median, report } from './numbers.ts';
import { pipedTab, type PipedTab } from './pipe.ts';
import { FRAME_COUNTER, loadSlowly, serveSlowly, STOPWATCH, type SlowLoad } from './slow-load.ts';

const PAGES = ['google-2025-barclays', 'bing-2026-javascript', 'yahoo-2026-javascript'];

const PLANS = {
  none: { rows: 0, lists: 0 },
  small: { rows: 100 },
  large: { rows: 1_000_000 },
  twenty: { rows: 1000, lists: 20 },
  smallHiding: { rows: 100, action: 'hide' },
  largeHiding: { rows: 100_000, action: 'hide' },
} satisfies Record<string, Omit<ListPlan, 'hosts'>>;

type Arm = keyof typeof PLANS | 'bare';
type Runs = Record<Arm, SlowLoad[]>;

const HIDING: Arm[] = ['smallHiding', 'largeHiding'];

/** The first round warms the caches and is dropped. The order rotates, so no browser is always first. */
async function runsOf(page: SavedPage, rounds: number, tabs: [Arm, PipedTab][]): Promise<Runs> {
  const runs = Object.fromEntries(tabs.map(([arm]) => [arm, [] as SlowLoad[]])) as Runs;
  for (let round = 0; round <= rounds; round++) {
    const first = round % tabs.length;
    for (const [arm, tab] of [...tabs.slice(first), ...tabs.slice(0, first)]) {
      const load = await loadSlowly(tab, page);
      if (round > 0) runs[arm].push(load);
    }
  }
  return runs;
}

function reportRuns(all: Runs[]): void {
  const mean = (of: (runs: Runs) => number): number =>
    all.reduce((sum, runs) => sum + of(runs), 0) / all.length;
  const of = (loads: SlowLoad[], name: 'contentLoaded' | 'lastNote' | 'shift'): number =>
    median(loads.map((load) => load[name]));
  const toBare = (arm: Arm, name: 'contentLoaded' | 'lastNote'): number =>
    mean((runs) => of(runs[arm], name) / of(runs.bare, 'contentLoaded'));
  const toSmall = (arm: Arm): number =>
    mean((runs) => of(runs[arm], 'lastNote') / of(runs.small, 'lastNote'));
  const shift = (arm: Arm): number =>
    1000 * mean((runs) => of(runs[arm], 'shift') - of(runs.bare, 'shift'));
  const loads = all.flatMap((runs) => Object.values(runs).flat());

  report(
    'The bare page’s DOMContentLoaded',
    mean((runs) => of(runs.bare, 'contentLoaded')),
    ' ms',
  );
  report('The last note, against that', toBare('small', 'lastNote'), '×', 1.15);
  report('DOMContentLoaded', toBare('small', 'contentLoaded'), '×', 1.06);
  report('DOMContentLoaded with no list', toBare('none', 'contentLoaded'), '×');
  report('The last note with 1,000,000 rows, against 100', toSmall('large'), '×', 1.1);
  report('The last note with twenty lists, against one', toSmall('twenty'), '×', 1.1);
  report('Added layout shift', shift('small'), '‰', 5);
  report('Added layout shift with 1,000,000 rows', shift('large'), '‰', 5);
  report('Loads that woke the worker', loads.filter(({ wokeWorker }) => wokeWorker).length, '', 0);
  for (const arm of HIDING) {
    const frames = all.flatMap((runs) =>
      runs[arm].map(({ framesPainted }) => (framesPainted < 0 ? NaN : framesPainted)),
    );
    report(
      `Most frames that show a result to hide, ${arm === 'smallHiding' ? '100' : '100,000'} rows`,
      Math.max(...frames),
      '',
      1,
    );
  }
}

export async function benchSearch(bench: Bench, rounds: number, only: RegExp): Promise<void> {
  const pages = savedPages().filter(({ name }) => PAGES.includes(name) && only.test(name));
  const hosts = listedHosts(pages);
  for (const [arm, plan] of Object.entries(PLANS)) {
    const imported = await importLists(bench, arm, { ...plan, hosts });
    if (arm !== 'large') continue;
    report('Import of 1,000,000 rows', imported.seconds, ' s', 30);
    report('Rise in the browser’s memory during it', imported.megabytes, ' MB', 500);
  }

  const server = await serveSlowly(pages);
  const engines = pages.map(({ url }) => new URL(url).hostname);
  const tabs: [Arm, PipedTab][] = [];
  try {
    for (const arm of ['bare', ...Object.keys(PLANS)] as Arm[]) {
      const tab = await pipedTab(
        join(bench.folder, arm),
        arm === 'bare' ? null : BUILD,
        engines,
        server.port,
      );
      tabs.push([arm, tab]);
      const source = STOPWATCH + (HIDING.includes(arm) ? FRAME_COUNTER : '');
      await tab.call('Page.addScriptToEvaluateOnNewDocument', { source });
    }
    const all: Runs[] = [];
    for (const page of pages) all.push(await runsOf(page, rounds, tabs));
    console.log(
      `\nWith the worker stopped: means over ${pages.length} pages, of medians of ${rounds} loads`,
    );
    reportRuns(all);
  } finally {
    for (const [, tab] of tabs) await tab.close();
    server.close();
  }
  const sizes = ['page-api', 'bridge', 'search'].map(
    (name) => statSync(join(BUILD, `src/entry/${name}.iife.js`)).size,
  );
  report('Script on a search page', sizes.reduce((sum, size) => sum + size) / 1000, ' kB', 30);
}
