/** What the scripts on every page cost a page that has nothing to do with Cardcase. */
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BUILD } from '../../demo/browser/launch.ts';
import { serve, type Handler } from '../../demo/servers/serve.ts';
import { welcomeTab } from '../../demo/browser/user.ts';
import type { Bench } from './browsers.ts';
import { median, report } from './numbers.ts';
import { pipedTab, type PipedTab } from './pipe.ts';

const WARM_UPS = 3;
const REST_MILLISECONDS = 150;

function many(amount: number, make: (index: number) => string): string {
  return Array.from({ length: amount }, (_, index) => make(index)).join('');
}

function paragraph(index: number): string {
  const sentence = (place: number): string =>
    `Item ${index} has <a href="/item/${index}/${place}">a link</a>, <em>stress</em> and some plain words to set. `;
  return `<p>${many(4, sentence)}</p>`;
}

/** About 2,000 elements, with a style sheet, a script and a form. */
function article(more: string): string {
  const section = (index: number): string =>
    `<section class="s${index}"><h2>Part ${index}</h2>${many(5, paragraph)}</section>`;
  return `<!doctype html><html lang="en"><title>An article</title><link rel="stylesheet" href="/site.css">
    <script src="/site.js" defer></script><nav>${many(60, (index) => `<a href="/${index}">Topic ${index}</a> `)}</nav>
    ${more}<main>${many(40, section)}</main><form><label>Email <input type="email"></label><button>Subscribe</button></form>`;
}

const FILES: Record<string, [type: string, body: string]> = {
  '/ordinary': ['text/html', article('')],
  '/frames': ['text/html', article(many(20, (index) => `<iframe src="/frame?${index}"></iframe>`))],
  '/frame': ['text/html', `<!doctype html><title>A frame</title>${many(3, paragraph)}`],
  '/site.css': ['text/css', many(400, (index) => `.s${index} p a { margin: ${index % 3}px }`)],
  '/site.js': ['text/javascript', `for (const link of document.links) link.title = link.text`],
};

const files: Handler = ({ url = '' }, response) => {
  const [type, body] = FILES[url.replace(/\?.*/, '')] ?? ['text/plain', ''];
  response.writeHead(200, { 'content-type': type }).end(body);
};

/** Milliseconds from the start of the navigation to the `load` event. */
async function load(tab: PipedTab, url: string): Promise<number> {
  await tab.goto(url);
  const time = await tab.evaluate<number>(
    `performance.getEntriesByType('navigation')[0].loadEventStart`,
  );
  await setTimeout(REST_MILLISECONDS);
  return time;
}

/** The same build with nothing in its scripts: what the browser itself spends on injecting them. */
async function emptiedBuild({ folder }: Bench): Promise<string> {
  const build = join(folder, 'emptied');
  await cp(BUILD, build, { recursive: true });
  for (const name of ['bridge', 'page-api'])
    await writeFile(join(build, `src/entry/${name}.iife.js`), ';');
  return build;
}

/** Over a plain pipe, since Playwright does work of its own in each new world of each frame. */
async function tabIn(
  bench: Bench,
  name: string,
  build: string | null,
  port: number,
): Promise<PipedTab> {
  // The welcome view opens only at the first start.
  const session = await bench.start(name, { build });
  if (build) await welcomeTab(session);
  await session.context.close();
  return pipedTab(join(bench.folder, name), build, ['localhost'], port);
}

export async function benchOrdinaryPages(bench: Bench, rounds: number): Promise<void> {
  const site = await serve(() => files);
  const port = Number(new URL(site.origin).port);
  const bare = await tabIn(bench, 'bare', null, port);
  const own = await tabIn(bench, 'own', BUILD, port);
  const empty = await tabIn(bench, 'empty', await emptiedBuild(bench), port);
  const tabs = [bare, own, empty];
  const pages = { 'An ordinary page': '/ordinary', 'A page with twenty frames': '/frames' };
  try {
    for (const [name, path] of Object.entries(pages)) {
      const runs: Map<PipedTab, number>[] = [];
      // The first rounds warm the caches and are dropped. Each browser goes first in turn.
      for (let round = 0; round < WARM_UPS + rounds * 9; round++) {
        const [times, first] = [new Map<PipedTab, number>(), round % tabs.length];
        for (const tab of [...tabs.slice(first), ...tabs.slice(0, first)])
          times.set(tab, await load(tab, `http://localhost:${port}${path}`));
        if (round >= WARM_UPS) runs.push(times);
      }
      const ratio = (tab: PipedTab): number =>
        median(runs.map((run) => (run.get(tab) ?? NaN) / (run.get(bare) ?? NaN)));
      report(`${name}, without Cardcase`, median(runs.map((run) => run.get(bare) ?? NaN)), ' ms');
      report('  with it', ratio(own), '×', 1.05);
      report('  with two empty scripts in its place', ratio(empty), '×');
    }
  } finally {
    for (const tab of tabs) await tab.close();
    site.close();
  }
}
