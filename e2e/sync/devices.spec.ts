/** Sync between real browsers, through real servers. */
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { importFile, openPopup, welcomeTab } from '../../demo/browser/user.ts';
import type { CardView } from '../../src/cards/card.ts';
import { startApache } from '../support/apache.ts';
import { installApp } from '../support/apps.ts';
import { call } from '../support/call.ts';
import { LOGIN, startWebdav, type DavServer } from '../support/dav-servers.ts';
import { extensionPage, launchFirefox } from '../support/firefox.ts';
import { connectSync, openSync, PASSPHRASE, syncEach, syncNow } from '../support/sync.ts';
import { expect, test as base } from '../support/test.ts';

interface Fixtures {
  /** A second browser, and its manager. */
  other: { session: Session; manager: Page };
  /** Stops the server with the test. */
  serving: (start: () => Promise<DavServer>) => Promise<DavServer>;
}

const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  other: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'cardcase-test-'));
    const session = await launch({ profile: folder });
    await use({ session, manager: await welcomeTab(session) });
    await session.context.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  serving: async ({}, use) => {
    const servers: DavServer[] = [];
    await use((start) => start().then((server) => (servers.push(server), server)));
    for (const server of servers) await server.remove();
  },
});

test.describe.configure({ timeout: 180_000 });

const draft = (name: string) => ({
  name,
  color: '#123456',
  claims: { 'urn:x:town': 'Hammerfest' },
});
const add = (page: Page, name: string) =>
  call<string>(page, 'cards.create', { draft: draft(name) });

async function names(page: Page): Promise<string[]> {
  const { cards } = await call<{ cards: CardView[] }>(page, 'cards.list', { query: '', most: 99 });
  return cards.map(({ name }) => name).sort();
}

async function rename(page: Page, id: string, name: string): Promise<void> {
  const { revision } = await call<CardView>(page, 'cards.get', { id });
  await call(page, 'cards.edit', { id, revision, draft: draft(name) });
}

async function filesIn(folder: string): Promise<Map<string, Buffer>> {
  const found = await readdir(folder, { withFileTypes: true });
  const files = found.filter((one) => one.isFile()).map(({ name }) => join(folder, name));
  return new Map(await Promise.all(files.map(async (one) => [one, await readFile(one)] as const)));
}

test('two browsers share cards, lists and apps through rclone, with consent on each', async ({
  manager: a,
  other: { manager: b },
  serving,
}) => {
  const { origin, folder } = await serving(startWebdav);
  const url = `${origin}/a folder/for sync`;
  const [home, gone, kept] = [await add(a, 'Home'), await add(a, 'Gone'), await add(a, 'Private')];
  await a.getByTestId('card').filter({ hasText: 'Private' }).click();
  await a.getByRole('switch', { name: 'Keep on this device only' }).check();
  await expect.poll(() => call(a, 'sync.card', { id: kept })).toEqual({ deviceOnly: true });
  await call(a, 'sharing.set', { id: home, policy: 'Never', accessList: ['shop.example'] });
  const rows = Array.from({ length: 1200 }, (_, n) => `s${n}.example,Row ${n}`);
  await importFile(a, { name: 'big.csv', content: ['site,note', ...rows].join('\n') });
  await installApp(a);
  expect(await connectSync(a, url, { password: 'wrong' })).toContain('did not accept');
  expect(await connectSync(a, url, { name: 'Desk' })).toBeUndefined();
  await expect(a.getByText('You keep it on this device only.')).toBeVisible();

  await b.getByRole('link', { name: 'Join a sync' }).click();
  expect(await connectSync(b, url, { passphrase: 'not the same' })).toContain('not the right');
  expect(await connectSync(b, url, { name: 'Laptop' })).toBeUndefined();
  expect(await names(b)).toEqual(['Gone', 'Home']);
  expect(await call(b, 'lists.notesAt', { url: 'https://s7.example/' })).toMatchObject([
    { text: 'Row 7' },
  ]);
  expect(await call(b, 'apps.list')).toHaveLength(1);
  expect(await call(b, 'sharing.get', { id: home })).toMatchObject({ policy: 'EveryTime' });
  await expect(b.getByRole('group', { name: 'Probe' })).toContainText('KOBJ_config');
  for (const name of ['Home', 'Probe']) {
    await b.getByRole('group', { name }).getByRole('button', { name: 'Allow here' }).click();
    await expect(b.getByRole('group', { name })).toBeHidden();
  }
  expect(await call(b, 'apps.list')).toHaveLength(2);
  expect(await call(b, 'sharing.get', { id: home })).toMatchObject({ policy: 'Never' });

  // Nobody presses anything on the first device.
  await call(a, 'cards.setRemoved', { id: gone, removed: true });
  await expect.poll(() => syncNow(b).then(() => names(b)), { timeout: 60_000 }).toEqual(['Home']);
  expect(await call(b, 'deleted.list')).toMatchObject({ items: [{ name: 'Gone' }] });
  await call(a, 'deleted.erase', { ids: [gone] });
  await syncEach(a, b, a);
  expect(await call(a, 'deleted.list')).toMatchObject({ items: [] });

  // As rclone leaves an upload that was cut off.
  const files = join(folder, 'a folder/for sync');
  const before = await filesIn(files);
  await add(a, 'Late');
  await syncEach(a);
  for (const [path, bytes] of await filesIn(files))
    if (!before.has(path)) await writeFile(path, bytes.subarray(0, 40));
  expect(await syncNow(b)).toContain('from “Desk” are damaged or unfinished');
  expect(await syncNow(a)).toContain('damaged');
  await syncEach(a, b);

  const stored = [...(await filesIn(files))].flat().join();
  expect(stored).not.toMatch(/Hammerfest|Home|Desk|shop\.example/);
  await a.getByRole('button', { name: 'Retire' }).click();
  await a.getByRole('dialog', { name: 'Laptop' }).getByRole('button', { name: 'Retire' }).click();
  await syncEach(a);
  expect(await syncNow(b)).toContain('was retired');
  expect(await names(b)).toEqual(['Home', 'Late']);
});

test('on Apache, harm to the folder is reported and deletes nothing, and a conflict keeps both values', async ({
  session,
  manager: a,
  other: { manager: b },
  serving,
}) => {
  const { origin, folder } = await serving(startApache);
  const id = await add(a, 'Home');
  for (const page of [a, b]) expect(await connectSync(page, origin)).toBeUndefined();
  const early = await filesIn(folder);
  async function become(files: Map<string, Buffer>): Promise<void> {
    for (const path of (await filesIn(folder)).keys()) await rm(path);
    for (const [path, bytes] of files) await writeFile(path, bytes, { mode: 0o666 });
  }

  // While the folder is empty, neither can see the other's edit.
  await become(new Map());
  await rename(a, id, 'By A');
  await rename(b, id, 'By B');
  for (const page of [a, b]) expect(await syncNow(page)).toContain('are gone');
  const popup = await openPopup(session);
  await expect(popup.getByText('Sync has stalled.')).toBeVisible();
  await popup.close();
  await become(early);
  await syncEach(a, b, a);
  const conflict = a.getByRole('group', { name: ': Name' });
  await expect(conflict).toContainText(/By A.*By B|By B.*By A/);
  const [winner] = await names(a);
  await conflict.getByRole('button', { name: 'Use this instead' }).click();
  await syncEach(a, b);
  const chosen = [winner === 'By A' ? 'By B' : 'By A'];
  expect(await names(b)).toEqual(chosen);

  await become(early);
  for (const page of [a, b]) expect(await syncNow(page)).toContain('earlier state');
  await syncEach(a, b, a);
  for (const [path, bytes] of await filesIn(folder))
    if (path.endsWith('.head')) await writeFile(path, bytes.reverse());
  for (const page of [a, b]) expect(await syncNow(page)).toContain('damaged');
  await syncEach(a, b);
  expect([await names(a), await names(b)]).toEqual([chosen, chosen]);
});

test('the browser’s own storage gives a new profile its cards and notes', async ({
  manager: a,
  other: { manager: b },
}) => {
  await add(a, 'Home');
  await call(a, 'lists.setSiteNote', { host: 'shop.example', note: 'Slow to deliver' });
  await importFile(a, { name: 'Shops.csv', content: 'site,note\na.example,x' });
  expect(await connectSync(a)).toBeUndefined();
  await expect(a.getByText('It needs a WebDAV folder.')).toBeVisible();
  // The browser's account would carry these over.
  const stored = JSON.stringify(await a.evaluate('chrome.storage.sync.get()'));
  expect(stored).not.toMatch(/Hammerfest|Slow to/);
  await b.evaluate(`chrome.storage.sync.set(${stored})`);
  expect(await connectSync(b)).toBeUndefined();
  expect(await names(b)).toEqual(['Home']);
  expect(await call(b, 'lists.siteNote', { host: 'shop.example' })).toMatchObject({
    row: { note: 'Slow to deliver' },
  });

  await openSync(b);
  await b.getByRole('button', { name: 'Turn off' }).click();
  await b.getByRole('dialog').getByRole('button', { name: 'Turn off' }).click();
  await b.getByTestId('sync-connect').waitFor();
  expect(await b.evaluate('chrome.alarms.get("sync")')).toBeUndefined();
  expect(await names(b)).toEqual(['Home']);
});

test('Chromium and Firefox sync with each other', async ({ manager: a, serving }) => {
  const { origin } = await serving(startWebdav);
  const id = await add(a, 'Home');
  const rows = Array.from({ length: 1200 }, (_, n) => `s${n}.example,Row ${n}`);
  await importFile(a, { name: 'big.csv', content: ['site,note', ...rows].join('\n') });
  expect(await connectSync(a, origin)).toBeUndefined();
  const firefox = await launchFirefox();
  try {
    const page = await extensionPage(firefox, 'manager');
    const send = (name: string, payload: object) =>
      page.evaluate(`chrome.runtime.sendMessage(${JSON.stringify({ name, payload })})`);
    async function press(handle: string): Promise<void> {
      await page.locator(`[data-testid=${handle}]`).click();
      await page.waitForSelector('[data-testid=sync-done]', { timeout: 90_000 });
    }
    await page.bringToFront();
    await page.evaluate('location.hash = "sync"');
    const typed = {
      url: origin,
      user: LOGIN.username,
      password: LOGIN.password,
      passphrase: PASSPHRASE,
    };
    for (const [handle, text] of Object.entries(typed))
      await page.locator(`[data-testid=sync-${handle}]`).fill(text);
    await press('sync-connect');
    expect(await send('lists.notesAt', { url: 'https://s7.example/' })).toMatchObject({
      value: [{ text: 'Row 7' }],
    });
    await send('cards.edit', { id, revision: 1, draft: draft('From Firefox') });
    await press('sync-now');
  } finally {
    await firefox.close();
  }
  await syncEach(a);
  expect(await names(a)).toEqual(['From Firefox']);
});
