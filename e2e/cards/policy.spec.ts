import { claimUri } from 'cardcase/relying-party';
import { decodeJwt } from 'jose';
import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, clickAsk, html, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { fixture } from '../support/fixtures.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import { answer, importFile, openPopup, setPolicy } from '../../demo/browser/user.ts';

const SITE = 'https://shop.example';
const REQUEST = {
  requiredClaims: ['givenname'],
  optionalClaims: ['emailaddress'],
  privacyUrl: '/privacy',
  privacyVersion: 1,
};
const badge = (manager: Page) => () => manager.evaluate(() => chrome.action.getBadgeText({}));

test.beforeEach(({ manager }) => importFile(manager, fixture('three-cards.vcf')));

test('"Ask me the first time" sends silently afterwards, shows on the badge, and can be revoked', async ({
  session,
  manager,
}) => {
  await setPolicy(manager, 'Work', 'first time');
  const page = await showPage(session, SITE, ASKING_PAGE);
  let selector = await askWithSelector(session, page, REQUEST);
  await expect(selector.getByText('First visit')).toBeVisible();
  await expect(selector.getByRole('link', { name: 'Privacy notice' })).toHaveAttribute(
    'href',
    `${SITE}/privacy`,
  );
  await selector.getByTestId('selector-card').filter({ hasText: 'Work' }).click();
  await answer(selector, 'send');
  const first = decodeJwt((await outcomeOn(page)).token ?? '');
  expect(await badge(manager)()).toBe('');

  await clickAsk(page, REQUEST);
  expect(decodeJwt((await outcomeOn(page)).token ?? '')).toMatchObject({
    sub: first.sub,
    claims: first.claims,
  });
  expect(first.claims).toEqual({ [claimUri('givenname')]: 'Worker' });
  expect(await badge(manager)()).toBe('1');
  const popup = await openPopup(session, page);
  await expect(popup.getByText('Sent a card without asking')).toContainText(SITE);
  await popup.getByRole('button', { name: 'OK' }).click();
  await expect.poll(badge(manager)).toBe('');

  await manager.getByRole('link', { name: 'Sites' }).click();
  await expect(manager.getByRole('row').last()).toContainText(
    /Work.*Sent without asking.*First name/,
  );
  expect(await violationsOn(manager)).toEqual([]);
  await manager.getByRole('button', { name: `Revoke ${SITE}` }).click();
  await expect(manager.getByText('Revoked on')).toBeVisible();
  selector = await askWithSelector(session, page, REQUEST);
  await expect(selector.getByTestId('selector-card')).toHaveText([/Work/, /Home/]);
  await expect(selector.getByText('First visit')).toBeHidden();

  await manager.getByRole('button', { name: 'Clear history' }).click();
  await manager.getByRole('button', { name: 'Clear', exact: true }).click();
  await expect(manager.getByText('No site has had a card yet')).toBeVisible();
});

test('"Never ask" sends silently to a listed site, but not to its frame inside another', async ({
  session,
  manager,
  startSite,
}) => {
  const listed = await startSite(html(ASKING_PAGE));
  const outer = await startSite(html(`${ASKING_PAGE}<iframe src="${listed.origin}"></iframe>`));
  await setPolicy(manager, 'Home', 'Never ask', listed.origin);
  expect(await violationsOn(manager)).toEqual([]);
  await manager.getByLabel('Access list').fill('/(unclosed/');
  await manager.getByRole('button', { name: 'Save policy' }).click();
  await expect(manager.getByRole('alert')).toContainText('not a usable regular expression');

  const page = await session.context.newPage();
  await page.goto(listed.origin);
  await clickAsk(page, REQUEST);
  expect(decodeJwt((await outcomeOn(page)).token ?? '').claims).toEqual({
    [claimUri('givenname')]: 'Given-Ünique',
  });
  await expect(manager.getByRole('cell', { name: listed.origin })).toBeVisible();

  await page.goto(outer.origin);
  for (const asker of [page, page.locator('iframe').contentFrame()]) {
    const selector = await askWithSelector(session, asker, REQUEST);
    await expect(selector.getByText('Plain http')).toBeVisible();
    await answer(selector, 'cancel');
  }
});

test('the selector warns of a look-alike name, and Send is inactive when it appears', async ({
  session,
}) => {
  await session.context.addInitScript(`new MutationObserver(() => {
    window.firstSeenDisabled ??= document.querySelector('[data-testid=selector-send]')?.disabled;
  }).observe(document, { childList: true, subtree: true })`);
  const page = await showPage(session, 'https://sh\u043ep.example/', ASKING_PAGE);
  const selector = await askWithSelector(session, page, REQUEST);
  await expect(selector.getByRole('heading', { level: 1 })).toContainText('https://xn--');
  await expect(selector.getByText('This is not shop.example')).toBeVisible();
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  await selector.reload();
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  expect(await selector.evaluate('firstSeenDisabled')).toBe(true);
});
