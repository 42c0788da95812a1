import { decodeJwt } from 'jose';
import type { Page } from 'playwright';
import { inApp, installApp, openAppPage, PROBE } from '../support/apps.ts';
import { ASKING_PAGE, askWithSelector, html, outcomeOn } from '../support/asking.ts';
import { call } from '../support/call.ts';
import { pasteOffer, test } from '../support/openid.ts';
import { fixture } from '../support/fixtures.ts';
import { stopWorker } from '../support/pages.ts';
import { allowPrivateWindows, openPrivately } from '../support/private-window.ts';
import { expect } from '../support/test.ts';
import { answer, confirmImport, importFile, setPolicy } from '../../demo/browser/user.ts';

const REQUEST = { requiredClaims: ['givenname'], privacyUrl: '/privacy' };
const ADULT = {
  credentials: [
    {
      id: 'adult',
      format: 'dc+sd-jwt',
      meta: { vct_values: ['urn:example:resident'] },
      claims: [{ path: ['age_over_18'] }],
    },
  ],
};

test('a private window always asks, says so, and leaves nothing of a site or an app', async ({
  session,
  appManager,
  startSite,
  issuer,
  verifier,
}) => {
  await importFile(appManager, fixture('three-cards.vcf'));
  const manager = await allowPrivateWindows(session);
  const { origin } = await startSite(html(ASKING_PAGE));
  const inMemory = async (): Promise<string> =>
    JSON.stringify(await manager.evaluate('chrome.storage.session.get()'));
  await setPolicy(manager, 'Work', 'Never ask', origin);
  await installApp(manager, {
    oauth: {
      service: {
        clientId: 'probe',
        authorizationURL: `${origin}/in`,
        tokenURL: `${origin}/token`,
        hosts: [origin],
      },
    },
    // An app gets only the libraries that its code names.
    appJS: `${PROBE} void oauth.authorize;`,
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

  await test.step('a managed card spends a copy, and does not note who saw it', async () => {
    await manager.getByRole('link', { name: 'Cards', exact: true }).click();
    await pasteOffer(manager, await issuer.offer({ ids: ['resident'] }));
    await confirmImport(manager);
    const page = await openPrivately(manager, `${verifier.origin}/`);
    async function keyShown(): Promise<unknown> {
      const { digital } = await verifier.ask(ADULT, 'dc_api');
      await answer(await askWithSelector(session, page, { digital }), 'send');
      const { data } = (await outcomeOn(page)) as { data: { vp_token: { adult: string[] } } };
      return decodeJwt(data.vp_token.adult[0]?.split('~')[0] ?? '').cnf;
    }
    expect(await keyShown()).not.toEqual(await keyShown());
    await page.close();
  });

  await test.step('an app gets no card, and neither Sites nor its log names the site', async () => {
    await inApp(hidden, 'KOBJ.log("a line"), hbx.setExAttributes({ visited: "in secret" })');
    expect(await attributes(hidden)).toEqual({ visited: 'in secret' });
    expect(await inApp(hidden, 'KOBJ.values("givenname")')).toEqual([]);
    await inApp(hidden, 'void oauth.authorize("service")');
    await hidden.getByRole('button', { name: 'Authorise' }).click();
    await expect(hidden.getByText('It was not authorised')).toBeVisible();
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
