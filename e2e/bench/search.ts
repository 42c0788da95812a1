import { statSync } from 'node:fs';
import { join } from 'node:path';
import { savedPages } from '../support/corpus.ts';
import { BUILD } from '../../demo/browser/launch.ts';
import type { Bench } from './browsers.ts';
import { importList, listedHosts } from './lists.ts';
import { median, report } from './numbers.ts';
import { measure, type Load } from './page-load.ts';

export async function benchSearch(bench: Bench, rounds: number, only: RegExp): Promise<void> {
  const all = savedPages().filter(({ results }) => results.length > 0);
  const hosts = listedHosts(all);
  await importList(bench, 'small', hosts, 100);
  await importList(bench, 'cold', hosts, 100);
  const imported = await importList(bench, 'large', hosts, 1_000_000);
  const sessions = {
    bare: await bench.start('bare', { build: null }),
    small: await bench.start('small'),
    large: await bench.start('large'),
    cold: await bench.start('cold'),
  };

  console.log(`${'Medians in ms'.padEnd(36)}bare DCL     DCL  last note  1M rows  cold worker`);
  type Times = Record<keyof typeof sessions, Load>;
  const results: Times[] = [];
  for (const page of all.filter(({ name }) => only.test(name))) {
    const times = await measure(page, rounds, sessions);
    const { bare, small, large, cold } = times;
    const cells = [
      bare.contentLoaded,
      small.contentLoaded,
      small.lastNote,
      large.lastNote,
      cold.lastNote,
    ];
    console.log(page.name.padEnd(34) + cells.map((cell) => cell.toFixed(0).padStart(10)).join(''));
    results.push(times);
  }

  const ratio = (of: (times: Times) => number): number => median(results.map(of));
  const scripts = ['page-api', 'bridge', 'search'].map(
    (name) => statSync(join(BUILD, `src/entry/${name}.iife.js`)).size,
  );
  console.log(`\nMedians over ${results.length} pages, ${rounds} rounds each`);
  report(
    'DOMContentLoaded, against the bare page',
    ratio(({ bare, small }) => small.contentLoaded / bare.contentLoaded),
    '×',
    1.1,
  );
  report(
    'Last note, against the bare DOMContentLoaded',
    ratio(({ bare, small }) => small.lastNote / bare.contentLoaded),
    '×',
    1.2,
  );
  report(
    '  The bare page’s first chance to hear any answer',
    ratio(({ bare }) => bare.firstChance / bare.contentLoaded),
    '×',
  );
  report(
    'DOMContentLoaded with a cold worker',
    ratio(({ bare, cold }) => cold.contentLoaded / bare.contentLoaded),
    '×',
  );
  report(
    'Last note with a cold worker',
    ratio(({ bare, cold }) => cold.lastNote / bare.contentLoaded),
    '×',
  );
  report(
    'Last note with 1,000,000 rows, against 100',
    ratio(({ small, large }) => large.lastNote / small.lastNote),
    '×',
    1.1,
  );
  report('Import of 1,000,000 rows', imported.seconds, ' s', 30);
  report('Rise in the browser’s memory during it', imported.megabytes, ' MB', 500);
  report('Script on a search page', scripts.reduce((sum, size) => sum + size) / 1000, ' kB', 30);
}
