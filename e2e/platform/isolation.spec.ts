import { inApp, installApp } from '../support/apps.ts';
import { inStore } from '../support/database.ts';
import { allMessages } from '../support/messages.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';

test('on a busy page that asks for nothing, none of Cardcase’s code runs', async ({ session }) => {
  const page = await session.context.newPage();
  const devtools = await session.context.newCDPSession(page);
  await devtools.send('Profiler.enable');
  await page.route('https://busy.example/', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<body>' }),
  );
  await devtools.send('Profiler.startPreciseCoverage', { callCount: true });
  await page.goto('https://busy.example/');
  const ran = async () =>
    (await devtools.send('Profiler.takePreciseCoverage')).result
      .filter(
        ({ url, functions }) =>
          (url.startsWith(session.extension) || url === 'page-api') &&
          functions.some(({ ranges }) => ranges[0]?.count),
      )
      .map(({ url }) => /[\w-]+(?=\.iife|$)/.exec(url)?.[0]);
  expect((await ran()).sort()).toEqual(['bridge', 'page-api']);
  await page.evaluate(async () => {
    for (let round = 0; round < 20; round++) {
      document.body.innerHTML = '<form><input name="email"><a href="/">A link</a></form>'.repeat(
        200,
      );
      await new Promise(requestAnimationFrame);
    }
  });
  expect(await ran()).toEqual([]);
});

test('every message is refused from each kind of sender that may not send it', async ({
  session,
  appManager,
}) => {
  const messages = await allMessages();
  await installApp(appManager, { sites: ['shop.example'] });
  const page = await showPage(session, 'https://shop.example', '<p>A page</p>');
  const devtools = await session.context.newCDPSession(
    await showPage(session, 'https://other.example', '<p>With no app</p>'),
  );
  const worlds: { id: number; name: string }[] = [];
  devtools.on('Runtime.executionContextCreated', ({ context }) => worlds.push(context));
  await devtools.send('Runtime.enable');
  const secret = await inStore<string>(
    appManager,
    'scripts',
    '(await done(store.getAll()))[0].secret',
  );
  // The payload is bad, so that a message that is let through does nothing.
  const admitted = `Promise.all(${JSON.stringify(Object.keys(messages))}.map(async (name) =>
    (await chrome.runtime.sendMessage({ name, payload: 0, secret: '${secret}' })).code === 'not-allowed' ? [] : name)).then((all) => all.flat())`;
  const contextId = worlds.find(({ name }) => name === 'Cardcase')?.id;
  const inContent = await devtools.send('Runtime.evaluate', {
    expression: admitted,
    contextId,
    awaitPromise: true,
    returnByValue: true,
  });
  const own = (kind: string) =>
    Object.entries(messages).flatMap(([name, { from }]) => (from === kind ? name : []));
  expect(inContent.result.value).toEqual(own('content'));
  expect(await inApp(page, admitted)).toEqual(own('app'));
  expect(await appManager.evaluate(admitted)).toEqual(own('extension'));
  expect(await page.evaluate('window.chrome?.runtime')).toBeUndefined();
});
