import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector } from '../support/asking.ts';
import { BUILD, type Session } from '../../demo/browser/launch.ts';
import { showPage } from '../support/pages.ts';
import { answer, importFile, openManager, welcomeTab } from '../../demo/browser/user.ts';
import type { Bench } from './browsers.ts';
import { median, report } from './numbers.ts';

export function addCards(manager: Page, from: number, to: number): Promise<void> {
  const contacts = Array.from({ length: to - from }, (_, index) => {
    const n = from + index;
    return `BEGIN:VCARD\nFN:Card ${n}\nN:Family${n};Given${n}\nEMAIL:user${n}@example.org\nADR:;;${n} Main St;Town;;12345;\nTEL:555 ${n}\nEND:VCARD\n`;
  });
  return importFile(manager, { name: 'cards.vcf', content: contacts.join('') });
}

/** Ready is the first frame after `readyWhen` matches. */
async function timeToReady(
  { context, extension }: Session,
  path: string,
  readyWhen: string,
): Promise<number> {
  const page = await context.newPage();
  await page.setViewportSize({ width: 380, height: 600 });
  await page.addInitScript(`window.ready = new Promise((resolve) => new MutationObserver((_, observer) => {
    if (!document.querySelector('${readyWhen}')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  }).observe(document, { childList: true, subtree: true }))`);
  await page.waitForTimeout(400);
  await page.goto(`${extension}/${path}`, { waitUntil: 'commit' });
  await page.waitForTimeout(400);
  const time = await page.evaluate<number>('ready');
  await page.close();
  return time;
}

/** The median of the milliseconds that an expression takes in the page. */
async function timeIn(page: Page, rounds: number, expression: string): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    times.push(
      await page.evaluate<number>(
        `(async (round, start) => { await (${expression}); return performance.now() - start; })(${round}, performance.now())`,
      ),
    );
  }
  return median(times);
}

async function matchAndSearch(
  session: Session,
  rounds: number,
): Promise<{ match: number; search: number }> {
  const site = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const selector = await askWithSelector(session, site, {
    requiredClaims: ['givenname', 'emailaddress'],
  });
  const match = await timeIn(
    selector,
    rounds,
    `chrome.runtime.sendMessage({ name: 'selector.view', payload: { id: location.hash.slice(1), query: '' } })`,
  );
  await answer(selector, 'cancel');

  const manager = await openManager(session);
  await manager.getByLabel('Search cards').fill('user9@');
  const search = await timeIn(
    manager,
    rounds,
    `new Promise((resolve) => {
      new MutationObserver(resolve).observe(document.querySelector('.cards'), { childList: true });
      const field = document.querySelector('[type=search]');
      field.value = 'user' + (10 + round) + '@';
      field.dispatchEvent(new Event('input'));
    })`,
  );
  await manager.close();
  return { match, search };
}

export async function benchCards(bench: Bench, rounds: number): Promise<void> {
  // A copy of the build gets an empty page, and the least that any page showing a card must do.
  const build = join(bench.folder, 'build');
  await cp(BUILD, build, { recursive: true });
  await writeFile(join(build, 'empty.html'), '<!doctype html><title>Empty</title><body>');
  await writeFile(
    join(build, 'least.html'),
    '<!doctype html><body><script src="least.js"></script>',
  );
  await writeFile(
    join(build, 'least.js'),
    `chrome.runtime.sendMessage({ name: 'cards.list', payload: { query: '', most: 1 } }).then(() => { document.body.innerHTML = '<p>Card'; })`,
  );
  const session = await bench.start('cards', { build });
  const manager = await welcomeTab(session);
  await addCards(manager, 0, 50);

  const times = { empty: [] as number[], least: [] as number[], popup: [] as number[] };
  // With a third as many, the ratio moves by 0.2 from run to run.
  for (let round = 0; round < rounds * 9; round++) {
    times.empty.push(await timeToReady(session, 'empty.html', 'body'));
    times.least.push(await timeToReady(session, 'least.html', 'p'));
    times.popup.push(
      await timeToReady(session, 'src/entry/popup/popup.html', '[data-testid=card]'),
    );
  }
  const [empty, popup] = [median(times.empty), median(times.popup)];
  report('An empty extension page', empty, ' ms');
  report('The popup with 50 cards', popup, ' ms');
  report('  against the empty page', popup / empty, '×', 1.5);
  report('  A one-line script that asks the worker once', median(times.least) / empty, '×');

  await addCards(manager, 50, 500);
  const few = await matchAndSearch(session, rounds * 3);
  await addCards(manager, 500, 5000);
  const many = await matchAndSearch(session, rounds * 3);
  report('Matching 5,000 cards', many.match, ' ms');
  report('  against 500 cards', many.match / few.match, '×', 10);
  report('Searching 5,000 cards', many.search, ' ms');
  report('  against 500 cards', many.search / few.search, '×', 10);
  await session.context.close();
}
