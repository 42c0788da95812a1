/** The short ways to a fill: the popup, the button at a field and the shortcut. */
import type { Page } from 'playwright';
import {
  answer,
  openManager,
  openPopup,
  selectorAfter,
  setPolicy,
} from '../../demo/browser/user.ts';
import { html } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { call } from '../support/call.ts';
import { pressFill, reportIn, selectorToFill, valuesIn } from '../support/filling.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';

const SHOP = 'https://shop.example/';
const form = (...labels: string[]) =>
  labels.map((label) => `<p><label>${label} <input id="${label}"></label></p>`).join('');
const buttonIn = (page: Pick<Page, 'locator'>) => page.locator('cardcase-fill');
const CLAIM = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/';
const OWN = 'urn:cardcase:claim:';

test.beforeEach(({ manager }) =>
  call(manager, 'cards.create', {
    draft: {
      name: 'Ada',
      color: '#4338ca',
      claims: {
        [`${CLAIM}emailaddress`]: 'ada@example.org',
        [`${OWN}emailaddress:2`]: 'ada@work.example',
        [`${OWN}emailaddress:2:label`]: 'Work',
        [`${CLAIM}locality`]: 'Toronto',
        [`${OWN}address:2:locality`]: 'Ottawa',
        [`${OWN}field:Tax%20number`]: '77-1',
      },
    },
  }),
);

test('the popup shows the values, fills with no second window, and undoes', async ({ session }) => {
  const page = await showPage(session, SHOP, form('Email', 'City', 'Card number'));
  const popup = await openPopup(session, page);
  const windows = session.context.pages().length;
  await popup.getByRole('button', { name: 'Fill with Ada' }).click();
  await expect(popup.getByRole('heading', { level: 1 })).toHaveText('https://shop.example');
  await expect(popup.locator('.claim-value')).toHaveText(['ada@example.org', 'Toronto']);
  expect(await violationsOn(popup)).toEqual([]);
  await popup.getByTestId('selector-send').click();
  await expect(popup.getByRole('main')).toContainText(/filled 2 fields.*Never filledCard number/);
  expect(await valuesIn(page)).toEqual({ Email: 'ada@example.org', City: 'Toronto' });
  expect(session.context.pages()).toHaveLength(windows);
  await popup.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => valuesIn(page)).toEqual({});
});

test('a page that has moved on gets nothing from the popup, and is not in the history', async ({
  session,
  manager,
}) => {
  const page = await showPage(session, SHOP, form('Email'));
  const popup = await openPopup(session, page);
  await popup.getByRole('button', { name: 'Fill form' }).click();
  await popup.getByTestId('selector-card').waitFor();
  await page.reload();
  await popup.getByTestId('selector-send').click();
  await expect(popup.getByRole('alert')).toContainText('The page has changed');
  expect([await valuesIn(page), await call(manager, 'sharing.sites')]).toEqual([{}, []]);
});

test('the user picks among several, adds what is lacking, and confirms with Enter', async ({
  session,
}) => {
  const labels = ['Email', 'City', 'Company', 'Tax no.', 'Shoe size'];
  const page = await showPage(session, SHOP, form(...labels));
  const selector = await selectorToFill(session, page);
  await selector.getByLabel('Which email').selectOption({ label: 'Work: ada@work.example' });
  await selector.getByLabel('Which address').selectOption({ label: 'Ottawa' });
  await selector.getByText('1 other field').click();
  for (const [label, value] of Object.entries({ Company: 'Byron Ltd', 'Shoe size': '38' })) {
    await selector.getByRole('button', { name: `Add ${label}` }).click();
    await selector.getByRole('textbox', { name: label }).fill(value);
    await selector.keyboard.press('Enter');
    await expect(selector.locator('.claim-value').getByText(value)).toBeVisible();
  }
  expect(await violationsOn(selector)).toEqual([]);
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  // The window may close before the key is acknowledged.
  await selector.keyboard.down('Enter').catch(() => undefined);
  await expect(reportIn(page)).toHaveText('Cardcase filled 5 fields.');
  expect(Object.values(await valuesIn(page))).toEqual([
    'ada@work.example',
    'Ottawa',
    'Byron Ltd',
    '77-1',
    '38',
  ]);
  await expect(page.locator('cardcase-report')).not.toContainText(/Ada|ada@|Ottawa/);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await valuesIn(page)).toEqual({});
});

test('under “Ask me the first time” the shortcut fills at once, and the button still asks', async ({
  session,
  manager,
}) => {
  await setPolicy(manager, 'Ada', 'Ask me the first time');
  const page = await showPage(session, SHOP, form('Email'));
  await answer(await selectorToFill(session, page), 'send');
  await reportIn(page).waitFor();
  await page.reload();
  await pressFill(session, page);
  await expect(page.getByLabel('Email')).toHaveValue('ada@example.org');

  await page.reload();
  await page.getByLabel('Email').click();
  await answer(await selectorAfter(session, () => buttonIn(page).click()), 'cancel');
  expect(await valuesIn(page)).toEqual({});
  await expect(page.getByLabel('Email')).toBeFocused();
});

test('the button is at contact fields only, wakes no worker, and can be switched off', async ({
  session,
  manager,
}) => {
  const others = '<input id="q" name="q"><input id="secret" type="password" name="email-password">';
  const page = await showPage(session, SHOP, form('Email', 'City', 'Remarks') + others);
  await manager.close();
  await stopWorker(page);
  const devtools = await session.context.newCDPSession(page);
  const states = new Set<string>();
  devtools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    for (const { runningStatus } of versions) states.add(runningStatus);
  });
  await devtools.send('ServiceWorker.enable');
  await page.reload();
  /** The button comes a moment after the focus. */
  async function shownAt(...ids: string[]): Promise<unknown> {
    await page.evaluate(`window.shown = []; document.addEventListener('beforetoggle', window.note ??= ({ newState }) =>
      newState === 'open' && shown.push(document.activeElement.id), true)`);
    for (const id of ids) {
      await page.locator(`#${id}`).click({ position: { x: 5, y: 5 } });
      await page.waitForTimeout(100);
    }
    return page.evaluate('shown');
  }
  expect(await shownAt('Remarks', 'q', 'secret')).toEqual([]);
  await page.locator('#City').click();
  await expect(buttonIn(page)).toBeVisible();
  const [field, button] = [
    await page.locator('#City').boundingBox(),
    await buttonIn(page).boundingBox(),
  ];
  expect((field?.x ?? 0) + (field?.width ?? 0) - (button?.x ?? 0)).toBeCloseTo(28, 0);
  await buttonIn(page).dispatchEvent('mousedown');
  expect(await shownAt('Email')).toEqual(['Email']);
  expect([...states]).toEqual(['stopped']);

  const popup = await openPopup(session, page);
  await popup.getByRole('switch', { name: 'Show the fill button' }).uncheck();
  const settings = await openManager(session, 'settings');
  const atShop = settings.getByRole('switch', { name: 'https://shop.example' });
  await atShop.waitFor();
  await page.bringToFront();
  expect(await shownAt('City')).toEqual([]);
  await atShop.click();
  await atShop.waitFor({ state: 'detached' });
  expect(await shownAt('Email')).toEqual(['Email']);
  await settings.getByRole('switch', { name: 'Show the fill button' }).uncheck();
  await expect(popup.getByRole('switch', { name: 'Show the fill button' })).toHaveCount(0);
  expect(await shownAt('City')).toEqual([]);
});

test('another site’s frame is named and filled if it has the focus, unless it is hidden', async ({
  session,
  manager,
  startSite,
}) => {
  const other = await startSite(html(form('Email')));
  const site = await startSite(html(`${form('City')}<iframe src="${other.origin}"></iframe>`));
  const page = await session.context.newPage();
  await page.goto(site.origin);
  const frame = page.frameLocator('iframe');
  await frame.getByLabel('Email').click();
  const selector = await selectorAfter(session, () => buttonIn(frame).click());
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(other.origin);
  await expect(selector.getByText(`a frame inside ${site.origin}`)).toBeVisible();
  await answer(selector, 'send');
  await expect(frame.getByLabel('Email')).toHaveValue('ada@example.org');
  expect(await valuesIn(page)).toEqual({});
  expect(await call(manager, 'sharing.sites')).toMatchObject([{ origin: other.origin }]);

  await page.locator('iframe').evaluate((one) => (one.style.opacity = '0'));
  const second = await selectorToFill(session, page);
  await expect(second.getByRole('heading', { level: 1 })).toHaveText(site.origin);
});
