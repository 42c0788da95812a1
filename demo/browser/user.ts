/** What a user does with Cardcase, shared by the tests, the demo and the benchmark. */
import type { Locator, Page } from 'playwright';
import type { Session } from './launch.ts';
import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';

export type FileToImport = string | { name: string; content: string | Buffer };

async function openPage({ context }: Session, url: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

export function openManager(session: Session, view = ''): Promise<Page> {
  return openPage(session, `${session.extension}/src/entry/manager/manager.html#${view}`);
}

/** The manager tab that a new profile opens by itself. */
export async function welcomeTab({ context }: Session): Promise<Page> {
  for (let tries = 0; tries < 600; tries++) {
    const page = context.pages().find((one) => one.url().includes('manager.html'));
    if (page) return page;
    await setTimeout(25);
  }
  throw new Error('The welcome view did not open.');
}

/** Playwright cannot reach the toolbar's popup, so its page is opened in a tab next to `over`. */
export async function openPopup(session: Session, over?: Page): Promise<Page> {
  await over?.bringToFront();
  const popup = await openPage(session, `${session.extension}/src/entry/popup/popup.html`);
  await popup.setViewportSize({ width: 380, height: 600 });
  return popup;
}

export async function pickFile(manager: Page, file: FileToImport): Promise<void> {
  await manager
    .getByTestId('import-file')
    .setInputFiles(
      typeof file === 'string'
        ? file
        : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.content) },
    );
}

export async function confirmImport(manager: Page): Promise<void> {
  await manager.getByTestId('import-confirm').click();
  await manager.getByTestId('import-done').waitFor();
}

export async function importFile(manager: Page, file: FileToImport): Promise<void> {
  await pickFile(manager, file);
  await confirmImport(manager);
}

/** Fills in the open card form, by the labels of its fields, and saves it. */
export async function saveCard(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(fields)) {
    const field = page.getByLabel(label, { exact: true });
    await field.waitFor({ state: 'attached' });
    if (!(await field.isVisible())) await page.getByText('More details').click();
    await field.fill(value);
  }
  const save = page.getByRole('button', { name: 'Save card' });
  await save.click();
  await save.waitFor({ state: 'detached' });
}

export async function createCard(page: Page, fields: Record<string, string>): Promise<void> {
  await page.getByRole('button', { name: 'New card' }).click();
  await saveCard(page, fields);
}

/** Leaves the manager on the card's page. */
export async function setPolicy(
  manager: Page,
  card: string,
  policy: string,
  accessList?: string,
): Promise<void> {
  await manager.getByRole('link', { name: 'Cards', exact: true }).click();
  await manager.getByTestId('card').filter({ hasText: card }).click();
  await manager.getByRole('radio', { name: policy }).check();
  if (accessList) await manager.getByLabel('Access list').fill(accessList);
  await manager.getByRole('button', { name: 'Save policy' }).click();
  await manager.getByText('Saved.').waitFor();
}

export async function typeNewPassphrase(page: Page, passphrase: string): Promise<void> {
  await page.getByLabel('New passphrase').fill(passphrase);
  await page.getByLabel('The same again').fill(passphrase);
}

/** Does something that asks for a card, and gives the selector that opens. */
export async function selectorAfter(
  { context }: Session,
  act: () => Promise<unknown>,
): Promise<Page> {
  const [selector] = await Promise.all([context.waitForEvent('page'), act()]);
  await selector.setViewportSize({ width: 440, height: 660 });
  await selector.getByTestId('selector-cancel').waitFor();
  return selector;
}

const PRESS_AGAIN_MILLISECONDS = 1000;

/** Presses a button and waits for its window to close. */
export async function closeBy(button: Locator): Promise<void> {
  const closed = button.page().waitForEvent('close');
  await button.click().catch((error: unknown) => {
    // The window can close before the click is acknowledged.
    if (!button.page().isClosed()) throw error;
  });
  await closed;
}

/**
 * Presses until the selector closes, as a user would. Send may first have values to bring into view,
 * and it ignores a click that comes just as its window gets the focus.
 */
export async function answer(selector: Page, button: 'send' | 'cancel'): Promise<void> {
  const control = selector.getByTestId(`selector-${button}`);
  const closed = selector.waitForEvent('close');
  while (!selector.isClosed()) {
    await control.click().catch((error: unknown) => {
      if (!selector.isClosed()) throw error;
    });
    await Promise.race([closed, setTimeout(PRESS_AGAIN_MILLISECONDS)]);
    const [failure] = await selector
      .locator('footer [role=alert]')
      .allInnerTexts()
      .catch(() => []);
    // "This request has ended" follows a second press that was not needed.
    if (failure && !failure.includes('has ended')) throw new Error(`The selector says: ${failure}`);
  }
}

/** Does something that saves a file, and gives the file. */
export async function savedFile(
  page: Page,
  act: () => Promise<unknown>,
): Promise<{ name: string; content: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

export async function passphraseTask(
  manager: Page,
  task: string,
  { current, next }: { current?: string; next?: string },
): Promise<void> {
  await manager.getByRole('link', { name: 'Settings' }).click();
  await manager.getByRole('button', { name: task }).click();
  if (current) await manager.getByLabel('Current passphrase').fill(current);
  if (next) await typeNewPassphrase(manager, next);
  await manager.getByRole('dialog').getByRole('button', { name: task }).click();
  await manager.getByRole('dialog').waitFor({ state: 'hidden' });
}

/** Fills in the open form for a server's address and sign-in, and submits it. */
export async function giveServer(
  manager: Page,
  address: string,
  { username = '', password = '' } = {},
): Promise<void> {
  const dialog = manager.getByRole('dialog');
  await dialog.getByLabel('Address').fill(address);
  await dialog.getByLabel('User name').fill(username);
  await dialog.getByLabel('Password').fill(password);
  await manager.keyboard.press('Enter');
}

export async function addFromServer(
  manager: Page,
  address: string,
  login?: { username: string; password: string },
): Promise<void> {
  await manager.getByRole('link', { name: 'Cards', exact: true }).click();
  await manager.getByRole('button', { name: 'Add from a server' }).click();
  await giveServer(manager, address, login);
}

/** Presses Reload on the browser's page for extensions. */
export async function reloadExtension({ context, extension }: Session): Promise<void> {
  const settings = await context.newPage();
  await settings.goto('chrome://extensions');
  await settings.evaluate(
    'chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })',
  );
  await settings.evaluate(`chrome.developerPrivate.reload('${new URL(extension).host}')`);
}
