import type { Page } from 'playwright';
import { notesOn } from '../../demo/browser/notes.ts';
import {
  confirmImport,
  importFile,
  openManager,
  pickFile,
  welcomeTab,
} from '../../demo/browser/user.ts';
import { violationsOn } from '../support/axe.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';

const RESULT =
  '<article class="result"><h3><a href="https://listed.example/">Title</a></h3><p>Text</p></article>';
const notes = (page: Page) => async () => (await notesOn(page)).flat();
const fileOf = (name: string, ...engines: object[]) =>
  JSON.stringify({ cardcaseEngines: 1, name, engines });

/** The hosts that get the search script besides those in the manifest. */
const scripted = (manager: Page) => () =>
  manager.evaluate(async () =>
    (await chrome.scripting.getRegisteredContentScripts({ ids: ['search'] })).flatMap(
      ({ matches }) => matches ?? [],
    ),
  );

test.beforeAll(async ({ sharedSession }) =>
  importFile(await welcomeTab(sharedSession), {
    name: 'engines.csv',
    content: 'site,note\nlisted.example,A',
  }),
);

test('a SearXNG host that the user names shows notes until it is switched off or removed', async ({
  shared,
}) => {
  const manager = await openManager(shared, 'settings');
  await manager.getByRole('button', { name: 'Add a SearXNG instance' }).click();
  // The manifest's pattern for Google fits this host too.
  await manager.getByLabel('Address of the instance').fill('https://google.example/search');
  await manager.getByRole('button', { name: 'Add', exact: true }).click();
  await expect.poll(scripted(manager)).toEqual(['*://google.example/*']);
  await expect
    .poll(notes(await showPage(shared, 'https://google.example/search', RESULT)))
    .toEqual(['A']);

  await manager.bringToFront();
  const row = manager.getByRole('group', { name: 'SearXNG at google.example' });
  await row.getByRole('switch').uncheck();
  await expect.poll(scripted(manager)).toEqual([]);
  await row.getByRole('button', { name: 'Remove' }).click();
  await expect(row).toHaveCount(0);
  await manager.getByRole('button', { name: 'Undo' }).click();
  await expect(row.getByRole('switch')).not.toBeChecked();
});

test('an imported definition overrides the built-in one, and a bad selector costs only itself', async ({
  shared,
}) => {
  const manager = await openManager(shared, 'settings');
  await pickFile(manager, {
    name: 'bad.json',
    content: fileOf('Bad', { extends: 'Kagi', hosts: ['*.com'] }),
  });
  await expect(manager.getByTestId('import-error')).toContainText(
    'engines.0.hosts.0 covers every site',
  );

  const mended = {
    extends: 'Kagi',
    links: '.renamed > a, b a',
    result: '.renamed',
    header: 'h3, :bogus',
  };
  await pickFile(manager, { name: 'kagi.json', content: fileOf('Mended', mended) });
  await expect(manager.getByRole('listitem').filter({ hasText: 'Kagi, ' })).toHaveText([
    'Kagi, header: h3, :bogus',
  ]);
  await confirmImport(manager);
  const html = '<div class="renamed"><a href="https://listed.example/">Title</a></div>';
  await expect
    .poll(notes(await showPage(shared, 'https://kagi.com/search?q=x', html)))
    .toEqual(['A']);
});

test('a subscription names its hosts, and an update that adds one waits for the user', async ({
  shared,
  startSite,
}) => {
  const at = (...hosts: string[]) => fileOf('Shared', { extends: 'SearXNG', hosts });
  let body = at('one.example');
  const site = await startSite((_, response) => response.end(body));
  const manager = await openManager(shared, 'settings');
  await manager.getByRole('button', { name: 'Subscribe to definitions' }).click();
  await manager.getByLabel('Address', { exact: true }).last().fill(`${site.origin}/shared.json`);
  await manager.getByRole('button', { name: 'Preview' }).click();
  await expect(manager.getByText('Your notes will also show on one.example')).toBeVisible();
  await confirmImport(manager);

  const row = manager.getByRole('group', { name: 'Shared' });
  body = '<!doctype html>Sign in';
  await row.getByRole('button', { name: 'Refresh' }).click();
  await expect(row).toContainText('This is a web page');
  body = at('one.example', 'two.example');
  await row.getByRole('button', { name: 'Refresh' }).click();
  await expect(row).toContainText('would also show on two.example');
  expect(await scripted(manager)()).toEqual(['*://one.example/*']);
  expect(await violationsOn(manager)).toEqual([]);

  await row.getByRole('button', { name: 'Allow and update' }).click();
  await expect.poll(scripted(manager)).toEqual(['*://one.example/*', '*://two.example/*']);
  await expect
    .poll(notes(await showPage(shared, 'https://two.example/search?q=x', RESULT)))
    .toEqual(['A']);
});
