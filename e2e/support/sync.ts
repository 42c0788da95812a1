/** The sync view, by its test handles. */
import type { Page } from 'playwright';
import { LOGIN } from './dav-servers.ts';

export const PASSPHRASE = 'three wise lighthouses';

async function press(manager: Page, handle: string): Promise<string | undefined> {
  await manager.getByTestId(handle).click();
  const error = manager.getByTestId('sync-error');
  await manager.getByTestId('sync-done').or(error).waitFor({ timeout: 300_000 });
  return (await error.isVisible()) ? error.innerText() : undefined;
}

export async function openSync(manager: Page): Promise<void> {
  await manager.getByRole('link', { name: 'Sync', exact: true }).click();
}

/** With no `url`, to the browser's sync storage. Like `syncNow`, it gives the error if there is one. */
export async function connectSync(
  manager: Page,
  url?: string,
  { password = LOGIN.password, passphrase = PASSPHRASE, name = 'A device' } = {},
): Promise<string | undefined> {
  await openSync(manager);
  if (url === undefined) {
    await manager.getByRole('radio', { name: 'own sync' }).check();
  } else {
    await manager.getByTestId('sync-url').fill(url);
    await manager.getByTestId('sync-user').fill(LOGIN.username);
    await manager.getByTestId('sync-password').fill(password);
  }
  await manager.getByTestId('sync-passphrase').fill(passphrase);
  await manager.getByLabel('Name of this device').fill(name);
  return press(manager, 'sync-connect');
}

export async function syncNow(manager: Page): Promise<string | undefined> {
  await openSync(manager);
  return press(manager, 'sync-now');
}

/** Each in turn. Throws if a run fails. */
export async function syncEach(...managers: Page[]): Promise<void> {
  for (const manager of managers) {
    const error = await syncNow(manager);
    if (error) throw new Error(error);
  }
}
