import { inApp, installApp, openAppPage, PROBE, visit } from '../support/apps.ts';
import { enginePages, showResults } from '../support/results.ts';
import type { Handler } from '../../demo/servers/serve.ts';
import { annotationService } from '../support/service.ts';
import { expect, test } from '../support/test.ts';

test('fetch reaches only the connect list, through redirects too, and without cookies', async ({
  session,
  appManager,
  startSite,
}) => {
  const forbiddenGot: string[] = [];
  const forbidden = await startSite(({ url = '' }, response) => {
    forbiddenGot.push(url);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('forbidden');
  });
  const api: Handler = async (request, response) => {
    const url = new URL(request.url ?? '', 'http://host');
    const to = url.searchParams.get('to');
    if (to) return response.writeHead(307, { location: to }).end();
    if (url.pathname === '/large') return response.end(Buffer.alloc(6 * 1024 * 1024));
    if (url.pathname === '/jsonp')
      return response.end(`${url.searchParams.get('cb') ?? ''}({"a":1});`);
    const chunks: Buffer[] = [];
    for await (const chunk of request) chunks.push(chunk as Buffer);
    const { cookie, 'x-key': key } = request.headers;
    response.writeHead(url.pathname === '/missing' ? 404 : 200, { 'x-reply': 'yes' });
    return response.end(
      JSON.stringify({
        method: request.method,
        key,
        cookie,
        body: Buffer.concat(chunks).toString(),
      }),
    );
  };
  const [one, two] = [(await startSite(api)).origin, (await startSite(api)).origin];
  await session.context.addCookies([{ name: 'session', value: 'private', url: one }]);
  await installApp(appManager, { connect: [one, two] });
  const page = await showResults(session, enginePages.bing, ['https://a.example/']);

  const post = `{ method: 'POST', headers: { 'x-key': 'k' }, body: 'é☺' }`;
  const read = `async (reply) => [reply.status, reply.url, reply.headers.get('x-reply'), await reply.json()]`;
  expect(await inApp(page, `fetch('${one}/?to=${two}/end', ${post}).then(${read})`)).toEqual([
    200,
    `${two}/end`,
    'yes',
    { method: 'POST', key: 'k', body: 'é☺' },
  ]);
  expect(await inApp(page, `KOBJ.fetch('${one}/missing').then(${read})`)).toEqual([
    404,
    `${one}/missing`,
    'yes',
    { method: 'GET', body: '' },
  ]);
  expect(
    await inApp(
      page,
      `Promise.all([$K.getJSON('${one}/jsonp?cb=?'), $K.post('${one}', { b: 2 }, null, 'json')])`,
    ),
  ).toEqual([{ a: 1 }, { method: 'POST', body: 'b=2' }]);
  expect(await inApp(page, `fetch('${one}/large')`)).toContain('at most 5 MB');

  expect(await inApp(page, `fetch('${forbidden.origin}')`)).toBe(
    `TypeError: ${forbidden.origin} is not in this app’s connect list.`,
  );
  expect(
    await inApp(
      page,
      `fetch('${one}/?to=${encodeURIComponent(`${two}/?to=${forbidden.origin}`)}')`,
    ),
  ).toContain('redirects to a host that is not allowed');
  const direct = `new Promise((done) => { const request = new XMLHttpRequest(); request.onloadend = () => done(request.status); request.open('GET', '${forbidden.origin}'); request.send(); })`;
  expect(await inApp(page, direct)).toBe(0);
  await inApp(
    page,
    `annotate_search_results({ remote: '${forbidden.origin}' }); annotate_search_results({ remote: '${one}/?to=${forbidden.origin}' })`,
  );
  await openAppPage(appManager);
  await expect(appManager.locator('.log .error')).toHaveCount(2);
  expect(forbiddenGot).toEqual([]);
});

test('datasets are inline, or fetched once and cached, and a broken one costs only itself', async ({
  session,
  appManager,
  startSite,
}) => {
  const asked: string[] = [];
  const { origin } = await startSite(({ url = '' }, response) => {
    asked.push(url);
    response.writeHead(url === '/good' ? 200 : 500).end('\ufeff{"far": "é"}');
  });
  await installApp(appManager, {
    datasets: {
      near: { a: [1] },
      location: 'Here',
      far: `${origin}/good`,
      'not-there': `${origin}/bad`,
    },
  });
  for (const host of ['a', 'b']) {
    const page = await visit(session, `https://${host}.example/`);
    expect(
      await inApp(page, `[near, location, far, KOBJ.data['not-there'], KOBJ.data.near]`),
    ).toEqual([{ a: [1] }, 'Here', { far: 'é' }, null, { a: [1] }]);
  }
  expect(asked.filter((url) => url === '/good')).toHaveLength(1);
  await openAppPage(appManager);
  await expect(appManager.getByRole('log')).toContainText('“not-there” was not fetched');
});

test('a remote service gets the results, and KOBJ.notify and KOBJ.watchDOM work', async ({
  session,
  appManager,
  startSite,
}) => {
  const { origin } = await startSite(
    annotationService(({ domain }) => `For ${domain ?? ''}`).handler,
  );
  await installApp(appManager, {
    connect: origin,
    appJS: `${PROBE}; annotate_search_results(null, { remote: '${origin}' })`,
  });
  const results = await showResults(session, enginePages.google, ['https://a.example/']);
  await expect(results.locator('.KOBJ_item')).toHaveText(['For a.example']);

  const page = await visit(session);
  await inApp(
    page,
    `KOBJ.notify('Stays', '<b>Body</b>', { sticky: true }); KOBJ.notify('Goes', 'Body', { life: 300 })`,
  );
  const notices = page.locator('.KOBJ_notice');
  await expect(notices).toHaveText(['×StaysBody']);
  await expect(notices).toHaveCSS('width', '235px');
  await notices.getByRole('button', { name: 'Close' }).click();
  await expect(notices).toHaveCount(0);

  await inApp(page, `KOBJ.watchDOM('main:first', () => $K('main').append('<hr>'))`);
  await page.evaluate(`document.querySelector('aside').append('Elsewhere')`);
  await page.waitForTimeout(300);
  await page.evaluate(`document.querySelector('p').firstChild.data = 'Changed'`);
  await page.locator('hr').waitFor();
  await page.waitForTimeout(300);
  await expect(page.locator('hr')).toHaveCount(1);
});
