import { decodeJwt } from 'jose';
import { ASKING_PAGE, askWithSelector, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { fixture } from '../support/fixtures.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import {
  answer,
  createCard,
  importFile,
  openManager,
  openPopup,
  saveCard,
} from '../../demo/browser/user.ts';

for (const place of ['manager', 'popup']) {
  test(`in the ${place}, cards are made, edited, duplicated, searched, deleted and brought back`, async ({
    session,
    manager,
  }) => {
    const page = place === 'popup' ? await openPopup(session) : manager;
    const cards = page.getByTestId('card');
    await createCard(page, { 'Card name': '<i>Old</i>', 'Email address': 'old@example.org' });
    await createCard(page, { 'Card name': 'Other', City: 'Zürich' });
    await cards.filter({ hasText: '<i>Old</i>' }).click();
    await saveCard(page, { 'Card name': 'New', 'Email address': 'new@example.org' });
    await cards.first().click();
    await page.getByRole('button', { name: 'Duplicate' }).click();
    await expect(cards).toHaveText([/New.*new@example/, /Other/, /New \(copy\).*new@example/]);

    await page.getByLabel('Search cards').fill('zurich');
    await expect(cards).toHaveText([/Other/]);
    await cards.click();
    await page.getByRole('button', { name: 'Delete' }).click();
    await expect(page.getByText('Other', { exact: true })).toHaveCount(0);
    await page.getByRole('button', { name: 'Undo' }).waitFor();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(cards.filter({ hasText: 'Other' })).toBeVisible();
  });
}

test('custom and structured claims reach a site as they were shown', async ({
  session,
  manager,
}) => {
  await manager.getByRole('button', { name: 'New card' }).click();
  await manager.getByText('More details').click();
  await manager.getByRole('button', { name: 'Add a custom claim' }).click();
  await manager.getByLabel('Its URI').fill('https://club.example/member');
  await manager.getByRole('button', { name: 'Add a whole address' }).click();
  expect(await violationsOn(manager)).toEqual([]);
  await saveCard(manager, {
    'Card name': 'Club',
    Value: '42',
    'Value of streetAddress': '1 Main St',
    'Value of postalCode': '12345',
  });

  const claims = {
    'https://club.example/member': '42',
    'https://schema.org/address': { streetAddress: '1 Main St', postalCode: '12345' },
  };
  const page = await showPage(session, 'https://club.example', ASKING_PAGE);
  const selector = await askWithSelector(session, page, { requiredClaims: Object.keys(claims) });
  await expect(selector.locator('.claim-value')).toHaveText([
    '42',
    'streetAddress: 1 Main St postalCode: 12345',
  ]);
  await answer(selector, 'send');
  expect(decodeJwt((await outcomeOn(page)).token ?? '').claims).toEqual(claims);
});

test('an expired card is shown as such and is not offered; a new one is made without losing the request', async ({
  session,
  manager,
}) => {
  await createCard(manager, { 'Card name': 'Old', 'First name': 'A', 'Valid until': '2020-01-31' });
  await expect(manager.getByTestId('card')).toContainText('Expired');
  await manager.getByTestId('card').click();
  await expect(manager.getByLabel('Valid until')).toHaveValue('2020-01-31');

  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const selector = await askWithSelector(session, page, { requiredClaims: ['givenname'] });
  await expect(selector.getByText('It has expired')).toBeVisible();
  await expect(selector.getByTestId('selector-card')).toHaveCount(0);
  await createCard(selector, { 'Card name': 'Fresh', 'First name': 'B' });
  await answer(selector, 'send');
  expect(Object.values(decodeJwt((await outcomeOn(page)).token ?? '').claims ?? {})).toEqual(['B']);
});

test('a picture is picked in the manager, which the popup leads to', async ({ session }) => {
  const popup = await openPopup(session);
  await createCard(popup, { 'Card name': 'Pictured' });
  await popup.getByTestId('card').click();
  await expect(popup.locator('input[type=file]')).toHaveCount(0);
  const [manager] = await Promise.all([
    session.context.waitForEvent('page'),
    popup.getByRole('button', { name: 'Picture' }).click(),
  ]);
  await manager.getByLabel('Use a picture').setInputFiles(fixture('three-cards.vcf'));
  await expect(manager.getByRole('alert')).toContainText('is not a PNG');
  await manager.getByLabel('Use a picture').setInputFiles('public/icons/128.png');
  await manager.getByAltText('The card’s picture').waitFor();
  await saveCard(manager, {});
  await expect(manager.getByTestId('card').locator('.card')).toHaveCSS(
    'background-image',
    /data:image\/jpeg/,
  );
});

test('two tabs that edit one card lose nothing', async ({ session, manager }) => {
  await importFile(manager, fixture('three-cards.vcf'));
  const second = await openManager(session);
  for (const tab of [manager, second]) await tab.getByTestId('card').first().click();
  await second.getByLabel('Last name').fill('Typed second');
  await second.getByLabel('City').fill('Second city');
  await saveCard(manager, { 'First name': 'Saved first', City: 'First city' });
  await second.getByRole('button', { name: 'Save card' }).click();
  await expect(second.getByRole('alert')).toContainText('has changed City to “First city”.');
  await saveCard(second, {});
  await manager.getByTestId('card').first().click();
  await expect(manager.getByLabel('First name')).toHaveValue('Saved first');
  await expect(manager.getByLabel('Last name')).toHaveValue('Typed second');
  await expect(manager.getByLabel('City')).toHaveValue('Second city');
});
