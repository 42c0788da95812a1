import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { launch } from '../../demo/browser/launch.ts';
import * as user from '../../demo/browser/user.ts';
import { violationsOn } from '../support/axe.ts';
import { call } from '../support/call.ts';
import { LOGIN, startSabre } from '../support/dav-servers.ts';
import { fixture } from '../support/fixtures.ts';
import { copyBuild } from '../support/copy-build.ts';
import { expect, test } from '../support/test.ts';

const [VAULT, BACKUPS] = ['for the vault', 'for the backups'];

async function turnOn(manager: Page) {
  await manager.getByRole('button', { name: 'Set a schedule' }).click();
  await user.typeNewPassphrase(manager, BACKUPS);
  await manager.getByRole('button', { name: 'Turn on' }).click();
  await expect(manager.getByText('Last saved and checked')).toBeVisible();
}

test('backups run by themselves on a server with Digest, say when they cannot, and restore', async ({
  session,
  manager,
  profile,
}) => {
  const sabre = await startSabre();
  try {
    const folder = join(sabre.folder, 'files/Apps/Cardcase');
    const connect = async (page: Page) => {
      await page.getByRole('link', { name: 'Settings' }).click();
      await page.getByRole('button', { name: 'Choose a WebDAV folder' }).click();
      await user.giveServer(page, `${sabre.origin}/files/Apps/Cardcase`, LOGIN);
      await expect(page.getByRole('dialog')).toBeHidden();
    };
    const [worker] = session.context.serviceWorkers();
    async function aDayPasses() {
      await worker?.evaluate('{ const { now } = Date; Date.now = () => now() + 86_400_000; }');
      await worker?.evaluate(`chrome.alarms.create('backup', { when: 1, periodInMinutes: 60 })`);
    }
    await user.importFile(manager, fixture('three-cards.vcf'));
    await connect(manager);
    await turnOn(manager);
    expect(await violationsOn(manager)).toEqual([]);
    await aDayPasses();
    await expect(manager.getByRole('button', { name: /^Restore Backup/ })).toHaveCount(2);

    await call(manager, 'vault.setPassphrase', { current: '', next: VAULT });
    await aDayPasses();
    const popup = await user.openPopup(session, manager);
    await expect(popup.getByText('waiting for you to unlock')).toBeVisible();
    await call(manager, 'vault.unlock', { passphrase: VAULT });
    await expect(manager.getByRole('button', { name: /^Restore Backup/ })).toHaveCount(3);
    await expect(popup.getByText('backup was not made')).toBeHidden();

    const other = await launch({ profile: join(profile, 'other') });
    const there = await user.welcomeTab(other);
    await connect(there);
    await there
      .getByRole('button', { name: `Restore ${(await readdir(folder)).sort().at(-1) ?? ''}` })
      .click();
    await there.getByTestId('import-password').fill(BACKUPS);
    await user.confirmImport(there);
    await expect(there.getByTestId('card')).toHaveCount(3);
    await there.getByRole('button', { name: 'Set a passphrase' }).click();
    await user.typeNewPassphrase(there, VAULT);
    await there.getByRole('button', { name: 'Set passphrase' }).click();
    await expect(there.getByText('they have none')).toBeHidden();
    expect(await call(there, 'vault.status')).toMatchObject({ hasPassphrase: true });
    await other.context.close();

    await sabre.stop();
    await manager.getByRole('button', { name: 'Back up now' }).click();
    await expect(popup.getByText(/backup was not made.*could not be reached/)).toBeVisible();
  } finally {
    await sabre.remove();
  }
});

test('the downloads folder keeps the last ten, also once the browser’s list is cleared', async ({
  profile,
}) => {
  // A test cannot answer the browser's own question, so this copy has the permission from the start.
  const options = { profile: join(profile, 'other'), build: join(profile, 'build') };
  await copyBuild(options.build, (manifest) =>
    manifest.replace('"alarms",', '"alarms","downloads",'),
  );
  const downloads = join(profile, 'downloads');
  await mkdir(join(options.profile, 'Default'), { recursive: true });
  await writeFile(
    join(options.profile, 'Default/Preferences'),
    JSON.stringify({ download: { default_directory: downloads } }),
  );
  const session = await launch(options);
  const manager = await user.welcomeTab(session);
  // Playwright would otherwise take each download away under a name of its own.
  const devtools = await session.context.newCDPSession(manager);
  await devtools.send('Browser.setDownloadBehavior', { behavior: 'default' });
  const folder = join(downloads, 'Cardcase backups');
  const names = async () => (await readdir(folder)).sort();

  await manager.getByRole('link', { name: 'Settings' }).click();
  await turnOn(manager);
  for (let more = 0; more < 9; more++) await call(manager, 'schedule.run');
  const first = await names();
  await call(manager, 'schedule.run');
  await manager.evaluate('chrome.downloads.erase({})');
  await call(manager, 'schedule.run');
  const last = await names();
  expect([last.length, last.slice(0, 8)]).toEqual([10, first.slice(2)]);

  const name = last.at(-1) ?? '';
  await user.pickFile(manager, { name, content: await readFile(join(folder, name)) });
  await manager.getByTestId('import-password').fill(BACKUPS);
  await user.confirmImport(manager);
  await session.context.close();
});
