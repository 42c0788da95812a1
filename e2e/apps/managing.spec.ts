import type { Page } from 'playwright';
import {
  allowUserScripts,
  appFile,
  inApp,
  inLeftovers,
  installApp,
  openAppPage,
  PROBE,
  running,
  switchApp,
  visit,
} from '../support/apps.ts';
import { violationsOn } from '../support/axe.ts';
import { launch } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect, test } from '../support/test.ts';
import {
  confirmImport,
  createCard,
  importFile,
  pickFile,
  savedFile,
  typeNewPassphrase,
  welcomeTab,
} from '../../demo/browser/user.ts';

const STORING = ['getExAttributes', 'setExAttributes'];
const logOf = (manager: Page) => manager.locator('.log tr');

async function addFromWeb(manager: Page, url: string) {
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('button', { name: 'Add from the web' }).click();
  await manager.getByRole('textbox', { name: 'Address' }).fill(url);
  await manager.getByRole('button', { name: 'Preview' }).click();
}

test('the review shows sites, attributes and their card, functions, hosts and code, all as text', async ({
  manager,
}) => {
  await createCard(manager, { 'Card name': 'Empty' });
  await createCard(manager, { 'Card name': 'Home', 'Postal code': '84043' });
  await pickFile(
    manager,
    appFile({
      name: '<img src=x>',
      sites: ['urn:google', 'https://*.bing.com/*'],
      entityParam: 'p:postal-code',
      hbxFunctionsEnabled: ['delExAttrbutes'],
      connect: ['api.example.org'],
      datasets: { far: 'https://data.example.org/a.json' },
      appJS: '/* \u202e */ "</pre><b>"',
      conect: [],
    }),
  );
  const review = manager.getByRole('form', { name: 'Review' });
  await expect(review.locator('h3')).toHaveText('<img src=x>');
  await expect(review.locator('dd')).toContainText([
    /any host containing “google”.*anyone can own.*https:\/\/\*\.bing\.com/,
    /Postal code p:postal-code.*Postal code: 84043/,
    'delExAttributes',
    /https:\/\/api\.example\.org.*https:\/\/data\.example\.org/,
  ]);
  await expect(review.locator('option:checked')).toHaveText('Home');
  await expect(review.getByRole('group', { name: 'Code', exact: true })).toHaveText(
    '/* ⟨U+202E⟩ */ "</pre><b>"',
  );
  await expect(review).toContainText('it can leak');
  await expect(review).toContainText('left out: conect');
  expect(await violationsOn(manager)).toEqual([]);
  await confirmImport(manager);
  await openAppPage(manager, '<img src=x>');
  await manager.getByText('84043').waitFor();
  expect(await violationsOn(manager)).toEqual([]);
});

test('code from the web is fetched once and pinned, and an update is the user’s act', async ({
  session,
  appManager,
  startSite,
}) => {
  const asked: string[] = [];
  let [version, members] = ['1', {}];
  const { origin } = await startSite(({ url = '' }, response) => {
    asked.push(url);
    const app = appFile({
      appJS: undefined,
      serviceURL: 'code.js',
      adminURL: '/admin',
      version,
      ...members,
    });
    response.end(url === '/code.js' ? `${PROBE}\nconst version = ${version};` : app.content);
  });
  await addFromWeb(appManager, `${origin}/probe.app.json`);
  await appManager.getByText('const version = 1').waitFor();
  version = '2';
  await confirmImport(appManager);
  const page = await visit(session);
  expect(await inApp(page, 'version')).toBe(1);
  expect(asked).toEqual(['/probe.app.json', '/code.js']);

  await openAppPage(appManager);
  const check = () => appManager.getByRole('button', { name: 'Check for an update' }).click();
  await check();
  await expect(appManager.locator('pre :is(del, ins)')).toHaveText([
    '-const version = 1;',
    '+const version = 2;',
  ]);
  await expect(appManager.getByTestId('import-confirm')).toHaveText('Update');
  await confirmImport(appManager);
  await expect.poll(() => inApp(page, 'version')).toBe(2);
  await check();
  await expect(appManager.getByTestId('import-done')).toContainText('up to date');

  members = { hbxFunctionsEnabled: ['getExAttributes'] };
  await check();
  await expect(appManager.locator('li:has(.tag)')).toContainText(['getExAttributes']);
  await appManager.getByRole('button', { name: 'Cancel' }).click();
  expect(await inApp(page, 'hbx.getExAttributes()')).toContain('not in this app’s');
  await inApp(page, 'void (globalThis.oldHbx = hbx)');
  await check();
  await appManager.getByRole('button', { name: 'Allow and update' }).click();
  await expect.poll(() => inApp(page, 'hbx.getExAttributes()')).toEqual({});
  expect(await inLeftovers(page, 'oldHbx.getExAttributes()')).toContain('may not send');
  expect(await running(page)).toEqual(['probe']);

  const [admin] = await Promise.all([
    session.context.waitForEvent('page'),
    appManager.getByRole('link', { name: 'Admin page' }).click(),
  ]);
  await expect(admin).toHaveURL(`${origin}/admin`);
});

test('code that cannot be fetched, or is a web page, installs nothing', async ({
  manager,
  startSite,
}) => {
  const { origin } = await startSite(({ url }, response) =>
    response.writeHead(url === '/login' ? 200 : 404).end('<!doctype html>Log in'),
  );
  for (const [path, reason] of Object.entries({
    '/gone': 'status 404',
    '/login': 'a web page, not JavaScript',
  })) {
    await pickFile(manager, appFile({ appJS: undefined, serviceURL: origin + path }));
    await expect(manager.getByTestId('import-error')).toContainText(reason);
  }
});

test('an app file of the type list is a list, with no need of user scripts', async ({
  session,
  manager,
  startSite,
}) => {
  const { origin } = await startSite((_, response) => response.end('site,note\nb.example,Far'));
  await installApp(manager, { serviceType: 'list', appJS: 'site,note\na.example,Near' });
  await installApp(manager, {
    appId: 'far',
    serviceType: 'list',
    appJS: undefined,
    serviceURL: origin,
  });
  const page = await showResults(session, enginePages.bing, [
    'https://a.example/',
    'https://b.example/',
  ]);
  await expect.poll(() => notesOn(page)).toEqual([['Near'], ['Far']]);
});

test('each lifecycle handler runs, without extension privileges', async ({
  manager,
  startSite,
}) => {
  const events: string[] = [];
  const handlers = `
    const tell = ({ type }) => fetch(KOBJ_config['probe:server'] + '/' + type);
    const onDelete = tell, onEnable = tell, onDisable = tell;
    async function onImport(event) {
      await tell(event);
      const direct = await WorkerGlobalScope.prototype.fetch.call(self, KOBJ_config['probe:server'] + '/direct').then(() => 'open', () => 'closed');
      KOBJ.log(typeof chrome, typeof document, self.origin, direct, await hbx.getExAttributes('p:postal-code'));
    }
    function onExport() { hbx.setExAttributes('exported', true); }`;
  const { origin } = await startSite(({ url = '' }, response) => {
    events.push(url);
    response.end(handlers);
  });
  await createCard(manager, { 'Card name': 'Home', 'Postal code': '84043' });
  await installApp(manager, {
    eventHandlerURL: `${origin}/handlers.js`,
    connect: origin,
    params: { server: origin },
    entityParam: 'p:postal-code',
    hbxFunctionsEnabled: STORING,
  });
  await openAppPage(manager);
  await expect(logOf(manager)).toContainText(['onImportundefined undefined null closed {}']);
  const file = await savedFile(manager, () =>
    manager.getByRole('button', { name: 'Export with my data' }).click(),
  );
  expect(JSON.parse(String(file.content))).toMatchObject({ attributes: { exported: true } });
  await switchApp(manager, false);
  await manager.getByRole('button', { name: 'Delete Probe' }).click();
  await expect
    .poll(() => events)
    .toEqual(['/handlers.js', '/onImport', '/onEnable', '/onDisable', '/onDelete']);
});

test('a handler that throws or never ends blocks nothing', async ({ session, appManager }) => {
  await installApp(appManager, {
    eventHandlerJS:
      'function onImport() { for (;;); } function onExport() { throw new Error("No export"); }',
  });
  expect(await inApp(await visit(session), '1')).toBe(1);
  await openAppPage(appManager);
  const file = await savedFile(appManager, () =>
    appManager.getByRole('button', { name: 'Export to share' }).click(),
  );
  expect(file.name).toBe('probe.app.json');
  await expect(logOf(appManager)).toContainText([
    /onExport.*No export/,
    /onImport.*stopped after 5 seconds/,
  ]);
});

test('an app moves to another browser with its data, by its file or in a backup', async ({
  session,
  appManager,
  profile,
}) => {
  await createCard(appManager, { 'Card name': 'Home', 'Postal code': '84043' });
  await installApp(appManager, {
    hbxFunctionsEnabled: STORING,
    entityParam: 'p:postal-code',
    disabledSites: ['off.example'],
  });
  await inApp(await visit(session), `hbx.setExAttributes('size', [39, 'é'])`);
  await openAppPage(appManager);
  const save = (name: string) =>
    savedFile(appManager, () => appManager.getByRole('button', { name }).click());
  const [own, shared] = [await save('Export with my data'), await save('Export to share')];
  expect(String(own.content)).not.toMatch(/84043|secret|cardId/);
  expect(String(shared.content)).not.toMatch(/size|off\.example/);
  await appManager.getByRole('link', { name: 'Settings' }).click();
  await appManager.getByRole('button', { name: 'Make a backup' }).click();
  await typeNewPassphrase(appManager, 'correct horse');
  const backup = await save('Save file');

  for (const file of [own, backup]) {
    const other = await launch({ profile: `${profile}/${file.name}` });
    const manager = await welcomeTab(other);
    await allowUserScripts(other);
    await pickFile(manager, file);
    if (file === backup) await manager.getByTestId('import-password').fill('correct horse');
    await confirmImport(manager);
    const off = await visit(other, 'https://off.example/');
    expect(await inApp(await visit(other), 'hbx.getExAttributes()')).toEqual({
      size: [39, 'é'],
      ...(file === backup && { 'p:postal-code': '84043' }),
    });
    expect(await running(off)).toEqual([]);
    await other.context.close();
  }
});

test('deleting an app stops it, and can be undone', async ({ session, appManager }) => {
  await importFile(appManager, appFile({ hbxFunctionsEnabled: STORING, attributes: { kept: 1 } }));
  const page = await visit(session);
  await inApp(page, '1');
  await appManager.getByRole('link', { name: 'Lists and apps' }).click();
  await appManager.getByRole('button', { name: 'Delete Probe' }).click();
  await expect.poll(() => running(page)).toEqual([]);
  await appManager.getByRole('button', { name: 'Undo' }).click();
  expect(await inApp(page, 'hbx.getExAttributes()')).toEqual({ kept: 1 });
});

test('the editor makes an app, saves changes at once, and reviews new permissions', async ({
  session,
  appManager: manager,
}) => {
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('link', { name: 'Write an app' }).click();
  await manager.getByLabel('Name', { exact: true }).fill('Mine');
  expect(await violationsOn(manager)).toEqual([]);
  const save = () => manager.getByRole('button', { name: 'Save app' }).click();
  await save();
  await confirmImport(manager);
  const page = await showResults(session, enginePages.bing, [
    'https://a.org/',
    'https://b.example/',
  ]);
  await expect(page.locator('.KOBJ_item')).toHaveText(['An organisation']);

  await openAppPage(manager, 'Mine');
  await manager.getByRole('link', { name: 'Edit' }).click();
  await manager.getByLabel('JavaScript').fill(`annotate_search_results(() => '$&')`);
  await save();
  await expect(page.locator('.KOBJ_item')).toHaveText(['$&', '$&']);

  const rest = manager.getByLabel('The other members');
  const members = await rest.inputValue();
  await rest.fill(members.replace('{', '{\n"connect" "a.example",'));
  await save();
  await expect(manager.getByRole('alert')).toContainText('broken on line 2');
  await rest.fill(members.replace('{', '{"connect": "a.example",'));
  await save();
  await expect(manager.getByTestId('import-confirm')).toHaveText('Allow and update');
});
