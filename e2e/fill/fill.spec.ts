import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright';
import { html } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { bundle } from '../support/bundle.ts';
import { fixture } from '../support/fixtures.ts';
import { pressFill, selectorToFill, valuesIn } from '../support/filling.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import {
  answer,
  createCard,
  importFile,
  openManager,
  selectorAfter,
} from '../../demo/browser/user.ts';

test.beforeEach(({ manager }) => importFile(manager, fixture('three-cards.vcf')));

const filled = (page: Pick<Page, 'locator'>) => () => valuesIn(page);

test('a card fills the visible fields with the right values, never submits, and is recorded', async ({
  session,
}) => {
  const page = await showPage(
    session,
    'http://shop.example/pay',
    await readFile(fixture('checkout.html'), 'utf8'),
  );
  const selector = await selectorToFill(session, page);
  await expect(selector.getByText('others on the network can read')).toBeVisible();
  await expect(selector.getByRole('checkbox', { checked: true })).toHaveCount(7);
  expect(await violationsOn(selector)).toEqual([]);
  await answer(selector, 'send');
  await expect.poll(filled(page)).toEqual({
    'by-autocomplete': 'Given-Ünique',
    'by-label': 'Surname-Ünique',
    'by-placeholder': 'home-address@example.org',
    street: '1 Sample Street',
    zip: 'AB1 2CD',
    'by-cell': 'Sampletown',
    country: '2',
    'typed-already': 'typed@example.org',
    'scrolled-to': 'Sampletown',
    'in-shadow': 'Surname-Ünique',
    'below-the-fold': 'Given-Ünique Surname-Ünique',
  });
  expect([await page.title(), await page.evaluate('scrollY')]).toEqual(['Checkout', 0]);
  const sites = await openManager(session, 'sites');
  await expect(sites.locator('section')).toContainText(/http:\/\/shop\.example.*Home.*Street/);
});

test('a field that styles make unreadable stays empty, and a plain-looking one is filled', async ({
  session,
}) => {
  const bare = 'background: none; border: 0; outline: 0';
  const unseen = [
    `color: transparent; ${bare}`,
    `color: white; ${bare}`,
    '-webkit-text-fill-color: oklch(0 0 0 / 0.01)',
    'mask: linear-gradient(transparent, transparent)',
    'mask: linear-gradient(black, black) 0 0 / 1px 1px no-repeat',
    'clip-path: circle(1px)',
    'filter: blur(40px)',
    'filter: opacity(0.9) opacity(0)',
    'filter: contrast(0) brightness(2)',
    `font-size: 1px; height: 20px; width: 99px; ${bare}`,
    `text-indent: -999px; ${bare}`,
  ];
  const seen = [
    bare,
    'color: #999; filter: drop-shadow(0 0 2px red)',
    'clip-path: inset(0 round 4px)',
  ];
  const field = (id: string, style = '') =>
    `<input id="${id}" autocomplete="email" style="${style}">`;
  const page = await showPage(
    session,
    'https://shop.example/',
    `${unseen.map((style) => field(style, style)).join('')}
    <p style="mask: linear-gradient(transparent, transparent)">${field('in a mask')}</p>
    ${seen.map((style) => field(style, style)).join('')}
    <p style="position: relative"><i style="position: absolute; inset: 0; background: navy; z-index: -1"></i>${field('on dark', `color: white; ${bare}`)}</p>
    <p style="position: relative">${field('floating', bare)}<label for="floating" style="position: absolute; left: 0">Email</label></p>
    <p style="overflow: auto; mask: linear-gradient(black 90%, transparent)">${field('in a panel')}</p>`,
  );
  await answer(await selectorToFill(session, page), 'send');
  await expect
    .poll(async () => Object.keys(await filled(page)()))
    .toEqual([...seen, 'on dark', 'floating', 'in a panel']);
});

test('an unticked value and a field hidden meanwhile stay empty', async ({ session }) => {
  const page = await showPage(
    session,
    'https://shop.example/',
    '<input id="email"><input id="city"><input id="zip">',
  );
  const selector = await selectorToFill(session, page);
  await selector.getByRole('checkbox', { name: 'Email address' }).uncheck();
  await page.locator('#zip').evaluate((field) => (field.style.opacity = '0'));
  await answer(selector, 'send');
  await expect.poll(filled(page)).toEqual({ city: 'Sampletown' });
});

test('dates, phones and genders go in as each field wants them', async ({ session, manager }) => {
  await createCard(manager, {
    'Card name': 'More',
    'Date of birth': '1980-03-07',
    'Home phone': '555 0100',
    'Other phone': '555 0199',
  });
  await manager.getByTestId('card').filter({ hasText: 'More' }).click();
  await manager.getByText('More details').click();
  await manager.getByLabel('Gender').selectOption('Female');
  await manager.getByRole('button', { name: 'Save card' }).click();
  const page = await showPage(
    session,
    'https://shop.example/',
    `<input id="dob" type="date"><input id="birthday" placeholder="DD.MM.YYYY"><input id="birth_year"><input id="phone"><input id="mobile">
     <select id="birth_month"><option value=""><option value="2">March<option value="3">April</select>
     <select id="gender"><option value=""><option value="m">Male<option value="f">Female</select>`,
  );
  const selector = await selectorToFill(session, page);
  await expect(selector.locator('.claim-value')).toHaveText([
    '1980-03-07',
    '555 0100',
    'Female (2)',
  ]);
  await answer(selector, 'send');
  await expect.poll(filled(page)).toEqual({
    dob: '1980-03-07',
    birthday: '07.03.1980',
    birth_year: '1980',
    phone: '555 0100',
    mobile: '555 0100',
    birth_month: '2',
    gender: 'f',
  });
});

test('React’s state takes the values', async ({ session }) => {
  const page = await showPage(session, 'https://shop.example/', '<body>');
  await page.evaluate(await bundle('react-form.ts'));
  await answer(await selectorToFill(session, page), 'send');
  await expect(page.locator('output')).toHaveText(
    '{"email":"home-address@example.org","country":"GB"}',
  );
});

test('a frame of the same origin is filled, and a frame of another is not', async ({
  session,
  startSite,
}) => {
  const other = await startSite(html('<input id="email">'));
  const site = await startSite(
    html(`<iframe srcdoc="<input id=email>"></iframe><iframe src="${other.origin}"></iframe>`),
  );
  const page = await session.context.newPage();
  await page.goto(site.origin);
  await answer(await selectorToFill(session, page), 'send');
  await expect
    .poll(filled(page.locator('iframe').first().contentFrame()))
    .toEqual({ email: 'home-address@example.org' });
  expect(await filled(page.locator('iframe').last().contentFrame())()).toEqual({});
});

test('nothing is injected until the menu or the shortcut asks, and a page without fields says so', async ({
  session,
  manager,
}) => {
  const page = await showPage(
    session,
    'https://shop.example/',
    '<input type="hidden" name="email">',
  );
  const scripts = new Set<string>();
  const devtools = await session.context.newCDPSession(page);
  devtools.on(
    'Debugger.scriptParsed',
    ({ url }) => /^(chrome-extension:|page-api$)/.test(url) && scripts.add(url.replace(/.*\//, '')),
  );
  await devtools.send('Debugger.enable');
  expect([...scripts].sort()).toEqual(['bridge.iife.js', 'page-api']);

  expect(await manager.evaluate(() => chrome.commands.getAll())).toContainEqual(
    expect.objectContaining({ name: 'fill', shortcut: 'Alt+Shift+F' }),
  );
  // Updating an item that does not exist throws.
  await manager.evaluate(() => chrome.contextMenus.update('fill', {}));
  for (const event of [
    `commands.onCommand.dispatch('fill', tab)`,
    `contextMenus.onClicked.dispatch({ menuItemId: 'fill' }, tab)`,
  ]) {
    const selector = await selectorAfter(session, () => pressFill(session, page, event));
    await expect(selector.getByText('No empty field here')).toBeVisible();
    await answer(selector, 'cancel');
  }
  expect(scripts).toContain('fill.iife.js');
});
