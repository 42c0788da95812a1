import type { Page } from 'playwright';
import { violationsOn } from '../support/axe.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { expect, test } from '../support/test.ts';
import {
  createCard,
  importFile,
  openManager,
  openPopup,
  passphraseTask,
  setPolicy,
} from '../../demo/browser/user.ts';

const PASSPHRASE = 'seven herons wade past midnight';
const LIST = { name: 'Cafes.csv', content: 'site,note\ncafe.example,Good cake\n' };
const APP = {
  name: 'greeter.app.json',
  content: JSON.stringify({
    appId: 'greeter',
    name: 'Greeter',
    sites: ['https://a.example/*'],
    appJS: 'console.log(1)',
  }),
};

async function setClock({ context }: Session, days: number): Promise<void> {
  await context.serviceWorkers()[0]?.evaluate((ahead) => {
    Date.now = () => new Date().getTime() + ahead;
  }, days * 86_400_000);
}

/** The keys of all that is stored about cards, lists and apps. */
function storedKeys(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('cardcase'));
    const keys: string[] = [];
    for (const name of ['sealed', 'apps', 'listPages', 'scripts', 'scriptParts']) {
      const found = await done(database.transaction(name).objectStore(name).getAllKeys());
      keys.push(...found.map((key) => `${name} ${JSON.stringify(key)}`));
    }
    database.close();
    return keys;
  });
}

test('Recently deleted keeps cards, lists and apps whole for 30 days', async ({
  session,
  manager,
}) => {
  const go = (name: string): Promise<void> =>
    manager.getByRole('link', { name, exact: true }).click();
  const press = (name: string): Promise<void> =>
    manager.getByRole('button', { name, exact: true }).click();
  const items = manager.getByRole('listitem').filter({ hasText: 'deleted on' });
  const before = await storedKeys(manager);
  await createCard(manager, { 'Card name': 'Shopping', 'Email address': 'ann@example.org' });
  await setPolicy(manager, 'Shopping', 'Ask me the first time', '!ads.example');
  await importFile(manager, LIST);
  await importFile(manager, APP);

  await test.step('the popup leads to a deleted card after it has been closed', async () => {
    const popup = await openPopup(session);
    await popup.getByTestId('card').click();
    await popup.getByRole('button', { name: 'Delete' }).click();
    await popup.getByRole('button', { name: 'Undo' }).waitFor();
    await popup.reload();
    const opened = session.context.waitForEvent('page');
    await popup.getByRole('link', { name: 'Recently deleted' }).click();
    await expect((await opened).getByText('30 days left')).toBeVisible();
    await manager.bringToFront();
  });

  await test.step('after 29 days, a card and a list come back whole', async () => {
    await go('Lists and apps');
    await press('Delete Cafes');
    await press('Delete Greeter');
    await expect(manager.getByText('No lists yet')).toBeVisible();
    await setClock(session, 29);
    await go('Recently deleted');
    await expect(items).toHaveText([/Greeter.*1 day left/, /Cafes.*1 day left/, /Shopping/]);
    expect(await violationsOn(manager)).toEqual([]);
    await press('Restore Shopping');
    await press('Restore Cafes');
    await go('Lists and apps');
    await go('Rows of Cafes');
    await expect(manager.getByText('Good cake')).toBeVisible();
    await go('Cards');
    await manager.getByTestId('card').click();
    await expect(manager.getByLabel('Access list')).toHaveValue('!ads.example');
  });

  await test.step('an app that is installed again is not restored beside itself', async () => {
    await importFile(manager, APP);
    await go('Recently deleted');
    await press('Restore Greeter');
    await expect(manager.getByText('installed again since')).toBeVisible();
    await press('Delete for good: Greeter');
    await press('Cancel');
    await press('Delete for good: Greeter');
    await press('Delete for good');
    await expect(manager.getByText('Nothing is here.')).toBeVisible();
  });

  await test.step('a clock that is years ahead erases nothing', async () => {
    await setClock(session, 0);
    await go('Cards');
    await manager.getByTestId('card').click();
    await manager.getByLabel('Card name').fill('A draft, which goes with its card');
    await press('Delete');
    await go('Lists and apps');
    await press('Delete Cafes');
    await press('Delete Greeter');
    await expect(manager.getByText('No lists yet')).toBeVisible();
    for (const days of [4000, 0]) {
      await setClock(session, days);
      await go('Sites');
      await go('Recently deleted');
      await expect(items).toHaveText([/30 days left/, /30 days left/, /30 days left/]);
    }
  });

  await test.step('while the cards are locked, lists and apps still show', async () => {
    await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
    const popup = await openPopup(session);
    await popup.getByRole('button', { name: 'Lock' }).click();
    await manager.bringToFront();
    await go('Recently deleted');
    await expect(items).toHaveCount(2);
    await expect(manager.getByText('Shopping', { exact: true })).toHaveCount(0);
  });

  await test.step('after 30 days nothing of them is stored', async () => {
    await setClock(session, 30);
    const later = await openManager(session, 'deleted');
    await later.getByLabel('Passphrase').fill(PASSPHRASE);
    await later.getByRole('button', { name: 'Unlock' }).click();
    await expect(later.getByText('Nothing is here.')).toBeVisible();
    expect(await storedKeys(later)).toEqual(before);
  });
});
