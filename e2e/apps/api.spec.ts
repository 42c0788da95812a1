import type { Page } from 'playwright';
import { appFile, inApp, installApp, openAppPage, PROBE, running, visit } from '../support/apps.ts';
import { showPage } from '../support/pages.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { expect, test } from '../support/test.ts';
import { importFile, openPopup, passphraseTask } from '../../demo/browser/user.ts';

const ALL = ['getExAttributes', 'setExAttributes', 'delExAttrbutes', 'getSuggestions'];
const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/';

function addCard(manager: Page) {
  const content =
    'BEGIN:VCARD\nFN:Home\nN:Lovelace;Augusta\nEMAIL:secret@example.org\nADR:;;;Ockham;;GU23-6NQ;\nTEL;TYPE=CELL:555 1\nTEL;TYPE=HOME:555 2\nEND:VCARD';
  return importFile(manager, { name: 'me.vcf', content });
}

test('params and granted attributes arrive in KOBJ_config, each app’s own only', async ({
  session,
  appManager,
}) => {
  await addCard(appManager);
  const { content } = appFile({
    appId: '1024',
    entityParam: ['p:postal-code', `${CLAIMS}givenname`, 'v:tel', 'p:ageRange'],
  });
  const params =
    '"appParams": {"dataset": "aaawa", "dataset": "ebates", "rdfs:comment": "No", "song": "Piano, Man", "sizes": [1, 2], "postal-code": "84043"}';
  await importFile(appManager, {
    name: 'a.app.json',
    content: String(content).replace('{', `{${params},`),
  });
  await installApp(appManager, { appId: '10', params: { own: true } });
  const page = await visit(session);
  expect(await inApp(page, 'KOBJ_config', '1024')).toEqual({
    rids: ['1024'],
    '1024:dataset': 'aaawa,ebates',
    '1024:song': 'Piano, Man',
    '1024:sizes': '1,2',
    '1024:p:postal-code': 'GU23-6NQ',
    '1024:postal-code': '84043,GU23-6NQ',
    [`1024:${CLAIMS}givenname`]: 'Augusta',
    '1024:givenname': 'Augusta',
    '1024:v:tel': '555 1,555 2',
    '1024:tel': '555 1,555 2',
  });
  expect(await inApp(page, `KOBJ.values('dataset')`, '1024')).toEqual(['aaawa', 'ebates']);
  expect(await inApp(page, 'window.KOBJ_config', '10')).toEqual({ rids: ['10'], '10:own': true });
});

test('card values reach an app only while unlocked, are recorded, and are stored nowhere in the clear', async ({
  session,
  appManager,
  profile,
}) => {
  await addCard(appManager);
  await installApp(appManager, {
    entityParam: ['p:postal-code'],
    hbxFunctionsEnabled: ALL,
    appJS: `${PROBE}; document.querySelector('p').textContent = KOBJ.values('p:postal-code').length; KOBJ.log(KOBJ_config)`,
  });
  await passphraseTask(appManager, 'Set passphrase', { next: 'correct horse' });
  const page = await visit(session);
  await expect(page.locator('p')).toHaveText('1');
  await inApp(page, `hbx.setExAttributes({ diary: 'my-private-' + 'attribute' })`);

  await appManager.getByRole('button', { name: 'Lock now' }).click();
  await expect(page.locator('p')).toHaveText('0');
  expect(await inApp(page, 'hbx.getExAttributes()')).toContain('nlock');
  await expect((await visit(session, 'https://b.example/')).locator('p')).toHaveText('0');
  await session.context.pages().at(-1)?.close();
  await openAppPage(appManager);
  await expect(appManager.getByRole('log')).toContainText('"probe:p:postal-code":"[card value]"');
  await appManager.getByLabel('Passphrase').fill('correct horse');
  await appManager.getByRole('button', { name: 'Unlock' }).click();
  await expect(page.locator('p')).toHaveText('1');

  await appManager.getByRole('link', { name: 'Sites' }).click();
  await expect(appManager.locator('h2')).toHaveText(['https://a.example']);
  await expect(appManager.locator('tbody tr')).toContainText([
    /Home.*Read by the app “Probe”Postal code/,
  ]);
  await appManager.getByRole('button', { name: 'Revoke' }).click();
  await expect.poll(() => running(page)).toEqual([]);

  await session.context.close();
  expect(await foundOnDisk(profile, ['GU23-6NQ', 'my-private-attribute'])).toEqual([]);
});

test('hbx works on the app’s own context and on what was granted, and nothing else', async ({
  session,
  appManager,
}) => {
  await addCard(appManager);
  await installApp(appManager, {
    entityParam: ['p:postal-code', 'v:tel'],
    hbxFunctionsEnabled: ALL,
  });
  await installApp(appManager, {
    appId: 'other',
    name: 'Other',
    hbxFunctionsEnabled: ['getExAttributes'],
  });
  const page = await visit(session);
  await inApp(
    page,
    `hbx.setExAttributes({ size: { eu: 39 }, constructor: 'mine', gone: 1, 'v:tel': '556' })`,
  );
  await inApp(page, `hbx.delExAttributes(['gone', 'p:postal-code'])`);
  expect(await inApp(page, 'hbx.getExAttributes()')).toEqual({
    size: { eu: 39 },
    constructor: 'mine',
    'v:tel': '556',
    'p:postal-code': 'GU23-6NQ',
  });
  expect(
    await inApp(
      page,
      `hbx.getExAttributes(['${CLAIMS}postalcode', 'p:email', '${CLAIMS}surname'])`,
    ),
  ).toEqual({ [`${CLAIMS}postalcode`]: 'GU23-6NQ' });
  expect(
    await inApp(
      page,
      `new Promise((done) => hbx.getExAttributes('rp', 'audience', ['size'], null, done))`,
    ),
  ).toEqual({ size: { eu: 39 } });
  expect(
    await inApp(
      page,
      `Promise.all([hbx.getSuggestions('v:tel'), hbx.getSuggestions('v:tel', '555 2'), hbx.getSuggestions('p:email')])`,
    ),
  ).toEqual([['556', '555 1', '555 2'], ['555 2'], []]);
  expect(await inApp(page, `hbx.setExAttributes('big', 'x'.repeat(10 * 1024 * 1024))`)).toContain(
    'at most 10 MB',
  );
  expect(await inApp(page, `hbx.getExAttributes(['big', 'constructor'])`)).toEqual({
    constructor: 'mine',
  });

  expect(await inApp(page, `hbx.getExAttributes(['size', 'p:postal-code'])`, 'other')).toEqual({});
  for (const name of ['setExAttributes', 'delExAttributes', 'getSuggestions']) {
    expect(await inApp(page, `hbx.${name}('size', 1)`, 'other')).toContain(
      `${name} is not in this app’s hbxFunctionsEnabled`,
    );
  }

  await openAppPage(appManager);
  await expect(appManager.getByRole('group', { name: 'Stored values' })).toContainText(
    'size{"eu":39}',
  );
  await appManager.getByRole('button', { name: 'Erase data' }).click();
  await expect(appManager.getByText('The app has stored nothing.')).toBeVisible();
  expect(await inApp(page, `hbx.getExAttributes('size')`)).toEqual({});
  await appManager.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => inApp(page, `hbx.getExAttributes('size')`)).toEqual({ size: { eu: 39 } });

  await appManager.getByLabel('From this card').selectOption('No card');
  await expect.poll(() => inApp(page, `KOBJ.values('p:postal-code')`)).toEqual([]);
  expect(await inApp(page, `hbx.getExAttributes('p:postal-code')`)).toEqual({});
});

test('neither the page nor another app can pass as an app, the eleventh on a page included', async ({
  session,
  appManager,
}) => {
  const ids = Array.from({ length: 12 }, (_, index) => `app${index}`);
  for (const appId of ids) {
    await installApp(appManager, {
      appId,
      name: appId,
      hbxFunctionsEnabled: ALL,
      attributes: { owner: appId },
      appJS: `${PROBE}; (globalThis.neighbours ??= []).push(id)`,
    });
  }
  const page = await showPage(
    session,
    'https://a.example/',
    `<!doctype html><head><script>
      window.heard = [];
      for (const type of ['message', 'cardcase:app-started']) addEventListener(type, (event) => heard.push(event.data ?? event.detail));
    </script></head><p id="cardcaseApp"></p><p id="chrome"></p>`,
  );
  await expect.poll(async () => (await running(page)).length).toBe(10);
  const started = await running(page);
  for (const id of started) {
    expect(await inApp(page, 'Promise.all([neighbours, hbx.getExAttributes()])', id)).toEqual([
      [id],
      { owner: id },
    ]);
  }
  await expect((await openPopup(session, page)).getByText('only 10 apps on a page')).toBeVisible();

  const [attacker = '', victim] = started;
  const forged = [
    { name: 'app.getAttributes', payload: {} },
    { name: 'app.getAttributes', payload: {}, secret: victim, appId: victim },
    { name: 'app.getAttributes', payload: {}, secret: null },
    { name: 'cards.list', payload: { query: '', most: 9 } },
    { name: 'notes.lookup', payload: { destinations: [] } },
  ];
  for (const message of forged) {
    expect(
      await inApp(page, `chrome.runtime.sendMessage(${JSON.stringify(message)})`, attacker),
    ).toMatchObject({ ok: false, code: 'not-allowed' });
  }
  // An app can learn its own secret, which opens only its own messages.
  const withOwnSecret = `(async () => {
    const { sendMessage } = chrome.runtime;
    let secret;
    chrome.runtime.sendMessage = (message) => ((secret = message.secret), sendMessage(message));
    await hbx.getExAttributes();
    return Promise.all([{ name: 'app.getAttributes', payload: {} }, { name: 'apps.list', payload: {} }]
      .map(async (message) => (await sendMessage({ ...message, secret })).ok));
  })()`;
  expect(await inApp(page, withOwnSecret, attacker)).toEqual([true, false]);
  expect(
    await page.evaluate(
      '[heard.filter(Boolean), window.chrome?.runtime?.sendMessage, window.neighbours]',
    ),
  ).toEqual([[], undefined, undefined]);
});
