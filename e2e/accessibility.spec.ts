import { ASKING_PAGE, askWithSelector, outcomeOn } from './support/asking.ts';
import { violationsOn } from './support/axe.ts';
import { fixture } from './support/fixtures.ts';
import { showPage } from './support/pages.ts';
import { enginePages, showResults } from './support/results.ts';
import { expect, test } from './support/test.ts';
import { confirmImport, importFile, openPopup, pickFile } from './support/user.ts';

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
  await popup.getByRole('switch').first().waitFor();
  expect(await violationsOn(popup)).toEqual([]);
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
