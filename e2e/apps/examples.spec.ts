import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright';
import { inApp, installApp, PROBE } from '../support/apps.ts';
import { hasCorpus, NO_CORPUS, savedPages } from '../support/corpus.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, LOCAL_PACK } from '../support/results.ts';
import { annotationService } from '../support/service.ts';
import { expect, test } from '../support/test.ts';
import { confirmImport, createCard } from '../../demo/browser/user.ts';

const { google } = enginePages;

async function tryExample(manager: Page, name: string) {
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('button', { name: `Review ${name}` }).click();
  await confirmImport(manager);
}

test('member discounts marks organic and local results by what is on the card', async ({
  session,
  appManager,
}) => {
  await createCard(appManager, { 'Card name': 'Campus', 'Email address': 'me@cs.example.edu' });
  await tryExample(appManager, 'Member discounts');
  const organic = ['https://www.spotify.com/', 'https://www.hertz.com/', 'https://notapple.com/']
    .map(google.result)
    .join('');
  const page = await showPage(
    session,
    'https://www.google.com/search?q=a',
    google.page(organic + LOCAL_PACK.replace('dentist.example', 'www.apple.com')),
  );
  await expect(page.locator('.discounts_item, .KOBJL_item')).toHaveText([
    'Member price: Student',
    'Member price: Student',
  ]);
  await expect(
    page.locator('.tF2Cxc:first-child .discounts_item, .VkpGBb .KOBJL_item'),
  ).toHaveCount(2);

  await appManager.getByRole('link', { name: 'Cards', exact: true }).click();
  await appManager.getByTestId('card').click();
  await appManager.getByLabel('Email address').fill('me@example.org');
  await appManager.getByRole('button', { name: 'Save card' }).click();
  await expect(page.locator('.discounts_item, .KOBJL_item')).toHaveCount(0);
});

test('the sticky note is there again on the next visit, and only at its site', async ({
  session,
  appManager,
}) => {
  await tryExample(appManager, 'Sticky note');
  const visit = async (url: string) => {
    const page = await showPage(session, url, '<!doctype html><p>Shop');
    await page.locator('cardcase-sticky-note').waitFor();
    return page;
  };
  const text = async (page: Page) => {
    const devtools = await page.context().newCDPSession(page);
    return JSON.stringify(await devtools.send('Accessibility.getFullAXTree'));
  };
  const page = await visit('https://www.ebay.com/');
  await page.locator('cardcase-sticky-note').click();
  await page.keyboard.press('Tab');
  await page.keyboard.type('Size 39');
  await expect.poll(async () => text(await visit('https://ebay.com/other'))).toContain('Size 39');
  expect(await text(await visit('https://www.etsy.com/'))).not.toContain('Size 39');
});

test('link labels annotates a site that is no search engine', async ({ session, appManager }) => {
  await tryExample(appManager, 'Link labels');
  const story = (url: string) =>
    `<tr class="athing"><td><a href="vote">▲</a><td><span class="titleline"><a href="${url}">Story</a></span>`;
  const stories = [
    'https://www.ft.com/a',
    'item?id=1',
    'https://a.example/b.pdf',
    'https://youtu.be/c',
  ];
  const page = await showPage(
    session,
    'https://news.ycombinator.com/',
    `<table>${stories.map(story).join('')}</table>`,
  );
  await expect(page.locator('.titleline')).toHaveText([
    'Storypaywall',
    'Story',
    'StoryPDF',
    'Storyvideo',
  ]);
});

test('the package’s types accept the example apps and refuse a wrong call', ({ profile }) => {
  mkdirSync(join(profile, 'node_modules'));
  symlinkSync(resolve('.'), join(profile, 'node_modules/cardcase'));
  const files = readdirSync('public/apps').filter((name) => name.endsWith('.app.json'));
  const sources = files.map((name) => {
    const { appJS, datasets = {} } = JSON.parse(readFileSync(`public/apps/${name}`, 'utf8')) as {
      appJS: string[];
      datasets?: object;
    };
    const declared = Object.keys(datasets).map(
      (key) => `declare const ${key}: never[] & Record<string, string[]>;`,
    );
    return [...declared, ...appJS].join('\n');
  });
  const wrong = `// @ts-expect-error\nannotate_search_results(() => 'A', { placement: 'under' });\n// @ts-expect-error\nhbx.getCards();`;
  const paths = [...sources, wrong].map((source, index) => {
    const path = join(profile, `${index}.mts`);
    writeFileSync(path, `/// <reference types="cardcase/app" />\n${source}`);
    return path;
  });
  const options = '--ignoreConfig --noEmit --strict false --module nodenext --target es2023'.split(
    ' ',
  );
  expect(
    execFileSync(resolve('node_modules/.bin/tsc'), [...options, ...paths], {
      cwd: profile,
      encoding: 'utf8',
    }),
  ).toBe('');
  expect(files).toHaveLength(3);
});

/** The classic manual's examples in its own style, with no `return` in the `else` branch. */
const classic = (test: string, text: string) => `function (obj) {
  var domain = $K(obj).data("domain"), url = $K(obj).data("url");
  var height = $K(obj).data("height"), phone = $K(obj).data("phone");
  if (${test}) { return "<span>${text}</span>"; } else { false; }
}`;

for (const engine of ['google', 'bing', 'yahoo']) {
  test(`the classic examples work as an app on a saved ${engine} page`, async ({
    session,
    appManager,
    startSite,
  }) => {
    test.skip(!hasCorpus, NO_CORPUS);
    const saved = savedPages()
      .filter((page) => page.engine === engine && page.results[0]?.url)
      .sort(
        (a, b) =>
          b.local.filter(({ phone }) => phone).length - a.local.filter(({ phone }) => phone).length,
      )[0];
    if (!saved) throw new Error(`The corpus has no ${engine} page.`);
    const host = new URL(saved.results[0]?.url ?? '').hostname;
    const hits = saved.results.filter(({ url }) => url && new URL(url).hostname === host).length;
    const phone = saved.local.find((place) => place.phone)?.phone?.replace(/\D/g, '');
    const { origin } = await startSite(
      annotationService(({ domain }) => domain === host && 'Annotate This!').handler,
    );
    await installApp(appManager, {
      sites: [`urn:${engine}`],
      connect: [origin],
      datasets: { mydataset: { [host]: 'ten percent off' } },
      appJS: `${PROBE}
        var my_select = ${classic(`domain === "${host}"`, 'Good Food!')};
        annotate_search_results(my_select);
        annotate_local_search_results(${classic(`phone === "${phone ?? ''}" && height > 0`, 'Call')});
        annotate_search_results(${classic('mydataset[domain]', 'Found')}, { name: 'set', inner_div_css: { height: '25px' }, placement: 'after' });
        annotate_search_results({ name: 'remote', remote: '${origin}/myservice?jsoncallback=?' });
        annotate_search_results(function (data) { return data + 'Extra'; }, { name: 'more', remote: '${origin}/script', head_image: '${origin}/head.png' });`,
    });
    const page = await showPage(session, saved.url, saved.html);
    const texts = {
      KOBJ: 'Good Food!',
      set: 'Found',
      remote: 'Annotate This!',
      more: 'Annotate This!Extra',
    };
    for (const [name, text] of Object.entries(texts)) {
      await expect(page.locator(`.${name}_item`)).toHaveText(Array<string>(hits).fill(text));
    }
    if (phone) await expect(page.locator('.KOBJL_item').first()).toHaveText('Call');
    expect(await inApp(page, 'typeof my_select')).toBe('function');
  });
}
