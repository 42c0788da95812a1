import { readFile } from 'node:fs/promises';
import { expect, test, type Browser, type Page } from '@playwright/test';
import { fill } from '../../src/fill/fill.ts';
import { planFill } from '../../src/fill/plan.ts';
import { bundle } from '../support/bundle.ts';
import { fixture } from '../support/fixtures.ts';
import { connect, fillPage, startBrowser } from './engine.ts';

const ADA = {
  givenName: 'Ada',
  surname: 'Byron',
  email: 'ada@example.org',
  phone: '+1 416 555 0187',
  street: '5 Mill Lane',
  city: 'Toronto',
  state: 'Ontario',
  postalCode: 'M5V 2T6',
  country: 'CA',
  gender: 'female',
};
const COUNTRIES = '<option><option>Canada<option>France<option>Peru';

const values = (page: Pick<Page, 'locator'>) =>
  page
    .locator('input, select')
    .evaluateAll((fields: HTMLInputElement[]) =>
      fields.map(({ type, checked, value }) => (type === 'radio' && !checked ? '' : value)),
    );

let browser: Browser;
let page: Page;
test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  browser = await startBrowser();
  page = await browser.newPage();
});
test.afterAll(() => browser.close());

const wanted = async () => planFill(await (await connect(page)).look()).wanted;

async function filled(html: string): Promise<string[]> {
  await page.setContent(`<!doctype html>${html}`);
  await fillPage(page, ADA);
  return values(page);
}

test('a label is read by every route', async () => {
  for (const html of [
    '<div><label>City</label><input></div><div><label>Remarks</label><input></div>',
    'City <input> Remarks <input>',
    '<table><tr><td>City<td><input><td>Remarks<td><input></table>',
    '<p><input><span>City</span></p><p><input><span>Remarks</span></p>',
    '<input aria-labelledby="c"><input name="remarks"><p id="c">City</p>',
    '<x-a><template shadowrootmode="open"><label><slot></slot><input></label></template>City</x-a><input>',
    '<x-a label="City"><template shadowrootmode="open"><input></template></x-a><input>',
  ])
    expect.soft((await filled(html)).sort(), html).toEqual(['', 'Toronto']);
  await filled('<iframe srcdoc="<input placeholder=City>"></iframe>');
  expect(await values(page.frameLocator('iframe'))).toEqual(['Toronto']);
});

test('only what can be seen is filled, itself or through a widget', async () => {
  const city = (style = '') => `<input name="city" style="${style}">`;
  const over = (cover: string) =>
    `<div style="position: relative; width: 200px">${city('width: 100%')}${cover}</div>`;
  for (const html of [
    ...[
      'display: none',
      'opacity: 0.1',
      'position: absolute; left: -900px',
      'color: transparent',
      'clip-path: circle(1px)',
      'mask: linear-gradient(transparent, transparent)',
      'filter: blur(40px)',
      'text-indent: -999px',
    ].map(city),
    `<div style="height: 30px; overflow: hidden">${city('margin-top: 200px')}</div>`,
    `<div style="overflow: hidden; transform: scale(1)">${city('position: fixed')}</div>`,
    over('<b style="position: absolute; inset: 0; background: white">City</b>'),
    `<select name="country" hidden>${COUNTRIES}</select>`,
    `<select name="country" hidden>${COUNTRIES}</select><button role="combobox" hidden>Choose</button>`,
  ])
    expect.soft(await filled(html), html).toEqual(['']);
  for (const html of [
    `<div style="overflow: hidden">${city('position: fixed')}</div>`,
    `<div style="overflow: hidden">${city('position: absolute')}</div>`,
    `<div style="height: 60px; overflow: auto">${city('margin-top: 200px')}</div>`,
    over('<b style="position: absolute; inset: 0">City</b>'),
    city('margin-top: 3000px'),
  ])
    expect.soft(await filled(html), html).toEqual(['Toronto']);
  expect(await page.evaluate('scrollY')).toBe(0);
  expect(
    await filled(`<select hidden>${COUNTRIES}</select><button role="combobox">Choose</button>`),
  ).toEqual(['Canada']);
  const radio = (text: string) =>
    `<label><input type="radio" name="g" value="${text}" hidden>${text}</label>`;
  expect(await filled(radio('Man') + radio('Woman'))).toEqual(['', 'Woman']);
});

test('the site’s prefills give way, the user’s entries do not, and undo puts things back', async () => {
  await page.setContent(`<input name="email"><input name="phone" value="+1"><input name="city"><input name="zip" value="___ ___">
    <select id="own">${COUNTRIES}</select><select id="site">${COUNTRIES}</select><script>site.value = 'Peru'</script>
    <label><input type="radio" name="sex" value="m">Male</label><label><input type="radio" name="sex" value="f">Female</label>`);
  await page.locator('[name=email]').pressSequentially('me@');
  await page.locator('#own').press('f');
  await page.locator('#own').blur();
  const { undo } = await fillPage(page, ADA);
  expect(await values(page)).toEqual([
    'me@',
    ADA.phone,
    'Toronto',
    'M5V 2T6',
    'France',
    'Canada',
    '',
    'f',
  ]);
  await page.locator('[name=city]').fill('Ottawa');
  await undo();
  expect(await values(page)).toEqual(['me@', '+1', 'Ottawa', '___ ___', 'France', 'Peru', '', '']);
  await page.getByLabel('Male', { exact: true }).click();
  await fillPage(page, ADA);
  expect((await values(page)).slice(-2)).toEqual(['m', '']);
});

test('it says what is wanted, writes only what is given, and reports the rest', async () => {
  const boxes = ['Name', 'Mobile', 'City', 'Tax number', 'Shoe size', 'Card number'];
  await page.setContent(
    `${boxes.map((text) => `<label>${text} <input></label>`).join('')}<input aria-label="Email" maxlength="3">`,
  );
  expect(await wanted()).toEqual({
    keys: [['givenName'], ['surname'], ['mobilePhone'], ['city'], ['email']],
    mayFollow: [],
    labels: ['Name', 'Mobile', 'City', 'Tax number', 'Shoe size', 'Email'],
    unknown: ['Tax number', 'Shoe size'],
  });
  const given = {
    surname: 'Byron',
    mobilePhone: '555 0100',
    email: ADA.email,
    'Tax number': '77',
    'Card number': '4111',
  };
  const { undo, ...report } = await fillPage(page, given);
  expect(report).toEqual({
    lacking: ['city'],
    filled: [
      { label: 'Name', details: ['surname'] },
      { label: 'Mobile', details: ['mobilePhone'] },
      { label: 'Tax number', details: ['Tax number'] },
    ],
    left: [
      { label: 'City', reason: 'no-detail' },
      { label: 'Shoe size', reason: 'unknown' },
      { label: 'Card number', reason: 'secret' },
      { label: 'Email', reason: 'no-fit' },
    ],
  });
  expect(await values(page)).toEqual(['Byron', '555 0100', '', '77', '', '', '']);
  await undo();
  expect((await values(page)).join('')).toBe('');
});

test('the section with the focus is filled, and the focus stays', async () => {
  const address =
    '<fieldset><input placeholder="Street" oninput="this.nextSibling.focus()"><input placeholder="City"></fieldset>';
  await page.setContent(`<form><input type="search"></form><form>${address}${address}</form>`);
  const street = page.getByPlaceholder('Street').last();
  await street.focus();
  await fillPage(page, ADA);
  expect(await values(page)).toEqual(['', '', '', '5 Mill Lane', 'Toronto']);
  await expect(street).toBeFocused();
  await page.getByRole('searchbox').focus();
  await fillPage(page, ADA);
  expect(await values(page)).toEqual(['', '5 Mill Lane', 'Toronto', '5 Mill Lane', 'Toronto']);
});

test('the page’s scripts: late and cleared fields, a mask, and React', async () => {
  await page.setContent(`<input id="zip"><select id="land">${COUNTRIES}</select><script>
    land.onchange = () => setTimeout(() => {
      zip.value = '';
      land.insertAdjacentHTML('afterend', '<select name="province"><option><option>AB<option>ON</select>');
    }, 100)</script>`);
  expect((await wanted()).mayFollow).toContain('state');
  await fillPage(page, ADA);
  expect(await values(page)).toEqual(['M5V 2T6', 'Canada', 'ON']);
  expect(
    await filled(`<input name="phone" oninput="value = value.replace(/\\D/g, '').slice(0, 10)">`),
  ).toEqual(['4165550187']);
  await page.setContent('<body>');
  await page.evaluate(await bundle('react-form.ts'));
  await page.locator('select').waitFor();
  await fillPage(page, { ...ADA, country: 'Germany' });
  await expect(page.locator('output')).toHaveText('{"email":"ada@example.org","country":"DE"}');
});

test('a field’s pattern chooses the spelling', async () => {
  const phones = ['\\d{10}', '\\d{3}-\\d{3}-\\d{4}', '['].map(
    (pattern) => `<form><input name="phone" pattern="${pattern}"></form>`,
  );
  expect(await filled(phones.join(''))).toEqual(['4165550187', '416-555-0187', ADA.phone]);
});

test('a list that the page rebuilds as the country is set gets the right option', async () => {
  expect(
    await filled(`<select id="land">${COUNTRIES}</select><select id="province"><option><option>Ontario<option>Quebec</select>
      <script>land.onchange = () => (province.innerHTML = '<option><option>Alberta<option>Ontario')</script>`),
  ).toEqual(['Canada', 'Ontario']);
});

test('a field hidden while the user chose stays empty, and no password leaves the page', async () => {
  await page.setContent('<input id="city"><input id="zip"><input type="password" value="sesame">');
  const port = await connect(page);
  const snapshot = await port.look();
  expect(JSON.stringify(snapshot)).not.toContain('sesame');
  await page.locator('#zip').evaluate((field) => (field.style.opacity = '0'));
  await fill(port, planFill(snapshot), ADA);
  expect(await values(page)).toEqual(['Toronto', '', 'sesame']);
});

test('an undo during the wait for late fields is final', async () => {
  await page.setContent(`<input id="city"><select>${COUNTRIES}</select>`);
  const port = await connect(page);
  const { settled } = await fill(port, planFill(await port.look()), ADA);
  expect(await values(page)).toEqual(['Toronto', 'Canada']);
  await port.undo();
  await settled;
  expect(await values(page)).toEqual(['', '']);
});

test('a checkout: no hidden field is filled, and nothing is submitted', async () => {
  const page = await browser.newPage();
  await page.setContent(await readFile(fixture('checkout.html'), 'utf8'));
  await fillPage(page, { ...ADA, country: 'GB' });
  const ids = await page
    .locator('input, select')
    .evaluateAll((all: HTMLInputElement[]) => all.filter(({ value }) => value).map(({ id }) => id));
  expect(ids.sort().join(' ')).toBe(
    'below-the-fold by-autocomplete by-cell by-label by-placeholder country in-shadow phone scrolled-to street typed-already zip',
  );
  await expect(page.locator('#typed-already')).toHaveValue('typed@example.org');
  expect([await page.title(), await page.evaluate('scrollY')]).toEqual(['Checkout', 0]);
});
