import type { Page } from 'playwright';
import { notesOn } from '../../demo/browser/notes.ts';
import { closeBy, importFile, openPopup } from '../../demo/browser/user.ts';
import { violationsOn } from '../support/axe.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { enginePages, resultsPage, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';

const { google, bing } = enginePages;
const list = (content: string, name = 'Shops.csv') => ({ name, content });
const site = (name: string) => `https://${name}.example/page`;
const looksOf = (page: Page) =>
  page.locator('li.b_algo').evaluateAll((results) =>
    results.map((result) => {
      const { display, opacity, boxShadow } = getComputedStyle(result);
      if (display === 'none') return 'hidden';
      return boxShadow === 'none' ? (opacity === '1' ? 'plain' : 'faint') : 'highlighted';
    }),
  );

test('rows highlight, dim and hide, and a line shows the hidden results again', async ({
  session,
  manager,
}) => {
  const page = await showResults(session, bing, ['a', 'b', 'c', 'd', 'e', 'ok.c'].map(site));
  const rows = [
    'a.example,A,highlight',
    'b.example,B,dim',
    'c.example,C,hide',
    'd.example,D,hide',
    'ok.c.example,,except',
  ];
  await importFile(manager, list(`site,note,action\n${rows.join('\n')}`));
  const usual = ['highlighted', 'faint', 'hidden', 'hidden', 'plain', 'plain'];
  await expect.poll(() => looksOf(page)).toEqual(usual);
  await expect(page.getByText('2 results are hidden')).toBeVisible();
  await page.getByRole('button', { name: 'Show' }).click();
  expect(await looksOf(page)).toEqual(['highlighted', 'faint', 'faint', 'faint', 'plain', 'plain']);
  expect(await notesOn(page)).toEqual([['A'], ['B'], ['C'], ['D']]);
  await page.getByRole('button', { name: 'Hide again' }).press('Enter');
  expect(await looksOf(page)).toEqual(usual);

  const popup = await openPopup(session, await showPage(session, site('www.c'), 'A site'));
  await expect(popup.getByRole('list', { name: 'Notes on this site' })).toHaveText(
    'From “Shops”, which hides it in search resultsC',
  );

  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('switch', { name: 'Shops: Everywhere' }).uncheck();
  await expect.poll(() => looksOf(page)).toEqual(Array(6).fill('plain'));
  await expect(page.getByText('hidden')).toHaveCount(0);
});

test('a result’s control hides, highlights and notes by keyboard, with Undo, on a profile with no list', async ({
  session,
  manager,
}) => {
  const page = await showResults(session, bing, [
    site('www.a'),
    site('b'),
    'https://b.example/other',
  ]);
  const control = (host: string) =>
    page.getByRole('button', { name: `hide ${host} with Cardcase` }).first();
  async function choose(host: string, item: string) {
    await control(host).press('Enter');
    await page.getByRole('menuitem', { name: item }).press('Enter');
  }

  await test.step('Tab reaches it, and Escape comes back to it', async () => {
    await stopWorker(manager);
    await expect(async () => {
      await page.keyboard.press('Tab');
      await expect(control('www.a.example')).toBeFocused({ timeout: 100 });
    }).toPass({ intervals: [0] });
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menuitem', { name: 'Note this site…' })).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('menuitem', { name: 'Highlight this site' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(control('www.a.example')).toBeFocused();
  });

  await test.step('a site is hidden and comes back', async () => {
    await choose('b.example', 'Hide this site');
    await expect.poll(() => looksOf(page)).toEqual(['plain', 'hidden', 'hidden']);
    await expect(page.getByRole('alert')).toHaveText('b.example is now hidden in search results.');
    await stopWorker(manager);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect.poll(() => looksOf(page)).toEqual(['plain', 'plain', 'plain']);
    expect(await notesOn(page)).toEqual([]);
  });

  await test.step('one page is highlighted', async () => {
    await choose('b.example', 'Highlight this page');
    await expect.poll(() => looksOf(page)).toEqual(['plain', 'highlighted', 'plain']);
    await choose('b.example', 'Stop highlighting this page');
    await expect.poll(() => looksOf(page)).toEqual(['plain', 'plain', 'plain']);
  });

  await test.step('a note is typed in a window of its own', async () => {
    const opening = session.context.waitForEvent('page');
    await choose('www.a.example', 'Note this site…');
    const window = await opening;
    await expect(window.getByRole('heading')).toHaveText('a.example');
    expect(await violationsOn(window)).toEqual([]);
    await window.getByLabel('Note to show').fill('Secret words');
    await closeBy(window.getByRole('button', { name: 'Save note' }));
    await expect.poll(() => notesOn(page)).toEqual([['Secret words']]);
    await expect(page.getByRole('alert')).toContainText('saved');
    await expect(page.getByText('Secret')).toHaveCount(0);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => notesOn(page)).toEqual([]);
  });

  await test.step('the page’s own clicks do nothing', async () => {
    await control('b.example').dispatchEvent('click');
    await control('www.a.example').press('Enter');
    await expect(page.getByRole('menu')).toHaveAccessibleName('a.example');
    await page.getByRole('menuitem', { name: 'Hide this site' }).dispatchEvent('click');
    await expect(page.getByRole('menu')).toBeVisible();
  });
});

test('a link’s context menu marks where the link leads', async ({ session, manager }) => {
  const results = await showResults(session, bing, [site('a'), site('b')]);
  const page = await showPage(session, 'https://blog.example/', 'A post');
  const [tab] = await manager.evaluate(() => chrome.tabs.query({ url: 'https://blog.example/*' }));
  // The browser's own menu is out of a test's reach, so this sends the event that it would.
  const click = (menuItemId: string, linkUrl: string) =>
    session.context
      .serviceWorkers()
      .at(-1)
      ?.evaluate(
        `void chrome.contextMenus.onClicked.dispatch(${JSON.stringify({ menuItemId, linkUrl })}, ${JSON.stringify(tab)})`,
      );
  await manager.evaluate(() => chrome.contextMenus.update('hide site', { enabled: true }));
  await click('hide site', `https://www.google.com/url?q=${encodeURIComponent(site('b'))}`);
  await expect.poll(() => looksOf(results)).toEqual(['plain', 'hidden']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => looksOf(results)).toEqual(['plain', 'plain']);
  await click('highlight page', 'https://www.google.com/goto?url=CAESabcdefgh');
  await expect(page.getByRole('alert')).toContainText('does not say where it leads');
});

test('long or many notes fold to two lines, and open on request', async ({ session, manager }) => {
  const many = Array.from({ length: 20 }, (_, index) => `b.example,A note of the number ${index}`);
  await importFile(
    manager,
    list(`site,note\na.example,${'Long words '.repeat(90)}\n${many.join('\n')}\nc.example,Short`),
  );
  const page = await showPage(
    session,
    google.url,
    `${resultsPage(google, ['a', 'b', 'c'].map(site))}<style>body { width: 600px }</style>`,
  );
  const hosts = page.locator('[data-cardcase-notes]');
  const heights = () => hosts.evaluateAll((all) => all.map(({ clientHeight }) => clientHeight));
  await expect.poll(heights).toEqual([50, 60, 32]);
  for (const index of [1, 0]) {
    await expect(async () => {
      await hosts.nth(index).click({ position: { x: 590, y: 16 } });
      expect((await heights())[index]).toBeGreaterThan(120);
    }).toPass();
  }
});
