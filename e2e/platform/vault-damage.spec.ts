import { rm, stat, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { call } from '../support/call.ts';
import { fixture } from '../support/fixtures.ts';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { flipMiddleByte, pathsIn } from '../support/profile-files.ts';
import { expect, test } from '../support/test.ts';
import { createCard, importFile, openManager, openPopup } from '../../demo/browser/user.ts';

const PASSPHRASE = 'my long passphrase';
const STORES = {
  database: 'IndexedDB',
  spare: 'WebStorage',
  files: 'File System',
  cache: 'Service Worker/CacheStorage',
};

test('damage to any one store loses no card, and a loss is never shown as a new profile', async ({
  session,
  manager,
  profile,
}) => {
  test.slow();
  const folder = (store: keyof typeof STORES) => join(profile, 'Default', STORES[store]);
  async function damage(store: keyof typeof STORES, name: RegExp, how = flipMiddleByte) {
    const paths = (await pathsIn(folder(store))).filter((path) => name.test(path));
    expect(paths).not.toEqual([]);
    for (const path of paths) await how(path);
  }
  async function reopened(check: (page: Page, again: Session) => Promise<void>) {
    const again = await launch({ profile });
    await check(await openManager(again), again).finally(() => again.context.close());
  }
  async function hasCards(page: Page, count: number, notice: string) {
    await expect(page.getByText(notice)).toBeVisible();
    await expect(page.getByText('Your cards are locked')).toBeVisible();
    await call(page, 'vault.unlock', { passphrase: PASSPHRASE });
    await expect(page.getByTestId('card')).toHaveCount(count);
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await expect(page.getByText(notice)).toBeHidden();
  }

  await importFile(manager, fixture('three-cards.vcf'));
  await importFile(manager, { name: 'a.csv', content: 'a.example,Note' });
  await call(manager, 'vault.setPassphrase', { current: '', next: PASSPHRASE });
  await call(manager, 'vault.setIdleMinutes', { minutes: 60 });
  await session.context.close();

  let logBytes = 0;
  await test.step('the database’s manifest', async () => {
    await damage('database', /MANIFEST/);
    await reopened(async (page) => {
      await hasCards(page, 3, 'recovered from a second copy. Lists and apps were lost');
      expect(await call(page, 'vault.status')).toMatchObject({ idleMinutes: 60 });
      await damage('database', /\.log$/, async (path) => void (logBytes = (await stat(path)).size));
      await createCard(page, { 'Card name': 'Newest' });
    });
  });
  await test.step('the end of its log', async () => {
    await damage('database', /\.log$/, (path) => truncate(path, logBytes));
    await reopened(async (page) => {
      await hasCards(page, 4, 'recovered from a second copy');
      // Deleting a database makes the browser turn its log into a table.
      await page.evaluate(`new Promise((resolve) => {
        indexedDB.open('other').onsuccess = ({ target }) => {
          target.result.close();
          indexedDB.deleteDatabase('other').onsuccess = () => resolve();
        };
      })`);
    });
  });
  await test.step('a table', async () => {
    await damage('database', /\.ldb$/);
    await reopened((page) => hasCards(page, 4, 'recovered from a second copy'));
  });
  await test.step('the second copy and the header beside it', async () => {
    await damage('files', /\/\d{8}$/);
    await reopened((page) => hasCards(page, 4, 'Your cards were not affected'));
  });
  await test.step('a database that the browser cannot open at all', async () => {
    await damage('database', /CURRENT/);
    await reopened((page) => hasCards(page, 4, 'recovered from a second copy'));
  });
  await test.step('every store', async () => {
    for (const store of ['database', 'spare', 'files', 'cache'] as const)
      await rm(folder(store), { recursive: true });
    await reopened(async (page, again) => {
      for (const view of [page, await openPopup(again)]) {
        await expect(view.getByRole('alert')).toContainText('cards were lost');
        await expect(view.getByText('No cards yet')).toBeHidden();
      }
      const choosing = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Restore a backup' }).click();
      await choosing;
    });
  });
});
