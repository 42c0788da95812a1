import { ASKING_PAGE, askWithSelector, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { fixture } from '../support/fixtures.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import { answer, confirmImport, importFile, openPopup, pickFile } from '../../demo/browser/user.ts';
import { vcard } from '../support/dav-servers.ts';
import type { Page } from 'playwright';

test('the manager and the popup pass axe', async ({ session, manager }) => {
  await manager.getByText('Welcome to Cardcase').waitFor();
  expect(await violationsOn(manager)).toEqual([]);
  for (const file of [
    fixture('three-cards.vcf'),
    { name: 'a.csv', content: 'example.com,Note\nbad,row' },
  ]) {
    await pickFile(manager, file);
    await manager.getByTestId('import-confirm').waitFor();
    expect(await violationsOn(manager)).toEqual([]);
    await confirmImport(manager);
  }
  await manager.getByRole('button', { name: 'New card' }).click();
  expect(await violationsOn(manager)).toEqual([]);
  await manager.keyboard.press('Escape');
  await expect(manager.getByRole('button', { name: 'New card' })).toBeFocused();
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('switch').waitFor();
  expect(await violationsOn(manager)).toEqual([]);

  const popup = await openPopup(session, await showResults(session, enginePages.bing, []));
  await popup.getByRole('switch', { name: 'Everywhere' }).first().waitFor();
  expect(await violationsOn(popup)).toEqual([]);
});

test('every view passes axe and fits its window, with 200 cards and long and right-to-left names', async ({
  session,
  manager,
}) => {
  const names = [
    'بطاقة العمل (2026)',
    'Unbroken'.repeat(20),
    ...Array.from({ length: 198 }, (_, index) => `P${index}`),
  ];
  await importFile(manager, {
    name: 'many.vcf',
    content: names.map((name) => vcard(name)).join(''),
  });
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const check = async (view: Page, shows: string) => {
    await view.getByText(shows).first().waitFor();
    expect(await violationsOn(view)).toEqual([]);
    expect(
      await view.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    ).toBeLessThanOrEqual(0);
  };
  const selector = await askWithSelector(session, page, { requiredClaims: ['givenname'] });
  await selector.getByLabel('Search cards').fill('Unbroken');
  await expect(selector.getByTestId('selector-card')).toHaveCount(1);
  await check(selector, 'The site will get');
  await answer(selector, 'send');
  await check(manager, 'بطاقة');
  await manager.getByTestId('card').filter({ hasText: 'Unbroken' }).press('Enter');
  await check(manager, 'shop.example');
  for (const [view, shows] of [
    ['Sites', 'Unbroken'],
    ['Sync', 'Start a sync'],
    ['Settings', 'Site certificates'],
  ] as const) {
    await manager.getByRole('link', { name: view, exact: true }).press('Enter');
    await check(manager, shows);
  }
});

test('the selector passes axe and works from the keyboard', async ({ session, manager }) => {
  await importFile(manager, fixture('three-cards.vcf'));
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const selector = await askWithSelector(session, page, {
    requiredClaims: ['givenname'],
    optionalClaims: ['surname'],
  });
  await expect(selector.getByTestId('selector-send')).toBeEnabled();
  expect(await violationsOn(selector)).toEqual([]);
  for (const key of ['Tab', 'ArrowRight', 'Tab', 'Space']) await selector.keyboard.press(key);
  await expect(selector.getByRole('radio', { name: 'Work' })).toBeChecked();
  await expect(selector.getByRole('checkbox', { name: 'Last name' })).toBeChecked();
  await selector.keyboard.down('Escape').catch(() => expect(selector.isClosed()).toBe(true));
  expect(await outcomeOn(page)).toMatchObject({ error: 'NotAllowedError' });
});
