import type { Page } from 'playwright';
import { notesOn } from '../../demo/browser/notes.ts';
import { importFile, welcomeTab } from '../../demo/browser/user.ts';
import { allowUserScripts, inApp, installApp } from '../support/apps.ts';
import { showPage } from '../support/pages.ts';
import { enginePages } from '../support/results.ts';
import { expect, test } from '../support/test.ts';

const { google } = enginePages;
const NAMES = ['web', 'news', 'video', 'image', 'forum', 'source', 'ad'];
const LIST = [
  'site,note,link',
  ...NAMES.map((name) => `${name}.example,${name},https://more.example/`),
].join('\n');
const notes = (page: Page) => async () => (await notesOn(page)).flat();

const link = (name: string, attributes = '', inside = 'Title') =>
  `<a href="https://${name}.example/page" ${attributes}>${inside}</a>`;
const HEADING = '<div role="heading">Title</div>';
const story = (name: string, more = '') =>
  `<div data-news-cluster-id="1">${link(name, '', HEADING)}${more}</div>`;

const GOOGLE_KINDS = google.page(`
  <ul><li>${link('source', 'class="NDNGvf"', '')}<div class="Nn35F">Title</div></li></ul>
  ${story('news')}${story('ad', '<span>Sponsored</span>')}
  <div id="bottomads">${story('ad')}</div>
  ${google.result('https://web.example/')}
  <div class="related-question-pair"><div class="sHEJob">${link('video')}</div></div>
  <div class="sHEJob">${link('video', '', '1:20')}${link('video', '', HEADING)}</div>
  <div class="LJ7wUe">${link('forum', 'class="v4kUNc"')}</div>
  <div class="ivg-i" data-lpage="https://image.example/"><img alt="Title"></div>`);

const PAGES: [url: string, html: string, expected: string][] = [
  [google.url, GOOGLE_KINDS, 'source news web video forum image'],
  [
    `${google.url}&udm=imgs`,
    `<div class="ivg-i"><h3><a>Open</a></h3>${link('image')}</div>`,
    'image',
  ],
  [
    'https://www.bing.com/images/search?q=x',
    `<div class="iuscp"><a class="iusc" m="{broken"></a></div><div class="iuscp"><a class="iusc" m='{"murl":"https://ad.example/","purl":"https://image.example/"}'></a></div>`,
    'image',
  ],
  [
    'https://www.bing.com/videos/search?q=x',
    '<div class="mc_vtvc"><a class="mc_vtvc_link" href="/videos/riverview"><div ourl="https://video.example/">Title</div></a></div>',
    'video',
  ],
  [
    'https://duckduckgo.com/?q=x&ia=news',
    `<ol data-testid="news-vertical"><li><article>${link('news', '', '<h2>Title</h2>')}</article></li></ol>`,
    'news',
  ],
  [
    'https://www.ecosia.org/videos?q=x',
    `<article class="result">${link('video', 'class="result__link"')}</article>`,
    'video',
  ],
  [
    'https://yandex.ru/search/?text=x',
    [
      ['ad', '<span>Реклама</span>'],
      ['web', '<p>Реклама на радио</p>'],
    ]
      .map(
        ([name = '', more = '']) =>
          `<li class="serp-item"><div class="Organic">${link(name, '', '<h2>Title</h2>')}${more}</div></li>`,
      )
      .join(''),
    'web',
  ],
  [
    'https://www.qwant.com/?q=x&t=web',
    `<div data-testid="adResult"><div data-testid="webResult"><h2>${link('ad')}</h2></div></div><div data-testid="webResult"><h2>${link('web')}</h2></div>`,
    'web',
  ],
  [
    'https://kagi.com/news?q=x',
    `<div class="_ext_ub_r">${link('news', 'class="_ext_ub_u"')}</div>`,
    'news',
  ],
  [
    'https://www.mojeek.com/search?q=x',
    `<ul class="results-standard"><li>${link('web')}<h2>${link('web')}</h2></li></ul>`,
    'web',
  ],
  [
    'https://search.yahoo.co.jp/search?p=x',
    `<div class="sw-Card Algo">${link('web', '', '<h3>Title</h3>')}</div>`,
    'web',
  ],
];

test.beforeAll(async ({ sharedSession }) =>
  importFile(await welcomeTab(sharedSession), { name: 'kinds.csv', content: LIST }),
);

test('each kind of result on each engine gets its note once, and no ad gets one', async ({
  shared,
}) => {
  for (const [url, html, expected] of PAGES) {
    const page = await showPage(shared, url, html);
    await expect.poll(notes(page), url).toEqual(expected.split(' '));
    await page.close();
  }
});

test('a note is above a link that covers its result, and inside a framed link or a tile', async ({
  shared,
}) => {
  const covered = google
    .result('https://web.example/')
    .replace('<p>', `${link('web', 'style="position: absolute; inset: 0; z-index: 1"', '')}<p>`);
  const framed = `<div class="tF2Cxc">${link('news', 'id="frame" style="display: block; border: 1px solid; margin-bottom: 16px"', '<h3>Title</h3>')}</div>`;
  const tile =
    '<div id="tile" class="ivg-i" data-lpage="https://image.example/" style="width: 120px; height: 90px; overflow: hidden"><div style="height: 90px"></div></div>';
  const page = await showPage(
    shared,
    google.url,
    google.page(`<div style="position: relative">${covered}</div>${framed}${tile}`),
  );
  await expect.poll(notes(page)).toEqual(['web', 'news', 'image']);
  await expect(page.locator('#frame [data-cardcase-notes]')).toHaveCount(1);
  await expect(page.locator('#tile [data-cardcase-notes]')).toBeInViewport({ ratio: 1 });
  const opened = shared.context.waitForEvent('request', (request) => request.isNavigationRequest());
  await page
    .locator('[data-cardcase-notes]')
    .first()
    .click({ position: { x: 16, y: 14 } });
  expect((await opened).url()).toBe('https://more.example/');
});

test('while a page arrives, an opaque link counts by its cited host, and a story that may be an ad waits', async ({
  shared,
}) => {
  const opaque =
    '<div class="tF2Cxc"><a href="/goto?url=CAESfirst_token"><h3>Title</h3><cite>https://web.example</cite></a></div>';
  const html = google.page(
    opaque + story('ad', '<script src="/slow.js"></script><span>Sponsored</span>') + story('news'),
  );
  const page = await shared.context.newPage();
  let arrive = (): void => undefined;
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  await page.route('**/slow.js', (route) => arrived.then(() => route.fulfill({ body: '' })));
  await page.route(google.url, (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(google.url, { waitUntil: 'commit' });
  await expect.poll(notes(page)).toEqual(['web']);
  arrive();
  await page.waitForLoadState();
  await expect.poll(notes(page)).toEqual(['web', 'news']);
});

test('an app gets web results alone, unless it asks for other kinds', async ({ shared }) => {
  await allowUserScripts(shared);
  await installApp(await welcomeTab(shared), { sites: ['urn:google'] });
  const page = await showPage(shared, google.url, GOOGLE_KINDS);
  await page.waitForLoadState();
  const seen = (options: object) =>
    inApp(
      page,
      `{ const seen = []; annotate_search_results((_, data) => void seen.push(data), ${JSON.stringify(options)}); seen; }`,
    );
  expect(await seen({})).toEqual([{ url: 'https://web.example/', domain: 'web.example' }]);
  expect(await seen({ kinds: ['web', 'news'] })).toMatchObject([
    { kind: 'news', domain: 'news.example' },
    { kind: 'web', domain: 'web.example' },
  ]);
});
