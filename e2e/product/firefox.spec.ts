import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRelyingParty } from 'cardcase/relying-party';
import type { Browser, Page } from 'puppeteer-core';
import { claimUri } from '../../src/core/claims.ts';
import { ASKING_PAGE, html, type Outcome } from '../support/asking.ts';
import { addBook, LOGIN, startRadicale, vcard } from '../support/dav-servers.ts';
import { extensionPage, FIREFOX_BUILD, launchFirefox } from '../support/firefox.ts';
import { formOf } from '../../demo/servers/http.ts';
import { enginePages } from '../support/results.ts';
import { expect, test as base } from '../support/test.ts';

interface Firefox {
  browser: Browser;
  manager: Page;
  importFile: (name: string, content: string) => Promise<void>;
  visit: (url: string) => Promise<Page>;
}

const handle = (name: string) => `[data-testid=${name}]`;
const textOf = (page: Page, selector = 'body') =>
  page.evaluate((one) => document.querySelector<HTMLElement>(one)?.innerText ?? '', selector);

async function press(page: Page, selector: string) {
  await page.bringToFront();
  await page.locator(selector).click();
}

const test = base.extend<{ firefox: Firefox }>({
  firefox: async ({ profile: folder }, use) => {
    const browser = await launchFirefox();
    const manager = await extensionPage(browser, 'manager');
    await use({
      browser,
      manager,
      async importFile(name, content) {
        await writeFile(join(folder, name), content);
        await manager.bringToFront();
        await (
          await manager
            .waitForSelector(`input${handle('import-file')}`)
            .then(() => manager.$('input[type=file]'))
        )?.uploadFile(join(folder, name));
        await press(manager, handle('import-confirm'));
        await manager.waitForSelector(handle('import-done'));
      },
      async visit(url) {
        const page = await browser.newPage();
        await page.goto(url);
        return page;
      },
    });
    await browser.close();
  },
});

async function send({ browser }: Firefox) {
  const selector = await extensionPage(browser, 'selector');
  await selector.waitForSelector(`${handle('selector-send')}:enabled`);
  // The window can close before the click is acknowledged.
  await selector.click(handle('selector-send')).catch(() => undefined);
}

test('web-ext finds no error in the build', () => {
  const report = execFileSync(
    'node_modules/.bin/web-ext',
    ['lint', '--source-dir', FIREFOX_BUILD, '--output', 'json'],
    {
      encoding: 'utf8',
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    },
  );
  expect(JSON.parse(report)).toMatchObject({ errors: [], metadata: { name: 'Cardcase' } });
});

test('a list and a script app annotate results, and a ruleset runs', async ({
  firefox,
  startSite,
}) => {
  const { browser, manager, importFile, visit } = firefox;
  const service = await startSite((request, response) =>
    response.end(`${request.method ?? ''} heard`),
  );
  await importFile('list.csv', 'site,note\none.example,A note');
  const appJS = `const heard = await (await fetch('${service.origin}/', { method: 'POST' })).text();
    annotate_search_results((one) => $K(one).data('domain') === 'two.example' && '<b>' + heard + '</b>');`;
  await importFile(
    'a.app.json',
    JSON.stringify({
      appId: 'a',
      name: 'A',
      sites: ['urn:bing'],
      connect: [service.origin],
      appJS,
    }),
  );
  await press(manager, 'button::-p-text(Allow)');
  await expect.poll(() => textOf(manager)).not.toContain('cannot run');

  const { url, page: wrap, result } = enginePages.bing;
  const search = await browser.newPage();
  await search.setRequestInterception(true);
  search.on(
    'request',
    (request) =>
      void request.respond({
        contentType: 'text/html',
        body: wrap(result('https://one.example/') + result('https://two.example/')),
      }),
  );
  await search.goto(url);
  await expect.poll(() => textOf(search, '.b_algo:last-child')).toContain('POST heard');
  const heights = () =>
    search.$$eval('.b_algo', (all) =>
      all.map(
        (one) => one.querySelector('[data-cardcase-notes]')?.getBoundingClientRect().height ?? 0,
      ),
    );
  await expect
    .poll(async () => (await heights()).map((height) => height > 10))
    .toEqual([true, false]);

  const site = await startSite(html('<!doctype html><h1>A page</h1>'));
  await importFile(
    'r.krl',
    `ruleset r { dispatch { domain "127.0.0.1" } rule one { select when web pageview
    pre { n = ent:visits + 1; } append("h1", " visit #{n}"); always { ent:visits += 1 from 1; } } }`,
  );
  const page = await visit(site.origin);
  await expect.poll(() => textOf(page, 'h1')).toBe('A page visit 1');
  await page.reload();
  await expect.poll(() => textOf(page, 'h1')).toBe('A page visit 2');
});

test('a card is released to the page API and to a classic form, and one comes from a server', async ({
  firefox,
  startSite,
}) => {
  const { manager, importFile, visit } = firefox;
  await importFile('me.vcf', vcard('Ann'));
  let posted = '';
  const form = `<form method="post"><object type="application/x-informationCard" name="card"><param name="requiredClaims" value="givenname"></object><a onclick="parentNode.submit()">Go</a></form>`;
  const { origin } = await startSite(async (request, response) => {
    if (request.method === 'POST') posted = (await formOf(request)).card ?? '';
    html(ASKING_PAGE + form)(request, response);
  });
  const site = createRelyingParty({ origin });
  const page = await visit(origin);
  await page.type(
    'textarea',
    JSON.stringify({ requiredClaims: ['givenname'], nonce: await site.createNonce() }),
  );
  await press(page, 'button');
  await send(firefox);
  await expect.poll(() => textOf(page, 'output')).not.toBe('');
  const { token = '' } = JSON.parse(await textOf(page, 'output')) as Outcome;
  expect((await site.verify(token)).claims).toEqual({ [claimUri('givenname')]: 'Ann' });

  await press(page, 'a');
  await send(firefox);
  await expect.poll(() => posted).not.toBe('');
  expect((await site.verifySaml(posted)).claims).toEqual({ [claimUri('givenname')]: 'Ann' });

  const radicale = await startRadicale();
  try {
    await addBook(radicale, 'home', [vcard('Bo')]);
    await press(manager, 'button::-p-text(Add from a server)');
    await manager.waitForSelector('dialog input');
    for (const text of [radicale.origin, LOGIN.username, LOGIN.password]) {
      await manager.keyboard.type(text);
      await manager.keyboard.press(text === LOGIN.password ? 'Enter' : 'Tab');
    }
    await expect.poll(() => textOf(manager)).toContain('Bo Test');
  } finally {
    await radicale.remove();
  }
});
