import { allowUserScripts, installApp } from '../support/apps.ts';
import { savedPages } from '../support/corpus.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { createCard, welcomeTab } from '../../demo/browser/user.ts';
import type { Bench } from './browsers.ts';
import { listedHosts } from './lists.ts';
import { median, report } from './numbers.ts';
import { measure, type Load } from './page-load.ts';

/** The classic dataset example, over the same hosts as the benchmark's lists. */
const APP_JS = `annotate_search_results((element) => {
  const offer = offers[$K(element).data('domain')];
  return offer && '<span>' + offer + '</span>';
})`;

export async function benchApps(bench: Bench, rounds: number, only: RegExp): Promise<void> {
  const all = savedPages().filter(({ results }) => results.length > 0);
  const offers = Object.fromEntries(listedHosts(all).map((host) => [host, 'Ten percent off']));
  const sites = ['google', 'bing', 'yahoo', 'duckduckgo', 'brave', 'ecosia', 'startpage'];

  async function withApps(profile: string, count: number, entityParam?: string): Promise<Session> {
    const session = await bench.start(profile);
    const manager = await welcomeTab(session);
    await allowUserScripts(session);
    if (entityParam) await createCard(manager, { 'Card name': 'Home', 'Postal code': '84043' });
    for (let appId = 1; appId <= count; appId++) {
      await installApp(manager, { appId, sites, entityParam, appJS: APP_JS, datasets: { offers } });
    }
    await manager.goto('about:blank');
    return session;
  }

  const sessions = {
    bare: await bench.start('bare', { build: null }),
    one: await withApps('one', 1),
    card: await withApps('card', 1, 'p:postal-code'),
    ten: await withApps('ten', 10),
  };
  const results: Record<keyof typeof sessions, Load>[] = [];
  console.log(`${'Medians in ms'.padEnd(36)}bare DCL   one app with card  ten apps`);
  for (const page of all.filter(({ name }) => only.test(name))) {
    const times = await measure(page, rounds, sessions);
    const cells = [
      times.bare.contentLoaded,
      times.one.lastNote,
      times.card.lastNote,
      times.ten.lastNote,
    ];
    console.log(page.name.padEnd(34) + cells.map((cell) => cell.toFixed(0).padStart(10)).join(''));
    results.push(times);
  }

  const ratio = (arm: keyof typeof sessions, time: keyof Load): number =>
    median(results.map((times) => times[arm][time] / times.bare.contentLoaded));
  console.log(`\nMedians over ${results.length} pages, against the bare DOMContentLoaded`);
  report('One app: DOMContentLoaded', ratio('one', 'contentLoaded'), '×');
  report('One app: last annotation', ratio('one', 'lastNote'), '×', 1.4);
  report('One app that reads a card: last annotation', ratio('card', 'lastNote'), '×');
  report('Ten apps: DOMContentLoaded', ratio('ten', 'contentLoaded'), '×');
  report('Ten apps: last annotation', ratio('ten', 'lastNote'), '×');
}
