/** Whatever interrupts a change, afterwards there is the old state or the new. */
import { join } from 'node:path';
import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, clickAsk, html, outcomeOn } from '../support/asking.ts';
import { copyBuild } from '../support/copy-build.ts';
import { inStore } from '../support/database.ts';
import { fixture } from '../support/fixtures.ts';
import { launch, type Session } from '../../demo/browser/launch.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { expect, test as base } from '../support/test.ts';
import { call } from '../support/call.ts';
import { freezes } from '../support/trap.ts';
import * as user from '../../demo/browser/user.ts';

const PASSPHRASE = 'a long passphrase';
const REQUEST = { requiredClaims: ['givenname'] };
const rows = (count: number, note: string) =>
  Array.from({ length: count }, (_, index) => `s${index}.example,${note} ${index}`).join('\n');

/** The cards, and each list with its row count and first note. */
async function stateOf(page: Page) {
  const { cards, damaged } = await call<{ cards: { name: string }[]; damaged: number }>(
    page,
    'cards.list',
    { query: '', most: 99 },
  );
  const lists = [];
  for (const { id, name, rowCount } of await call<{ id: string; name: string; rowCount: number }[]>(
    page,
    'apps.list',
  )) {
    const { csv = '' } = rowCount
      ? await call<{ csv: string }>(page, 'lists.export', { id, from: '' })
      : {};
    lists.push({ name, rowCount, csv });
  }
  return { cards: cards.map(({ name }) => name).sort(), damaged, lists };
}

async function blobIn(page: Page, name: string, content: string | Buffer) {
  const bytes = [...Buffer.from(content)];
  return {
    name,
    url: await page.evaluate((all) => URL.createObjectURL(new Blob([Uint8Array.from(all)])), bytes),
  };
}

/** Stops the worker at the first step of the work, then at the second, until the work gets through. */
async function atEachStep(
  session: Session,
  page: Page,
  name: string,
  payload: () => Promise<object>,
  isDone: () => Promise<boolean>,
) {
  let step = 1;
  for (; await freezes(session, page, step, name, await payload()); step++) {
    await stopWorker(page);
    if (await isDone()) return step;
  }
  throw new Error(`${name} ended after ${step - 1} steps, none of which came after its commit.`);
}

/** A backup of a card and a list, from a browser that is then closed. */
async function backupFrom(profile: string) {
  const other = await launch({ profile: join(profile, 'other') });
  const manager = await user.welcomeTab(other);
  await user.createCard(manager, { 'Card name': 'Restored' });
  await user.importFile(manager, { name: 'Restored.csv', content: rows(70, 'Restored') });
  const handle = await call<string>(manager, 'export.seal', { passphrase: PASSPHRASE });
  const { data } = await call<{ data: string }>(manager, 'export.read', { handle, piece: 0 });
  await other.context.close();
  return Buffer.from(data, 'base64');
}

const test = base.extend({
  manager: async ({ manager }, use) => {
    await user.importFile(manager, fixture('three-cards.vcf'));
    await use(manager);
  },
});

test('the worker stops at each step of an import', async ({ session, manager }) => {
  await user.importFile(manager, { name: 'a.csv', content: rows(70, 'Old') });
  const [before, [list]] = [
    await stateOf(manager),
    await call<{ id: string }[]>(manager, 'apps.list'),
  ];
  const file = await blobIn(manager, 'a.csv', rows(71, 'New'));
  const steps = await atEachStep(
    session,
    manager,
    'import.list',
    () => Promise.resolve({ job: 'j', file, name: 'a', replaces: list?.id, hours: 24 }),
    async () => {
      const state = await stateOf(manager);
      if (state.lists[0]?.rowCount === 70) expect(state).toEqual(before);
      else expect(state.lists[0]?.csv.match(/Old|New/g)).toEqual(Array(71).fill('New'));
      return state.lists[0]?.rowCount === 71;
    },
  );
  expect(steps).toBeGreaterThan(3);
});

test('the worker stops at each step of a change of passphrase', async ({ session, manager }) => {
  const before = await stateOf(manager);
  const steps = await atEachStep(
    session,
    manager,
    'vault.setPassphrase',
    () => Promise.resolve({ current: '', next: PASSPHRASE }),
    async () => {
      const { hasPassphrase } = await call<{ hasPassphrase: boolean }>(manager, 'vault.status');
      if (hasPassphrase) await call(manager, 'vault.unlock', { passphrase: PASSPHRASE });
      expect(await stateOf(manager)).toEqual(before);
      return hasPassphrase;
    },
  );
  expect(steps).toBe(5);
});

test('the browser is killed in a restore, and then the worker stops at each step of it', async ({
  session,
  manager,
  profile,
}) => {
  test.slow();
  const [backup, before] = [await backupFrom(profile), await stateOf(manager)];
  const payload = async (page: Page) => ({
    job: 'j',
    file: await blobIn(page, 'b.cardcase', backup),
    passphrase: PASSPHRASE,
  });
  expect(await freezes(session, manager, 3, 'import.sealed', await payload(manager))).toBe(true);
  const devtools = await session.context.browser()?.newBrowserCDPSession();
  const closed = session.context.waitForEvent('close');
  for (const { id } of (await devtools?.send('SystemInfo.getProcessInfo'))?.processInfo ?? [])
    process.kill(id, 'SIGKILL');
  await closed;

  const again = await launch({ profile });
  const page = await user.openManager(again);
  expect(await stateOf(page)).toEqual(before);
  await atEachStep(
    again,
    page,
    'import.sealed',
    () => payload(page),
    async () => {
      const state = await stateOf(page);
      const done = state.cards.includes('Restored');
      if (done) expect(state).toMatchObject({ cards: { length: 4 }, lists: [{ rowCount: 70 }] });
      else expect(state).toEqual(before);
      return done;
    },
  );
  await again.context.close();
});

test('when the quota runs out, the user is told and the old list stays', async ({ profile }) => {
  // The quota stands in for a full disk, and holds only for an extension without this permission.
  const options = { profile: join(profile, 'other'), build: join(profile, 'build') };
  await copyBuild(options.build, (manifest) => manifest.replace('"unlimitedStorage",', ''));
  const first = await launch(options);
  await user.importFile(await user.welcomeTab(first), { name: 'a.csv', content: rows(70, 'Old') });
  await first.context.close();

  const session = await launch(options);
  const manager = await user.openManager(session);
  const before = await stateOf(manager);
  const devtools = await session.context.newCDPSession(manager);
  await devtools.send('Storage.overrideQuotaForOrigin', {
    origin: session.extension,
    quotaSize: 1,
  });
  await user.pickFile(manager, { name: 'a.csv', content: rows(5000, 'New') });
  await manager.getByTestId('import-confirm').click();
  await expect(manager.getByTestId('import-error')).toContainText('The disk is full');
  await expect(
    call(manager, 'vault.setPassphrase', { current: '', next: PASSPHRASE }),
  ).rejects.toThrow('The disk is full');
  expect(await stateOf(manager)).toEqual(before);
  await session.context.close();
});

test('a database from a newer version is left as it is, and every view says so', async ({
  session,
  manager,
}) => {
  await manager.goto(`${session.extension}/icons/icon.svg`);
  const records = () =>
    inStore(manager, 'sealed', 'done(store.getAll()).finally(() => store.transaction.db.close())');
  const before = await records();
  await stopWorker(manager);
  await manager.evaluate(
    `new Promise((done) => { indexedDB.open('cardcase', 99).onsuccess = ({ target }) => done(target.result.close()); })`,
  );
  for (const view of ['cards', 'sites', 'apps', 'settings'])
    await expect((await user.openManager(session, view)).getByRole('alert')).toContainText(
      'saved by a newer Cardcase',
    );
  await expect((await user.openPopup(session)).getByRole('alert').first()).toContainText(
    'saved by a newer Cardcase',
  );
  expect(await records()).toEqual(before);
});

test('an update keeps the data, ends an open request, and a tab from before it is told to reload', async ({
  profile,
}) => {
  const build = join(profile, 'build');
  await copyBuild(build);
  const session = await launch({ profile: join(profile, 'other'), build });
  const manager = await user.welcomeTab(session);
  await user.importFile(manager, fixture('three-cards.vcf'));
  await user.importFile(manager, { name: 'a.csv', content: rows(3, 'Old') });
  const before = await stateOf(manager);
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  await copyBuild(build, (manifest) => manifest.replace(/(?<="version": ")[^"]+/, '999'));
  const selector = await askWithSelector(session, page, REQUEST);
  await user.reloadExtension(session);
  expect(await outcomeOn(page)).toMatchObject({ error: 'NotAllowedError' });
  await expect.poll(() => selector.isClosed()).toBe(true);
  await clickAsk(page, REQUEST);
  expect(await outcomeOn(page)).toMatchObject({
    error: 'NotAllowedError',
    message: expect.stringContaining('Reload this page'),
  });
  const updated = await session.context.newPage();
  await expect(() => updated.goto(`${session.extension}/src/entry/manager/manager.html`)).toPass();
  expect(await updated.evaluate(() => chrome.runtime.getManifest().version)).toBe('999');
  expect(await stateOf(updated)).toEqual(before);
  await session.context.close();
});

test('a popup that closes mid-unlock, and a page from the back/forward cache, leave nothing hanging', async ({
  session,
  manager,
  startSite,
}) => {
  await call(manager, 'vault.setPassphrase', { current: '', next: PASSPHRASE });
  await call(manager, 'vault.lock');
  const popup = await user.openPopup(session);
  await popup.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
  await popup.getByRole('button', { name: 'Unlock' }).click();
  await popup.close();
  await expect(manager.getByTestId('card')).toHaveCount(3);

  const { origin } = await startSite(html(ASKING_PAGE));
  const page = await session.context.newPage();
  await page.goto(origin);
  const closed = (await askWithSelector(session, page, REQUEST)).waitForEvent('close');
  // Playwright loses a page that comes back from the cache, so it is read through DevTools.
  const devtools = await session.context.newCDPSession(page);
  const run = async (expression: string) =>
    (await devtools.send('Runtime.evaluate', { expression, userGesture: true })).result
      .value as unknown;
  await page.goto(`${origin}/next`);
  await closed;
  await run('history.back()');
  const output = () => run(`document.querySelector('output')?.textContent`);
  await expect.poll(output).toContain('NotAllowedError');
  await user.answer(
    await user.selectorAfter(session, () => run(`document.querySelector('button').click()`)),
    'send',
  );
  await expect.poll(output).toContain('token');
});
