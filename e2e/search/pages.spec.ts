import type { Page } from 'playwright';
import { notesOn } from '../../demo/browser/notes.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, LOCAL_PACK, resultsPage, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import { importFile, openPopup, welcomeTab } from '../../demo/browser/user.ts';

const { google, bing } = enginePages;
const LIST =
  'site,phone,note,link\na.example,,A\nb.example,,B\nhttps://c.example/deep?x=1&y,,Deep\n,+1 305.555.0142,Phone\nlinked.example,,Linked,https://more.example/';
const notes = (page: Page) => async () => (await notesOn(page)).map((all) => all.join());

test.beforeAll(async ({ sharedSession }) =>
  importFile(await welcomeTab(sharedSession), { name: 'list.json', content: LIST }),
);

test('an opaque link takes its destination from inline data, else its host from the address line', async ({
  shared,
}) => {
  const result = (token: string, cite: string) =>
    `<div class="tF2Cxc"><div class="yuRUbf"><a href="/goto?url=${token}"><h3>Title</h3><cite>${cite}</cite></a></div></div>`;
  const requested: string[] = [];
  shared.context.on('request', (request) => requested.push(request.url()));
  const page = await showPage(
    shared,
    google.url,
    google.page(
      result('CAESfirst_token-1%3D', '20+ comments') +
        result('CAESsecond_token', 'https://a.example<span> › x</span>') +
        result('CAESthird_token', 'https://c.example › deep') +
        result('CAESfourth_token', 'a.example was mentioned in 1.2K+ comments'),
    ) +
      String.raw`<script>var data = [["/goto?url\u003dCAESfirst_token-1\u003d"],["https://c.example/deep?x\u003d1\u0026y","Title"]];</script>`,
  );
  await expect.poll(notes(page)).toEqual(['Deep', 'A']);
  expect(requested.filter((url) => url.includes('goto'))).toEqual([]);
});

test('two Google results in one container each get their note', async ({ shared }) => {
  const title = (to: string) => `<div><a href="${to}"><h3>Title</h3></a></div>`;
  const html = google.page(
    `<div data-snc>${title('https://a.example/')}${title('https://b.example/')}</div>`,
  );
  const page = await showPage(shared, google.url, html);
  await expect.poll(async () => (await notes(page)()).sort()).toEqual(['A', 'B']);
});

test('notes show while a page is still arriving', async ({ shared }) => {
  const page = await shared.context.newPage();
  const body = `${resultsPage(google, ['https://a.example/'])}<script src="/slow.js"></script>`;
  await page.route(google.url, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.route('**/slow.js', () => undefined);
  await page.goto(google.url, { waitUntil: 'commit' });
  await expect.poll(notes(page)).toEqual(['A']);
  expect(await page.evaluate('document.readyState')).toBe('loading');
});

test('a local result matches by phone, and a sponsored one does not', async ({ shared }) => {
  const page = await showPage(shared, google.url, google.page(LOCAL_PACK));
  await expect.poll(notes(page)).toEqual(['Phone']);
  await expect(page.locator('.VkpGBb').first().locator('[data-cardcase-notes]')).toBeVisible();
});

test('results that arrive later, change in place or are restored from HTML get one note each', async ({
  shared,
}) => {
  const page = await showResults(shared, bing, ['https://a.example/']);
  const list = page.locator('#b_results');
  await expect.poll(notes(page)).toEqual(['A']);

  await list.evaluate(
    (element, more) => element.insertAdjacentHTML('beforeend', more),
    bing.result('https://b.example/'),
  );
  await expect.poll(notes(page)).toEqual(['A', 'B']);

  await page
    .locator('.b_algo a')
    .first()
    .evaluate((link) => link.setAttribute('href', 'https://unlisted.example/'));
  await expect.poll(notes(page)).toEqual(['B']);

  const saved = await list.innerHTML();
  await list.evaluate((element, next) => {
    history.pushState(null, '', '/search?q=next');
    element.innerHTML = next;
  }, bing.result('https://a.example/next'));
  await expect.poll(notes(page)).toEqual(['A']);

  await list.evaluate((element, html) => {
    history.back();
    element.innerHTML = html;
  }, saved);
  await expect.poll(notes(page)).toEqual(['B']);

  await page.locator('[data-cardcase-notes]').evaluate((host) => host.remove());
  await expect.poll(notes(page)).toEqual(['B']);
});

test('results reached by soft navigation from the front page are annotated', async ({ shared }) => {
  const page = await showPage(
    shared,
    'https://duckduckgo.com/',
    '<h2><a href="https://b.example/">A promotion on the front page</a></h2><main></main>',
  );
  await page.locator('main').evaluate((main) => {
    history.pushState(null, '', '/?q=test&ia=web');
    main.innerHTML = `<ol><li data-layout="ad"><article><h2><a href="https://b.example/">Ad</a></h2></article></li>
      <li data-layout="organic"><article><h2><a href="https://a.example/">Title</a></h2></article></li></ol>`;
  });
  await expect.poll(notes(page)).toEqual(['A']);
});

test('going back shows each note once, from the lists as they are now', async ({
  session,
  manager,
}) => {
  await importFile(manager, { name: 'list.csv', content: 'a.example,Old' });
  const page = await showResults(session, google, ['https://a.example/']);
  await expect.poll(notes(page)).toEqual(['Old']);
  await page.route('https://a.example/', (route) => route.fulfill({ body: 'Elsewhere' }));
  await page.goto('https://a.example/');
  await importFile(manager, { name: 'list.csv', content: 'a.example,New' });
  await page.goBack({ waitUntil: 'commit' });
  await expect.poll(notes(page)).toEqual(['New']);
});

test('with no known id or class left, results are found by their shape and ads by their label', async ({
  shared,
}) => {
  const block = (to: string, label = '') =>
    `<section><div><a href="${to}"><h3>Title</h3></a></div><span>${label}</span><p>A snippet of some length, such as every result has below it.</p></section>`;
  const html = `<nav>${block('https://b.example/')}</nav>${block('https://b.example/', 'Sponsored')}${block('https://a.example/')}`;
  const page = await showPage(shared, bing.url, html);
  await expect.poll(notes(page)).toEqual(['A']);
});

test('the popup says when a page of results has a layout that is not recognised', async ({
  shared,
}) => {
  for (const [url, html, warnings] of [
    [google.url, '<p>Something new</p>', 1],
    [google.url, resultsPage(google, ['https://unlisted.example/']), 0],
    [`${google.url}&udm=28`, '<p>Shopping</p>', 0],
  ] as const) {
    const popup = await openPopup(shared, await showPage(shared, url, html));
    await popup.getByRole('switch', { name: 'Everywhere' }).first().waitFor();
    await popup.getByText('Note this site').waitFor();
    await expect(popup.getByText('layout of this page was not recognised')).toHaveCount(warnings);
  }
});

test('a note is the right way up, and a click on it does not open the result', async ({
  shared,
}) => {
  const mirrored = `<div class="tF2Cxc" onclick="document.title = 'opened'"><div><span style="display: block; transform: scaleY(-1)">
    <a href="https://a.example/"><h3 style="transform: scaleY(-1)">Title</h3></a></span></div></div>`;
  const insideLink =
    '<a href="#opened"><div class="rllt__details">Dentist · (305) 555-0142</div></a>';
  const page = await showPage(
    shared,
    google.url,
    google.page(mirrored + insideLink + google.result('https://linked.example/')),
  );
  await expect.poll(notes(page)).toEqual(['A', 'Phone', 'Linked']);
  await expect(page.locator('[style*=transform] [data-cardcase-notes]')).toHaveCount(0);
  const hosts = page.locator('[data-cardcase-notes]');
  const position = { x: 16, y: 14 };
  await hosts.nth(0).click({ position });
  await hosts.nth(1).click({ position });
  expect([await page.title(), page.url()]).toEqual(['Results', google.url]);

  const opened = shared.context.waitForEvent(
    'request',
    (request) => request.url() === 'https://more.example/',
  );
  await hosts.nth(2).click({ position });
  expect((await opened).headers().referer ?? '').toBe('');
});

test('an engine that hydrates its page is left alone until it has loaded, on a page without a query too', async ({
  shared,
}) => {
  const page = await shared.context.newPage();
  let finish = (): void => undefined;
  const loading = new Promise<void>((resolve) => (finish = resolve));
  await page.route('**/late.png', (route) => loading.then(() => route.abort()));
  const body = `<div class="result"><a data-testid="gl-title-link" href="https://a.example/"><h2>Title</h2></a></div><img src="/late.png">`;
  await page.route('**/sp/search', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('https://www.startpage.com/sp/search', { waitUntil: 'domcontentloaded' });
  // By the time that a later page has its note, this one has had its answer.
  await expect.poll(notes(await showResults(shared, bing, ['https://a.example/']))).toEqual(['A']);
  expect(await notes(page)()).toEqual([]);
  finish();
  await expect.poll(notes(page)).toEqual(['A']);
  await page.evaluate((html) => (document.body.innerHTML = html), body);
  await expect.poll(notes(page)).toEqual(['A']);
});
