import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright';
import { violationsOn } from '../support/axe.ts';
import { tamper } from '../support/database.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { xlsxOf, xlsxRows } from '../support/list-files.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, showResults } from '../support/results.ts';
import { annotationService } from '../support/service.ts';
import { expect, test } from '../support/test.ts';
import {
  confirmImport,
  importFile,
  openManager,
  openPopup,
  pickFile,
} from '../../demo/browser/user.ts';

const { google } = enginePages;
const rows = (length: number) =>
  Array.from({ length }, (_, index) => `site${index}.example,Note ${index}`).join('\n');

async function addFromWeb(manager: Page, address: string, kind: 'list' | 'service') {
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('button', { name: 'Add from the web' }).click();
  await manager.getByLabel('Address', { exact: true }).fill(address);
  if (kind === 'service') {
    await manager.getByRole('radio', { name: 'annotation service' }).check();
    await expect(manager.getByText('will see the address of every search result')).toBeVisible();
  }
  await manager.getByRole('button', { name: kind === 'list' ? 'Preview' : 'Add service' }).click();
}

test('rows can be searched, paged, edited, added, deleted and brought back', async ({
  session,
  manager,
}) => {
  await importFile(manager, { name: 'Shops.csv', content: rows(120) });
  const page = await showResults(session, google, [
    'https://site77.example/',
    'https://new.example/',
  ]);
  const view = await openManager(session, 'apps');
  await view.getByRole('link', { name: 'Rows of Shops' }).click();
  for (const shown of [50, 50, 20]) {
    await expect(view.getByRole('status')).toBeEmpty();
    await expect(view.locator('tbody tr')).toHaveCount(shown);
    if (shown === 50) await view.getByRole('button', { name: 'Next' }).click();
  }
  await view.getByLabel('Search rows').fill('NOTE 77');
  await expect(view.locator('tbody tr')).toHaveCount(1);
  expect(await violationsOn(view)).toEqual([]);

  await view.getByRole('button', { name: 'Edit site77.example' }).click();
  await view.getByLabel('Note').fill('Note 77, edited');
  await view.getByRole('button', { name: 'Save row' }).click();
  await view.getByRole('button', { name: 'Add row' }).click();
  await view.getByRole('textbox', { name: 'Site' }).fill('not a site');
  await view.getByRole('button', { name: 'Save row' }).click();
  await expect(view.getByRole('alert')).toContainText('“not a site” is not a domain');
  await view.getByRole('textbox', { name: 'Site' }).fill('new.example');
  await view.getByRole('button', { name: 'Save row' }).click();
  await expect.poll(() => notesOn(page)).toEqual([['Note 77, edited'], ['Shops']]);
  await expect(view.getByText('121 rows')).toBeVisible();

  await view.getByRole('button', { name: 'Edit site77.example' }).click();
  await view.getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => notesOn(page)).toEqual([['Shops']]);
  await view.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => notesOn(page)).toEqual([['Note 77, edited'], ['Shops']]);

  await pickFile(view, { name: 'Shops.csv', content: rows(1) });
  await expect(
    view.getByRole('checkbox', { name: 'Your edits to them would be lost' }),
  ).not.toBeChecked();
});

test('an export holds every row, with no live formula', async ({ manager }) => {
  await importFile(manager, {
    name: 'Shops.csv',
    content: `site,note\nformula.example,=1+1\n${rows(25_000)}`,
  });
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('link', { name: 'Rows of Shops' }).click();
  const [download] = await Promise.all([
    manager.waitForEvent('download'),
    manager.getByRole('button', { name: 'Export' }).click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).trimEnd().split('\r\n');
  expect(download.suggestedFilename()).toBe('Shops.csv');
  expect(lines.slice(0, 2)).toEqual([
    '\ufeffsite,phone,note,link,color',
    `"formula.example",,"'=1+1",,`,
  ]);
  expect([lines.length, new Set(lines).size]).toEqual([25_002, 25_002]);
});

test('the preview offers the likely encoding and a choice of columns, which a refresh keeps', async ({
  session,
  manager,
  startSite,
}) => {
  // “Хорошо” and “Плохо” in Windows-1251
  const [good, bad] = ['\xd5\xee\xf0\xee\xf8\xee', '\xcf\xeb\xee\xf5\xee'];
  let body = `domain,comment,score\na.example,First,${good}`;
  const site = await startSite((_request, response) => response.end(body, 'latin1'));
  await addFromWeb(manager, `${site.origin}/Scores.csv`, 'list');
  await expect(manager.getByLabel('choose another encoding')).toHaveValue('windows-1251');
  await manager.getByLabel('Site column').selectOption('comment');
  await expect(manager.getByText('Choose the column that holds the sites')).toBeVisible();
  await manager.getByLabel('Site column').selectOption('domain');
  await manager.getByLabel('Note column').selectOption('score');
  await expect(manager.getByRole('cell', { name: 'Хорошо' })).toBeVisible();
  await manager.getByLabel('Action on matching results').selectOption('highlight');
  expect(await violationsOn(manager)).toEqual([]);
  await confirmImport(manager);
  const page = await showResults(session, google, ['https://a.example/']);
  await expect.poll(() => notesOn(page)).toEqual([['Хорошо']]);

  body = `score,comment,domain\n${bad},Second,a.example`;
  await manager.getByRole('button', { name: 'Refresh Scores' }).click();
  await expect.poll(() => notesOn(page)).toEqual([['Плохо']]);

  await manager.getByRole('link', { name: 'Rows of Scores' }).click();
  const action = manager.getByLabel('Action on matching results');
  await expect(action).toHaveValue('highlight');
  await action.selectOption('dim');
  await manager.reload();
  await expect(action).toHaveValue('dim');
});

test('a spreadsheet’s rules and actions can be edited and exported', async ({ manager }) => {
  const Sites = xlsxRows([
    ['site', 'note', 'action'],
    ['title/^Index of /', '<p>Bare <i>folder</i></p>', 'dim'],
  ]);
  await importFile(manager, { name: 'Rules.xlsx', content: Buffer.from(xlsxOf({ Sites })) });
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await manager.getByRole('link', { name: 'Rows of Rules' }).click();
  await manager.getByRole('button', { name: 'Edit title/' }).click();
  await manager.getByRole('textbox', { name: 'Site' }).fill('title/(Index/');
  await manager.getByRole('button', { name: 'Save row' }).click();
  await expect(manager.getByRole('alert')).toContainText('unterminated group');
  await manager.getByRole('textbox', { name: 'Site' }).fill('title/Index/');
  await manager.getByLabel('Action', { exact: true }).selectOption('hide');
  await manager.getByRole('button', { name: 'Save row' }).click();
  await expect(manager.getByRole('cell', { name: 'Hide' })).toBeVisible();
  const [download] = await Promise.all([
    manager.waitForEvent('download'),
    manager.getByRole('button', { name: 'Export' }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toBe(
    '\ufeffsite,phone,note,link,color,action\r\n"title/Index/",,"Bare folder",,,"hide"\r\n',
  );
});

test('a large import shows its progress, and cancelling it stores nothing', async ({ manager }) => {
  await manager.getByRole('link', { name: 'Lists and apps' }).click();
  await pickFile(manager, { name: 'Big.csv', content: rows(600_000) });
  await manager.getByTestId('import-confirm').click();
  await expect(manager.locator('progress[value]')).toBeVisible();
  await manager.getByRole('button', { name: 'Cancel' }).click();
  await expect(manager.locator('progress')).toBeHidden();
  await manager.reload();
  await expect(manager.getByText('No lists yet')).toBeVisible();
});

test('"Note this site" adds the current site to a personal list, and edits it there', async ({
  session,
}) => {
  const results = await showResults(session, google, ['https://help.shop.example/']);
  const popup = await openPopup(
    session,
    await showPage(session, 'https://www.shop.example/basket', 'A shop'),
  );
  for (const [button, note] of [
    ['Note this site', 'Slow delivery'],
    ['Edit note', 'Better now'],
  ] as const) {
    await popup.getByRole('button', { name: button }).click();
    await popup.getByLabel('when shop.example is in search results').fill(note);
    await popup.keyboard.press('Enter');
    await expect.poll(() => notesOn(results)).toEqual([[note]]);
  }
  await popup.getByRole('button', { name: 'Edit note' }).click();
  await popup.getByRole('button', { name: 'Remove' }).click();
  await expect.poll(() => notesOn(results)).toEqual([]);
});

test('a subscription refreshes when it is due, and keeps its rows when that fails', async ({
  session,
  manager,
  startSite,
}) => {
  let reply = { status: 200, body: '---\nname: Farms\n---\n*://*.a.example/* # First' };
  const site = await startSite((_request, response) =>
    response.writeHead(reply.status).end(reply.body),
  );
  await addFromWeb(manager, `${site.origin}/list.txt`, 'list');
  await confirmImport(manager);
  const page = await showResults(session, google, ['https://a.example/']);
  await expect.poll(() => notesOn(page)).toEqual([['First']]);

  for (const [status, body, cause] of [
    [503, '', 'answered with status 503'],
    [200, '<!doctype html><title>Log in</title>', 'This is a web page'],
    [200, '# nothing left', 'No row of this file'],
  ] as const) {
    reply = { status, body };
    await manager.getByRole('button', { name: 'Refresh Farms' }).click();
    await expect(manager.getByText('The old rows are still in use')).toContainText(cause);
    expect(await notesOn(page)).toEqual([['First']]);
  }

  // A day passes: the list is dated back, and the extension's own alarm is made to ring now.
  reply = { status: 200, body: 'a.example Second' };
  await tamper(manager, 'apps', 'updatedAt: Date.now() - 24 * 3_600_000');
  const period = await manager.evaluate(async () => {
    const [alarm] = await chrome.alarms.getAll();
    await chrome.alarms.create(alarm?.name ?? '', { when: Date.now() });
    return alarm?.periodInMinutes;
  });
  expect(period).toBe(60);
  await expect.poll(() => notesOn(page)).toEqual([['Second']]);
  await expect(manager.getByText('The old rows are still in use')).toBeHidden();
});

test('a service is asked without cookies in short URLs, and its HTML is sanitised', async ({
  session,
  manager,
  startSite,
}) => {
  const html = `<a href="deal" onclick="x()" style="position: fixed; color: red">Deal</a><a href="javascript:x()">!</a><img src="i.png" onerror="document.title = 'ran'"><script>document.title = 'ran'</script><iframe src="/"></iframe><form><input></form><style>*{}</style>`;
  const service = annotationService(({ domain }) => domain === 'site39.example' && html);
  const site = await startSite(service.handler);
  await session.context.addCookies([{ name: 'id', value: 'me', url: site.origin }]);
  await addFromWeb(manager, `${site.origin}/api/?jsoncallback=?`, 'service');
  await manager.getByRole('switch').waitFor();
  const destinations = Array.from(
    { length: 40 },
    (_, index) => `https://site${index}.example/a/fairly/long/path?x=${index}`,
  );
  const page = await showResults(session, google, destinations);
  await expect.poll(() => notesOn(page)).toEqual([['Deal!']]);

  await expect
    .poll(() =>
      service.requests
        .flatMap(({ questions }) => Object.values(questions).map(({ url }) => url))
        .sort(),
    )
    .toEqual(destinations.sort());
  expect(
    service.requests.filter(
      ({ url, headers }) => url.length > 1800 || (headers.cookie ?? headers.referer),
    ),
  ).toEqual([]);
  const devtools = await session.context.newCDPSession(page);
  const { root } = await devtools.send('DOM.getDocument');
  const { outerHTML } = await devtools.send('DOM.getOuterHTML', {
    nodeId: root.nodeId,
    includeShadowDOM: true,
  });
  expect(outerHTML).toContain(`href="${site.origin}/api/deal"`);
  expect(outerHTML).toContain(`src="${site.origin}/api/i.png"`);
  expect(outerHTML).not.toMatch(
    /onclick|onerror|javascript:|fixed|<(script|iframe|form|input|style)/,
  );
  // By now the image has failed to load, so a handler that was left on it would have run.
  await page.waitForLoadState('networkidle');
  expect(await page.title()).toBe('Results');
});

test('a slow or broken service costs only its own notes, and says so in its status', async ({
  session,
  manager,
  startSite,
}) => {
  let broken = true;
  const working = annotationService(() => 'Mended');
  const flaky = await startSite((request, response) =>
    broken ? response.end('alert(document.cookie)') : working.handler(request, response),
  );
  await addFromWeb(manager, (await startSite(() => undefined)).origin, 'service');
  await addFromWeb(manager, flaky.origin, 'service');
  await importFile(manager, { name: 'Mine.csv', content: 'a.example,Stored' });

  const page = await showResults(session, google, ['https://a.example/']);
  await expect.poll(() => notesOn(page)).toEqual([['Stored']]);
  await expect(
    (await openPopup(session, page)).getByText('not a JSON or JSONP object'),
  ).toBeVisible();
  broken = false;
  await page.reload();
  await expect.poll(() => notesOn(page)).toEqual([['Stored', 'Mended']]);
  await expect(manager.getByText('not a JSON or JSONP object')).toBeHidden();
  await expect(manager.getByText('did not answer within 15 seconds')).toBeVisible({
    timeout: 30_000,
  });
});
