import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { tamper } from '../support/database.ts';
import { fixture } from '../support/fixtures.ts';
import { launch } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import {
  answer,
  importFile,
  openManager,
  openPopup,
  passphraseTask,
  saveCard,
  setPolicy,
  typeNewPassphrase,
} from '../../demo/browser/user.ts';

const PASSPHRASE = 'my long passphrase';
const REQUEST = { requiredClaims: ['givenname'] };

async function unlock(page: Page, passphrase = PASSPHRASE) {
  await page.getByLabel('Passphrase', { exact: true }).fill(passphrase);
  await page.getByRole('button', { name: 'Unlock' }).click();
}

test.beforeEach(({ manager }) => importFile(manager, fixture('three-cards.vcf')));

test('while locked, nothing goes silently and notes still show; a request survives unlocking', async ({
  session,
  manager,
}) => {
  await importFile(manager, { name: 'a.csv', content: 'a.example,Note' });
  await setPolicy(manager, 'Home', 'Never ask', 'shop.example');
  await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
  expect(await violationsOn(manager)).toEqual([]);
  const popup = await openPopup(session);
  await popup.getByRole('button', { name: 'Lock', exact: true }).click();
  await expect(popup.getByText('Your cards are locked')).toBeVisible();
  await expect(popup.getByTestId('card')).toHaveCount(0);
  const results = await showResults(session, enginePages.google, ['https://a.example/']);
  await expect.poll(() => notesOn(results)).toEqual([['Note']]);

  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const selector = await askWithSelector(session, page, REQUEST);
  await unlock(selector, 'not the one');
  await expect(selector.getByRole('alert')).toHaveText('That is not the right passphrase.');
  await stopWorker(manager);
  await unlock(selector);
  await expect(popup.getByTestId('card')).toHaveCount(3);
  await stopWorker(manager);
  await answer(selector, 'send');
  expect(await outcomeOn(page)).toHaveProperty('token');
});

test('it locks when idle time has passed, though no timer ran', async ({ session, manager }) => {
  await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
  await manager.getByLabel('Lock by itself').selectOption('after 5 minutes without use');
  const minutesToAlarm = () =>
    manager.evaluate(async () =>
      Math.round((((await chrome.alarms.get('lock'))?.scheduledTime ?? 0) - Date.now()) / 60_000),
    );
  await expect.poll(minutesToAlarm).toBe(5);
  // As after sleep: the worker's clock has jumped, and the alarm has not rung.
  await session.context
    .serviceWorkers()[0]
    ?.evaluate('{ const now = Date.now; Date.now = () => now() + 5 * 60_000; }');
  await expect((await openPopup(session)).getByText('Your cards are locked')).toBeVisible();
  expect(await manager.evaluate(() => chrome.storage.session.get('vault'))).toEqual({});
});

test('it is locked after a restart, and the passphrase can be changed and removed', async ({
  session,
  manager,
  profile,
}) => {
  await passphraseTask(manager, 'Set passphrase', { next: 'the first passphrase' });
  await passphraseTask(manager, 'Change passphrase', {
    current: 'the first passphrase',
    next: PASSPHRASE,
  });
  await session.context.close();

  let again = await launch({ profile });
  const reopened = await openManager(again);
  await unlock(reopened);
  await expect(reopened.getByTestId('card')).toHaveCount(3);
  await passphraseTask(reopened, 'Remove passphrase', { current: PASSPHRASE });
  await again.context.close();

  again = await launch({ profile });
  await expect((await openManager(again)).getByTestId('card')).toHaveCount(3);
  await again.context.close();
});

test('with a forgotten passphrase, the cards can be erased to start again', async ({ manager }) => {
  await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
  await manager.getByRole('button', { name: 'Lock now' }).click();
  await manager.getByRole('button', { name: 'Forgotten passphrase' }).click();
  await manager.getByLabel('cannot be undone').check();
  await manager.getByRole('button', { name: 'Erase all cards' }).click();
  await manager.getByRole('link', { name: 'Cards', exact: true }).click();
  await expect(manager.getByText('No cards yet')).toBeVisible();
  await expect(manager.getByText('damaged')).toBeHidden();
});

test('a damaged card is recovered, and the manager and the popup say so', async ({
  session,
  manager,
}) => {
  await tamper(manager, 'sealed', 'iv: new Uint8Array(12)');
  await manager.reload();
  const popup = await openPopup(session);
  for (const page of [manager, popup]) {
    await expect(page.getByText('Your cards were recovered')).toBeVisible();
    await expect(page.getByTestId('card')).toHaveCount(3);
  }
  expect(await violationsOn(manager)).toEqual([]);
  await popup.getByRole('button', { name: 'Dismiss' }).click();
  await expect(manager.getByText('damaged')).toBeHidden();
});

test('a weak passphrase is warned of, and can still be chosen', async ({ manager }) => {
  const warning = manager.getByText('This passphrase is weak');
  await manager.getByRole('link', { name: 'Settings' }).click();
  for (const name of ['Make a backup', 'Export for CardSpace', 'Set passphrase']) {
    await manager.getByRole('button', { name }).click();
    await typeNewPassphrase(manager, '11111111');
    await expect(warning).toBeVisible();
    await typeNewPassphrase(manager, 'otter granite violin parade');
    await expect(warning).toBeHidden();
    await manager.getByRole('button', { name: 'Cancel' }).click();
  }
  await passphraseTask(manager, 'Set passphrase', { next: '11111111' });
  await expect(manager.getByRole('button', { name: 'Lock now' })).toBeVisible();
});

test('no claim value or passphrase is in the profile’s files as plain text', async ({
  session,
  manager,
  profile,
}) => {
  await importFile(manager, { name: 'list.csv', content: 'example.com,not-in-the-vault' });
  await answer(
    await askWithSelector(session, await showPage(session, 'https://shop.example', ASKING_PAGE), {
      requiredClaims: ['emailaddress'],
    }),
    'send',
  );
  await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
  await manager.getByRole('link', { name: 'Cards', exact: true }).click();
  await manager.getByTestId('card').first().click();
  await manager.getByLabel('City').fill('Typedtown');
  // The browser saves the fields of open tabs, to restore them after a restart.
  await manager.waitForTimeout(4000);
  await saveCard(manager, {});
  await setPolicy(manager, 'Home', 'Never ask', 'listed-site.example');
  await manager.waitForTimeout(4000);
  await session.context.close();
  // The note shows that this search does find what is stored in the clear.
  const texts = [
    'not-in-the-vault',
    'home-address',
    'Sampletown',
    'Typedtown',
    'AB1 2CD',
    'listed-site',
    PASSPHRASE,
  ];
  expect(await foundOnDisk(profile, texts)).toEqual(['not-in-the-vault']);
});

test('the manager asks for persistent storage', async ({ manager }) => {
  await manager.addInitScript('navigator.storage.persist = async () => (window.asked = true)');
  await manager.reload();
  await expect.poll(() => manager.evaluate('window.asked')).toBe(true);
});
