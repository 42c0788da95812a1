import type { Page } from 'playwright';
import { showPage } from '../support/pages.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { expect, test } from '../support/test.ts';
import {
  confirmImport,
  createCard,
  importFile,
  openManager,
  openPopup,
  passphraseTask,
  saveCard,
} from '../../demo/browser/user.ts';

const PASSPHRASE = 'seven herons wade past midnight';

function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

test('the popup opens on what was typed before it closed', async ({
  session,
  manager,
  profile,
}) => {
  const site = await showPage(session, 'https://cafe.example', '<p>Cake</p>');
  let popup = await openPopup(session, site);
  async function reopen(): Promise<void> {
    await popup.close();
    popup = await openPopup(session, site);
  }

  await test.step('a new card, to the last key, which is sealed and outlasts a lock', async () => {
    await press(popup, 'New card');
    await popup.getByText('More details').click();
    await popup.getByLabel('City').fill('Quedlinburg');
    await popup.getByLabel('Card name').pressSequentially('Half-written');
    await reopen();
    await expect(popup.getByLabel('Card name')).toHaveValue('Half-written');
    await expect(popup.getByLabel('City')).toBeVisible();
    expect(await foundOnDisk(profile, ['Quedlinburg', 'Half-written'])).toEqual([]);

    await passphraseTask(manager, 'Set passphrase', { next: PASSPHRASE });
    await press(popup, 'Lock');
    await popup.getByLabel('Passphrase').waitFor();
    await reopen();
    const whileLocked = await popup.evaluate(() =>
      chrome.runtime.sendMessage<unknown, unknown>({
        name: 'drafts.list',
        payload: { page: 'popup' },
      }),
    );
    expect(whileLocked).toEqual({ ok: true, value: { drafts: [], locked: true } });
  });

  await test.step('a note, even while the cards are locked, until Cancel', async () => {
    await press(popup, 'Note this site');
    await popup.getByLabel('Note to show').pressSequentially('Good cake');
    await reopen();
    await expect(popup.getByLabel('Note to show')).toHaveValue('Good cake');
    await press(popup, 'Cancel');
    await reopen();
    await expect(popup.getByRole('button', { name: 'Note this site' })).toBeVisible();
  });

  await test.step('saving ends the draft', async () => {
    await popup.getByLabel('Passphrase').fill(PASSPHRASE);
    await press(popup, 'Unlock');
    await expect(popup.getByLabel('City')).toHaveValue('Quedlinburg');
    await saveCard(popup, {});
    await reopen();
    await press(popup, 'New card');
    await expect(popup.getByLabel('Card name')).toHaveValue('');
    await press(popup, 'Cancel');
  });

  await test.step('an edit does not silently replace a later one', async () => {
    await popup.getByTestId('card').click();
    await popup.getByLabel('City').fill('Goslar');
    await popup.close();
    await manager.getByRole('link', { name: 'Cards', exact: true }).click();
    await manager.getByTestId('card').click();
    await saveCard(manager, { City: 'Celle', 'Card name': 'Renamed' });
    await reopen();
    await press(popup, 'Save card');
    await expect(popup.getByText(/Another window has changed.*Celle/)).toBeVisible();
    await press(popup, 'Save card');
    await expect(popup.getByTestId('card')).toContainText('Renamed');
    await popup.getByTestId('card').click();
    await expect(popup.getByLabel('City')).toHaveValue('Goslar');
  });
});

test('the manager’s forms keep what was typed', async ({ session, manager }) => {
  const go = (name: string): Promise<void> =>
    manager.getByRole('link', { name, exact: true }).click();

  await test.step('a policy, when the card beside it is saved, and the other way round', async () => {
    await createCard(manager, { 'Card name': 'Shopping' });
    await manager.getByTestId('card').click();
    await manager.getByLabel('Ask me the first time').check();
    await manager.getByLabel('Access list').fill('!a.example\n!b.example');
    await manager.getByLabel('Card name').fill('Errands');
    await press(manager, 'Save card');
    await expect(manager.getByRole('heading', { name: 'Errands' })).toBeVisible();
    await manager.getByLabel('Email address').fill('ann@example.org');
    await press(manager, 'Save policy');
    await manager.getByText('Saved.').waitFor();
    await manager.reload();
    await expect(manager.getByLabel('Email address')).toHaveValue('ann@example.org');
    await expect(manager.getByLabel('Access list')).toHaveValue('!a.example\n!b.example');
  });

  await test.step('an access list, without a line that was removed elsewhere', async () => {
    const other = await openManager(session, new URL(manager.url()).hash.slice(1));
    await other.getByLabel('Access list').fill('!b.example');
    await manager.getByLabel('Access list').fill('!a.example\n!b.example\n!c.example');
    await press(other, 'Save policy');
    await expect(manager.getByLabel('Access list')).toHaveValue('!b.example\n!c.example');
    await other.close();
  });

  await test.step('dialogs, until Cancel, and never a password', async () => {
    await importFile(manager, { name: 'Cafes.csv', content: 'site,note\ncafe.example,Cake\n' });
    const dialogs = [
      { links: ['Cards'], button: 'New card', field: 'Card name' },
      { links: ['Cards'], button: 'Add from a server', field: 'Address' },
      { links: ['Cards'], button: 'Paste an offer', field: 'Offer' },
      { links: ['Lists and apps'], button: 'Add from the web', field: 'Address' },
      { links: ['Settings'], button: 'Choose a WebDAV folder', field: 'Address' },
      { links: ['Settings'], button: 'Pin a certificate', field: 'Site' },
      { links: ['Lists and apps', 'Rows of Cafes'], button: 'Add row', field: 'Note' },
    ];
    for (const { links, button, field } of dialogs) {
      const dialog = manager.getByRole('dialog');
      const input = dialog.getByRole('textbox', { name: field, exact: true });
      const password = dialog.getByLabel('Password');
      for (const link of links) await go(link);
      await press(manager, button);
      await input.fill('typed.example');
      for (const one of await password.all()) await one.fill('hunter2');
      await manager.reload();
      await press(manager, button);
      await expect(input).toHaveValue('typed.example');
      for (const one of await password.all()) await expect(one).toHaveValue('');
      await press(manager, 'Cancel');
      await press(manager, button);
      await expect(input).toHaveValue('');
      await press(manager, 'Cancel');
    }
  });

  await test.step('an app, until it is installed', async () => {
    const name = manager.getByLabel('Name', { exact: true });
    await go('Lists and apps');
    await go('Write an app');
    await name.fill('Greeter');
    await go('Lists and apps');
    await go('Write an app');
    await expect(name).toHaveValue('Greeter');
    await press(manager, 'Save app');
    await confirmImport(manager);
    await go('Lists and apps');
    await go('Write an app');
    await expect(name).toHaveValue('');
  });
});
