import type { Page } from 'playwright';
import { allowUserScripts, inApp, installApp, openAppPage, switchApp } from '../support/apps.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, LOCAL_PACK, resultsPage } from '../support/results.ts';
import { annotationService } from '../support/service.ts';
import { expect, test } from '../support/test.ts';
import { welcomeTab } from '../../demo/browser/user.ts';

const { bing, google } = enginePages;

async function run(
  session: Session,
  script: string,
  url = bing.url,
  html = resultsPage(bing, ['https://www.a.example:8443/x', 'https://b.example/']),
) {
  await allowUserScripts(session);
  await installApp(await welcomeTab(session), { connect: script.match(/http:\/\/127[\d.:]+/g) });
  const page = await showPage(session, url, html);
  expect(await inApp(page, script)).toBeUndefined();
  return page;
}

const items = (page: Page, name = 'KOBJ') => page.locator(`.${name}_item`);

/** The inline styles of the first box: outer div, inner div, ul and li. */
function styles(page: Page) {
  return items(page)
    .first()
    .evaluate((item) => {
      const list = item.parentElement;
      return [list?.parentElement?.parentElement, list?.parentElement, list, item].map(
        (one) => `${one?.localName ?? ''} ${one?.getAttribute('style') ?? ''}`,
      );
    });
}

test('a selector function and a dataset draw the classic box with its defaults', async ({
  shared,
}) => {
  const page = await run(
    shared,
    `const dataset = { 'www.a.example': 'Found' };
     annotate_search_results((element) => dataset[$K(element).data('domain')] && '<span>' + $K(element).data('url') + '</span>')`,
  );
  await expect(
    page.locator('.b_caption > div:first-child > div > ul#KOBJ_anno_list > li.KOBJ_item > span'),
  ).toHaveText(['https://www.a.example:8443/x']);
  expect(await styles(page)).toEqual([
    'div float: right; width: auto; height: 40px; font-size: 12px; line-height: normal; font-family: Verdana, Geneva, sans-serif;',
    'div float: left; display: inline; height: 40px; margin-left: 15px; padding-right: 15px;',
    'ul margin: 0px; padding: 0px; list-style: none;',
    'li float: left; margin: 0px; vertical-align: middle; padding-left: 4px; color: rgb(204, 204, 204); white-space: nowrap; text-align: center;',
  ]);
});

test('every style option takes effect, and the css options merge over them', async ({ shared }) => {
  const page = await run(
    shared,
    `annotate_search_results(() => 'A', { text_color: 'red', height: '20px', left_margin: '1px', right_padding: '2px',
      font_size: '9px', font_family: 'serif', head_image: '/h").png', tail_image: '/t.png', outer_div_css: { float: 'none' },
      inner_div_css: { height: '25px' }, ul_css: { paddingLeft: '3px' }, li_css: { 'text-align': 'left' } })`,
  );
  expect(await styles(page)).toEqual([
    'div float: none; width: auto; height: 20px; font-size: 9px; line-height: normal; font-family: serif; background-image: url("/h\\").png"); background-repeat: no-repeat; background-position: left top;',
    'div float: left; display: inline; height: 25px; margin-left: 1px; padding-right: 2px; background-image: url("/t.png"); background-repeat: no-repeat; background-position: right top;',
    'ul margin: 0px; padding: 0px 0px 0px 3px; list-style: none;',
    'li float: left; margin: 0px; vertical-align: middle; padding-left: 4px; color: red; white-space: nowrap; text-align: left;',
  ]);
});

for (const [placement, box] of Object.entries({
  prepend: '.b_caption > div:first-child',
  append: '.b_caption > p + div',
  before: 'h2 + div:has(+ .b_caption)',
  after: '.b_caption + div',
})) {
  test(`placement ${placement}: annotations of one name share a box, with separators`, async ({
    shared,
  }) => {
    const page = await run(
      shared,
      `const placement = '${placement}';
       annotate_search_results(() => 'A', { placement });
       annotate_search_results(() => 'B', { placement });
       annotate_search_results(() => 'C', { placement, sep: '<i>+</i>' });`,
    );
    for (const result of await page.locator('.b_algo').all()) {
      await expect(result.locator(`${box} li`)).toHaveText(['A', '|', 'B', '+', 'C']);
    }
    await inApp(
      page,
      `annotate_search_results(() => 'D', { name: 'other', placement: '${placement}' })`,
    );
    await inApp(page, `annotate_search_results(() => 'E')`);
    await expect(page.locator('ul#other_anno_list > li.other_item')).toHaveText(['D', 'D']);
    await expect(page.locator('ul#KOBJ_anno_list')).toHaveCount(2);
    const manager = await welcomeTab(shared);
    await switchApp(manager, false);
    await expect(page.locator('.b_algo :is(ul, div:not(.b_caption))')).toHaveCount(0);
    // The next test in this browser updates the app, which keeps the switch as it is.
    await switchApp(manager, true);
  });
}

const SHOP = `<main id="found"><div class="row"><a class="to" href="/item/1">One</a><span class="slot"></span><span class="slot"></span></div>
  <div class="row"><a href="/no">No</a><a class="to" href="https://b.example/">Two</a><span class="slot"></span></div>
  <div class="row" hidden><a class="to" href="/hidden">Hidden</a><span class="slot"></span></div></main>`;
const rule = (fields: object) =>
  JSON.stringify({
    domains: { 'shop.example': { selector: '.row:visible', urlSel: '.to', ...fields } },
  });

test('domains annotates another site, and its watcher follows new results', async ({ shared }) => {
  const page = await run(
    shared,
    `annotate_search_results((_, { url }) => url, ${rule({ modify: '.slot', watcher: '#found' })})`,
    'https://shop.example/find',
    SHOP,
  );
  await expect(page.locator('.slot .KOBJ_item')).toHaveText([
    'https://shop.example/item/1',
    'https://shop.example/item/1',
    'https://b.example/',
  ]);
  await page.evaluate(
    `document.querySelector('#found').outerHTML = '<main id="found"><div class="row"><a class="to" href="/3">Three</a><span class="slot"></span></div></main>'`,
  );
  await expect(items(page)).toHaveText(['https://shop.example/3']);
});

test('domains does nothing on a host that it does not name exactly', async ({ shared }) => {
  const page = await run(
    shared,
    `annotate_search_results(() => 'A', ${rule({})})`,
    'https://www.shop.example/find',
    SHOP,
  );
  expect(await items(page).count()).toBe(0);
});

test('boxes beside results group with their own result, not with its neighbour', async ({
  shared,
}) => {
  const script = `for (const text of 'AB') annotate_search_results(() => text, { ...${rule({ modify: '' })}, placement: 'after' })`;
  const page = await run(shared, script, 'https://shop.example/find', SHOP);
  await expect(page.locator('.row + div > div > ul')).toHaveText(['A|B', 'A|B']);
});

test('domains is laid over a built-in engine, and the two superseded options win over it', async ({
  shared,
}) => {
  const page = await run(
    shared,
    `const domains = { 'www.bing.com': { modify: 'h2' } };
     annotate_search_results((_, { domain }) => domain, { domains });
     annotate_search_results((_, { domain }) => domain, { domains, name: 'old', results_lister: '.b_algo:last', element_to_modify: '.b_caption' });`,
  );
  await expect(page.locator('h2 .KOBJ_item')).toHaveText(['www.a.example', 'b.example']);
  await expect(page.locator('.b_caption .old_item')).toHaveText(['b.example']);
});

test('a local result has its phone as digits, its height, and no box', async ({ shared }) => {
  const script = `annotate_local_search_results((element) => { const data = $K(element).data(); return data.phone === '3055550142' && '<b>' + [data.domain, data.height] + '</b>'; })`;
  const page = await run(shared, script, google.url, google.page(LOCAL_PACK));
  await expect(page.locator('.VkpGBb .KOBJL_item > b')).toHaveText(['dentist.example,90']);
  await expect(page.locator('ul')).toHaveCount(0);
});

test('a selector that throws costs one result, and late results are annotated once', async ({
  shared,
}) => {
  const page = await run(
    shared,
    `annotate_search_results((_, { domain }) => { if (domain === 'b.example') throw new Error('no'); return domain; })`,
  );
  await page
    .locator('#b_results')
    .evaluate(
      (list, more) => list.insertAdjacentHTML('beforeend', more),
      bing.result('https://c.example/'),
    );
  await expect(items(page)).toHaveText(['www.a.example', 'c.example']);
  const manager = await welcomeTab(shared);
  await openAppPage(manager);
  await expect(manager.locator('.log .error')).toHaveText([/Error: no/]);
});

test('remote data is drawn sanitised, with or without a decorator', async ({
  shared,
  startSite,
}) => {
  const service = annotationService(
    ({ domain }) =>
      domain === 'b.example' && '<b onclick="x()">Deal</b><script>window.ran = 1</script>',
  );
  const remote = `${(await startSite(service.handler)).origin}/s?jsoncallback=?`;
  const page = await run(shared, `annotate_search_results({ remote: '${remote}' })`);
  await expect(items(page)).toHaveCount(1);
  await inApp(
    page,
    `annotate_search_results((data) => data + ' and more', { remote: '${remote}', name: 'more' })`,
  );
  expect([await items(page).innerHTML(), await items(page, 'more').innerHTML()]).toEqual([
    '<b>Deal</b>',
    '<b>Deal</b> and more',
  ]);
  expect(service.requests.map(({ questions }) => Object.keys(questions))).toEqual([
    ['KOBJ1', 'KOBJ2'],
    ['more3', 'more4'],
  ]);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});
