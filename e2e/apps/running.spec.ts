import type { Page } from 'playwright';
import {
  allowUserScripts,
  inApp,
  inLeftovers,
  installApp,
  openAppPage,
  PROBE,
  running,
  switchApp,
} from '../support/apps.ts';
import { html } from '../support/asking.ts';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { enginePages, resultsPage, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import { openManager, reloadExtension, openPopup, pickFile } from '../../demo/browser/user.ts';

const { bing } = enginePages;
const BLANK = '<!doctype html><title>A page</title><main>Text</main>';
const MARKING = `${PROBE}\nannotate_search_results((_, { domain }) => domain);`;

/** Whether any script of the page, in any world, has this text. */
async function hasScriptWith(page: Page, text: string) {
  const devtools = await page.context().newCDPSession(page);
  const ids: string[] = [];
  devtools.on('Debugger.scriptParsed', ({ scriptId }) => ids.push(scriptId));
  await devtools.send('Debugger.enable');
  const sources = await Promise.all(
    ids.map((scriptId) => devtools.send('Debugger.getScriptSource', { scriptId })),
  );
  return sources.some(({ scriptSource }) => scriptSource.includes(text));
}

async function visit(session: Session, url: string) {
  const page = await showPage(session, url, BLANK);
  await page.waitForLoadState('load');
  return page;
}

test('a string matches the host name alone, and a page that matches no app gets no app code', async ({
  session,
  appManager,
}) => {
  await installApp(appManager, {
    sites: ['urn:google', 'https://*.shop.example/cart*', 'port.example:8443'],
  });
  // It runs after the first, so once it has run, the first has had its chance.
  await installApp(appManager, {
    appId: 'witness',
    name: 'Witness',
    appJS: `setTimeout(() => { document.title = 'Seen'; }, 300)`,
  });
  const cases = {
    'https://maps.google.com/': true,
    'http://www.googleismyfavoritesite.com/a': true,
    'https://www.google.com/search?q=google': true,
    'https://shop.example/cart?from=google': true,
    'https://port.example:8443/x': true,
    'https://evil.example/google/x': false,
    'https://evil.example/?https://google.com/': false,
    'https://shop.example/about': false,
    'http://shop.example/cart': false,
    'https://port.example/x': false,
    'https://example.org/': false,
  };
  for (const [url, runs] of Object.entries(cases)) {
    const page = await visit(session, url);
    await expect(page).toHaveTitle('Seen');
    await expect.poll(() => running(page), url).toEqual(runs ? ['probe'] : []);
    expect(await hasScriptWith(page, 'globalThis.probing'), url).toBe(runs);
    await page.close();
  }
});

test('an app runs under a strict CSP and Trusted Types, unseen by the page, and not in frames', async ({
  session,
  appManager,
}) => {
  await installApp(appManager, {
    appJS: `${PROBE}; annotate_search_results(() => '<b style="color: red">Mark</b>'); KOBJ.notify('<i>Head</i>', 'Body', { sticky: true }); var own = 1; leaked = 2;`,
  });
  const policy = "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'";
  const results = `${resultsPage(bing, ['https://a.example/'])}<iframe srcdoc="Frame"></iframe>`;
  const page = await showPage(session, bing.url, results, { 'content-security-policy': policy });
  await expect(page.locator('.KOBJ_item b')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(page.locator('.KOBJ_notice i')).toHaveText('Head');
  expect(
    await page.evaluate(
      '[window.$K, window.KOBJ_config, window.hbx, window.leaked, window.cardcaseApp].filter(Boolean)',
    ),
  ).toEqual([]);
  await expect(page.frameLocator('iframe').locator('meta')).toHaveCount(0);
});

test('an app starts and stops as soft navigation enters and leaves its sites', async ({
  session,
  appManager,
}) => {
  await installApp(appManager, {
    sites: ['https://spa.example/shop/*'],
    appJS: `${PROBE}; KOBJ.onNavigate((url) => { document.title = url.pathname; })`,
  });
  const page = await visit(session, 'https://spa.example/');
  const go = (path: string) => page.evaluate((to) => history.pushState(null, '', to), path);
  await go('/shop/1');
  await expect.poll(() => running(page)).toEqual(['probe']);
  await go('/shop/2');
  await expect(page).toHaveTitle('/shop/2');
  expect(await running(page)).toEqual(['probe']);
  await go('/about');
  await expect.poll(() => running(page)).toEqual([]);
  expect(await inLeftovers(page, `fetch('https://a.example')`)).toContain('may not send');
  await page.goBack();
  await expect.poll(() => running(page)).toEqual(['probe']);
});

test('the switches act at once in open tabs, and end the app’s access', async ({
  session,
  appManager,
}) => {
  const page = await showResults(session, bing, ['https://a.example/']);
  await installApp(appManager, {
    sites: ['bing'],
    appJS: MARKING,
    hbxFunctionsEnabled: ['getExAttributes'],
  });
  const marks = page.locator('.KOBJ_item');
  await expect(marks).toHaveText(['a.example']);
  await inApp(page, `void setInterval(() => { document.title = String(Math.random()); }, 10)`);
  const popup = await openPopup(session, page);
  for (const name of ['Probe: On this site', 'Probe: Everywhere']) {
    await popup.getByRole('switch', { name }).uncheck();
    await expect(marks).toHaveCount(0);
    expect(await inLeftovers(page, 'hbx.getExAttributes()')).toContain('may not send');
    const title = await page.title();
    const later = await showResults(session, bing, ['https://a.example/']);
    expect([await running(later), await page.title()]).toEqual([[], title]);
    await popup.getByRole('switch', { name }).check();
    for (const one of [page, later])
      await expect(one.locator('.KOBJ_item')).toHaveText(['a.example']);
    expect(await inApp(page, 'hbx.getExAttributes()')).toEqual({});
    await later.close();
  }
});

test('the user adds an app to a site that it was not made for, and takes that back', async ({
  session,
  appManager,
}) => {
  await installApp(appManager, { sites: [] });
  const page = await visit(session, 'https://mine.example/');
  const popup = await openPopup(session, page);
  await popup.getByText('Run another app here').click();
  await popup.getByRole('button', { name: 'Add Probe to mine.example' }).click();
  await expect.poll(() => running(page)).toEqual(['probe']);
  expect(await running(await visit(session, 'https://mine.example.evil.example/'))).toEqual([]);
  await appManager.getByRole('link', { name: 'Lists and apps' }).click();
  await appManager.getByRole('button', { name: 'Remove Probe from mine.example' }).click();
  await expect.poll(() => running(page)).toEqual([]);
});

test('a page from the back/forward cache learns that its app is off', async ({
  session,
  appManager,
  startSite,
}) => {
  await installApp(appManager);
  const { origin } = await startSite(html(BLANK));
  const page = await session.context.newPage();
  await page.goto(origin);
  await inApp(page, '1');
  await page.evaluate('window.kept = true');
  await page.goto(`${origin}/next`);
  await switchApp(appManager, false);
  await expect.poll(() => running(page)).toEqual([]);
  await page.evaluate('history.back()');
  await expect.poll(() => page.evaluate('window.kept').catch(() => false)).toBe(true);
  await expect.poll(() => running(page)).toEqual([]);
});

test('without user scripts the manager and popup say so, lead to the switch, and notice it', async ({
  session,
  manager,
}) => {
  await installApp(manager);
  const page = await visit(session, 'https://a.example/');
  const popup = await openPopup(session, page);
  for (const one of [manager, popup])
    await expect(one.getByText('Allow User Scripts')).toBeVisible();
  const [settings] = await Promise.all([
    session.context.waitForEvent('page'),
    popup.getByRole('button', { name: 'Show the switch' }).click(),
  ]);
  await settings.locator('#allow-user-scripts cr-toggle').click();
  for (const one of [manager, popup])
    await expect(one.getByText('Allow User Scripts')).toBeHidden();
  await expect.poll(() => running(page)).toEqual(['probe']);

  await allowUserScripts(session, false);
  await expect((await openPopup(session, page)).getByText('Allow User Scripts')).toBeVisible();
});

test('an app that was installed switched off does not run', async ({ session, appManager }) => {
  await pickFile(appManager, {
    name: 'off.app.json',
    content: JSON.stringify({ appId: 'off', name: 'Off', sites: '*', appJS: PROBE }),
  });
  await appManager.getByLabel('Turn it on').uncheck();
  await appManager.getByTestId('import-confirm').click();
  await expect(appManager.getByTestId('import-done')).toContainText('installed, and off');
  await installApp(appManager);
  const page = await visit(session, 'https://a.example/');
  await expect.poll(() => running(page)).toEqual(['probe']);
});

test('apps come back after the worker stops and after the browser restarts', async ({
  session,
  appManager,
  profile,
}) => {
  await installApp(appManager, { hbxFunctionsEnabled: ['getExAttributes', 'setExAttributes'] });
  const page = await visit(session, 'https://a.example/');
  await inApp(page, `hbx.setExAttributes('kept', 1)`);
  await stopWorker(page);
  expect(await inApp(page, 'hbx.getExAttributes()')).toEqual({ kept: 1 });
  await session.context.close();

  const again = await launch({ profile });
  expect(await inApp(await visit(again, 'https://a.example/'), 'hbx.getExAttributes()')).toEqual({
    kept: 1,
  });
  await again.context.close();
});

test('after the extension is reloaded, an open page has its annotations once', async ({
  session,
  appManager,
}) => {
  await installApp(appManager, { appJS: MARKING, hbxFunctionsEnabled: ['getExAttributes'] });
  const page = await showResults(session, bing, ['https://a.example/']);
  await page.locator('.KOBJ_item').evaluate((item) => item.setAttribute('data-old', ''));
  await reloadExtension(session);
  await expect(page.locator('.KOBJ_item:not([data-old])').last()).toHaveText('a.example');
  await expect(page.locator('.KOBJ_item')).toHaveCount(1);
  await openManager(session);
});

test('an app’s errors show in its log and harm no other app', async ({ session, appManager }) => {
  const faults = {
    syntax: ['}); document.title = "escaped"; ((', 'SyntaxError'],
    thrown: ['\n\nnull.x', /TypeError: .*\(line 3\)/],
    timer: ['setTimeout(() => { throw new Error("late"); })', 'Error: late'],
    listener: ['$K(document).on("click", () => { throw new Error("clicked"); })', 'Error: clicked'],
    promise: ['Promise.reject(new Error("unhandled"))', 'Error: unhandled'],
    vandal: ['$K.fn.attr = Array.prototype.at = null; missing()', 'missing is not defined'],
  } as const;
  for (const [appId, [appJS]] of Object.entries(faults))
    await installApp(appManager, { appId, name: appId, appJS });
  await installApp(appManager, { appJS: `${PROBE}; KOBJ.log('<b>Fine</b>', { a: 1 })` });
  const page = await showPage(
    session,
    'https://a.example/',
    `${BLANK}<script>setTimeout(() => { throw new Error('page'); }, 100); Promise.reject(new Error('page'))</script>`,
  );
  expect(await inApp(page, '[1, 2].at(-1)')).toBe(2);
  await page.locator('main').click();
  for (const [name, [, error]] of Object.entries(faults)) {
    await openAppPage(appManager, name);
    await expect(appManager.locator('.log .error')).toContainText([error]);
  }
  await openAppPage(appManager);
  await expect(appManager.locator('.log td:last-child')).toHaveText(['<b>Fine</b> {"a":1}']);
  expect(await page.title()).toBe('A page');
});
