import { notesOn } from '../../demo/browser/notes.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { enginePages, resultsPage, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import { importFile, openPopup } from '../../demo/browser/user.ts';

const { google, bing } = enginePages;
const list = (content: string, name = 'Shops.csv') => ({ name, content });

for (const [name, engine] of Object.entries(enginePages)) {
  test(`${name}: listed results show their notes through redirects, and the ad does not`, async ({
    session,
    manager,
  }) => {
    await importFile(
      manager,
      list('site,note\nexample.com,Domain\nhttps://example.org/a+b/,Prefix\nbücher.example,Books'),
    );
    const page = await showResults(session, engine, [
      'https://shop.example.com/x?y=1&z=2',
      'https://notexample.com/',
      'https://example.org/a+b/c',
      'https://example.org/other',
      'https://xn--bcher-kva.example/',
    ]);
    await expect.poll(() => notesOn(page)).toEqual([['Domain'], ['Prefix'], ['Books']]);
  });
}

test('a note is text, under a strict CSP too, and the page cannot read it', async ({
  session,
  manager,
}) => {
  const note = '<img src=x onerror=alert(1)> & <b>secret</b>';
  await importFile(manager, list(`site,note\nexample.com,${note}`));
  const page = await showPage(session, google.url, resultsPage(google, ['https://example.com/']), {
    'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'",
  });
  await expect.poll(() => notesOn(page)).toEqual([[note]]);
  await expect(page.locator('.tF2Cxc [data-cardcase-notes]')).toBeVisible();
  const seen = await page.evaluate(() => {
    getSelection()?.selectAllChildren(document.body);
    const root = document.querySelector('[data-cardcase-notes]')?.shadowRoot;
    return JSON.stringify([
      root,
      document.body.outerHTML,
      document.body.innerText,
      getSelection()?.toString(),
    ]);
  });
  expect(seen).toContain('A snippet');
  expect(seen).not.toContain('secret');
});

test('a look-alike of an engine gets no notes', async ({ session, manager }) => {
  await importFile(manager, list('example.com,Mine'));
  const html = resultsPage(google, ['https://example.com/']);
  const fake = await showPage(session, 'https://www.google.example.com/search?q=test', html);
  const real = await showPage(session, google.url, html);
  await expect.poll(() => notesOn(real)).toEqual([['Mine']]);
  expect(await notesOn(fake)).toEqual([]);
});

test('notes show with the worker stopped', async ({ session, manager }) => {
  await importFile(manager, list('example.com,Mine'));
  await stopWorker(manager);
  const page = await showResults(session, google, ['https://example.com/']);
  await expect.poll(() => notesOn(page)).toEqual([['Mine']]);
});

test('switches act on open tabs without a reload: one for this site, one for everywhere', async ({
  session,
  manager,
}) => {
  const onBing = await showResults(session, bing, ['https://example.com/']);
  const onGoogle = await showResults(session, google, ['https://example.com/']);
  let loads = 0;
  for (const page of [onBing, onGoogle]) page.on('framenavigated', () => loads++);
  const notes = async () => [
    (await notesOn(onGoogle)).flat().sort(),
    (await notesOn(onBing)).flat().sort(),
  ];

  await importFile(manager, list('example.com,A', 'First.csv'));
  await importFile(manager, list('example.com,B', 'Second.csv'));
  await expect.poll(notes).toEqual([
    ['A', 'B'],
    ['A', 'B'],
  ]);

  const popup = await openPopup(session, onGoogle);
  await expect(popup.getByRole('heading', { name: 'Apps on www.google.co.uk' })).toBeVisible();
  await popup.getByRole('switch', { name: 'First: On this site' }).uncheck();
  await expect.poll(notes).toEqual([['B'], ['A', 'B']]);

  await popup.getByRole('switch', { name: 'Second: Everywhere' }).uncheck();
  await expect.poll(notes).toEqual([[], ['A']]);
  await expect(popup.getByRole('switch', { name: 'Second: On this site' })).toBeDisabled();

  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('button', { name: 'Turn on First on www.google.co.uk' }).click();
  await manager.getByRole('switch', { name: 'Second: Everywhere' }).check();
  await expect.poll(notes).toEqual([
    ['A', 'B'],
    ['A', 'B'],
  ]);
  await expect(popup.getByRole('switch', { name: 'First: On this site' })).toBeChecked();

  await manager.getByRole('button', { name: 'Delete First' }).click();
  await expect.poll(notes).toEqual([['B'], ['B']]);
  await manager.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(notes).toEqual([
    ['A', 'B'],
    ['A', 'B'],
  ]);
  expect(loads).toBe(0);
});

test('the popup offers no list on a site that is not a search engine', async ({
  session,
  manager,
}) => {
  await importFile(manager, list('example.com,A'));
  const popup = await openPopup(session, await showPage(session, 'https://example.com/', 'Hello'));
  await expect(popup.getByText('No app runs here')).toBeVisible();
  await expect(popup.getByRole('switch', { name: 'Everywhere' })).toHaveCount(0);
});
