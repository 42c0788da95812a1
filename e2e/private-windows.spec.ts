import type { Page } from 'playwright';
import { inApp, installApp, openAppPage } from './support/apps.ts';
import { ASKING_PAGE, askWithSelector, html, outcomeOn } from './support/asking.ts';
import { call } from './support/call.ts';
import { fixture } from './support/fixtures.ts';
import { stopWorker } from './support/pages.ts';
import { allowPrivateWindows, openPrivately } from './support/private-window.ts';
import { expect, test } from './support/test.ts';
import { answer, importFile, setPolicy } from './support/user.ts';

const REQUEST = { requiredClaims: ['givenname'], privacyUrl: '/privacy' };

test('a private window always asks, says so, and leaves nothing of a site or an app', async ({
  session,
  appManager,
  startSite,
}) => {
  await importFile(appManager, fixture('three-cards.vcf'));
  const manager = await allowPrivateWindows(session);
  const { origin } = await startSite(html(ASKING_PAGE));
  const inMemory = async (): Promise<string> =>
    JSON.stringify(await manager.evaluate('chrome.storage.session.get()'));
  await setPolicy(manager, 'Work', 'Never ask', origin);
  await installApp(manager, {
    entityParam: ['givenname'],
    hbxFunctionsEnabled: ['getExAttributes', 'setExAttributes', 'delExAttributes'],
  });
  const attributes = (page: Page): Promise<unknown> => inApp(page, 'hbx.getExAttributes()');
  const hidden = await openPrivately(manager, `${origin}/`);

  await test.step('a listed site is asked about, and its notice opens in private', async () => {
    const selector = await askWithSelector(session, hidden, REQUEST);
    await expect(selector.getByText('This is a private window')).toBeVisible();
    const [notice] = await Promise.all([
      session.context.waitForEvent('page'),
      selector.getByRole('link', { name: 'Privacy notice' }).click(),
    ]);
    await notice.waitForURL(`${origin}/privacy`);
    expect(await manager.evaluate((url) => chrome.tabs.query({ url }), notice.url())).toMatchObject(
      [{ incognito: true }],
    );
    await notice.close();
    await answer(selector, 'send');
    expect((await outcomeOn(hidden)).token).toBeTruthy();
    expect(await manager.evaluate('chrome.action.getBadgeText({})')).toBe('');
  });

  await test.step('an app gets no card, and neither Sites nor its log names the site', async () => {
    await inApp(hidden, 'KOBJ.log("a line"), hbx.setExAttributes({ visited: "in secret" })');
    expect(await attributes(hidden)).toEqual({ visited: 'in secret' });
    expect(await inApp(hidden, 'KOBJ.values("givenname")')).toEqual([]);
    expect(await call(manager, 'sharing.sites')).toEqual([]);
    await openAppPage(manager);
    expect(await inMemory()).not.toContain('a line');
  });

  const ordinary = await session.context.newPage();
  await ordinary.goto(origin);
  await test.step('its changes outlive the worker, and stay out of ordinary windows', async () => {
    await inApp(ordinary, 'hbx.setExAttributes({ kept: 1, dropped: 2 })');
    await inApp(hidden, 'hbx.delExAttributes(["dropped"])');
    await stopWorker(ordinary);
    expect(await attributes(hidden)).toEqual({ kept: 1, visited: 'in secret' });
    expect(await attributes(ordinary)).toEqual({
      kept: 1,
      dropped: 2,
      givenname: expect.any(String),
    });
  });

  await test.step('they go with the last private window', async () => {
    await hidden.close();
    await expect.poll(inMemory).not.toContain('in secret');
    expect(await attributes(await openPrivately(manager, `${origin}/`))).toEqual({
      kept: 1,
      dropped: 2,
    });
  });
});
