import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { importFile } from '../../demo/browser/user.ts';
import { stopWorker } from '../support/pages.ts';
import { enginePages, LOCAL_PACK, resultsPage } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import { showPages } from '../support/websites.ts';

const { google } = enginePages;
const ROWS = Array.from({ length: 3000 }, (_, index) => `n${index}.example,Note ${index},`);
const LARGE = {
  name: 'Large.csv',
  content: `site,note,phone\n${ROWS.join('\n')}\n,By phone,305 555 0142`,
};
const PAGE =
  resultsPage(google, ['https://www.n7.example/', 'https://small.example/']) + LOCAL_PACK;
const NOTES = [['Note 7'], ['Small'], ['By phone']];

/** Stops the worker, searches, and says whether that started the worker. */
async function searchWakes(session: Session, manager: Page): Promise<boolean> {
  await stopWorker(manager);
  const page = await showPages(session, { [google.url]: PAGE });
  await page.mouse.move(50, 50);
  await expect.poll(() => notesOn(page)).toEqual(NOTES);
  const workers = await manager.evaluate(
    `chrome.runtime.getContexts({ contextTypes: ['BACKGROUND'] })`,
  );
  return (workers as unknown[]).length > 0;
}

test('a search does not wake the worker, unless the index is damaged, which is then built again', async ({
  session,
  manager,
}) => {
  await importFile(manager, LARGE);
  await importFile(manager, { name: 'Small.csv', content: 'small.example,Small' });
  // With no script of Cardcase's, which would ask the worker things by itself.
  await manager.goto(`${session.extension}/manifest.json`);
  expect(await searchWakes(session, manager)).toBe(false);

  const damages = {
    'no index, as the release left it': 'chrome.storage.local.clear()',
    'no buckets': `chrome.storage.local.getKeys().then((keys) => chrome.storage.local.remove(keys.filter((key) => key.startsWith('rows-'))))`,
  };
  for (const [name, damage] of Object.entries(damages)) {
    await test.step(name, async () => {
      await manager.evaluate(damage);
      expect(await searchWakes(session, manager)).toBe(true);
      await expect.poll(() => searchWakes(session, manager), { intervals: [500] }).toBe(false);
    });
  }
});
