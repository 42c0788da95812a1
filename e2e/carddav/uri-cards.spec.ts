import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeJwt } from 'jose';
import type { Page } from 'playwright';
import { claimUri, RESOURCE_UDR } from '../../src/core/claims.ts';
import { ASKING_PAGE, askWithSelector, clickAsk, html, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import {
  addBook,
  LOGIN,
  READER,
  startRadicale,
  startWebdav,
  vcard,
  type DavServer,
} from '../support/dav-servers.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { expect, test as base } from '../support/test.ts';
import * as user from '../../demo/browser/user.ts';
import { call } from '../support/call.ts';

const test = base.extend<{ radicale: DavServer; site: Page }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  radicale: async ({}, use) => {
    const server = await startRadicale();
    await use(server);
    await server.remove();
  },
  site: async ({ session, startSite }, use) => {
    const page = await session.context.newPage();
    await page.goto((await startSite(html(ASKING_PAGE))).origin);
    await use(page);
  },
});

const [NAME, CITY] = [claimUri('givenname'), claimUri('locality')];
const ME = '/owner/home/0.vcf';
const ANN = vcard(
  'Ann',
  'EMAIL:ann@example.org',
  'ADR;TYPE=HOME:;;1 Old Road;Bonn;;53111;',
  'X-PET;X-KIND=cat:Tom',
  'NOTE:Keep me',
);

const tokenOn = async (site: Page) =>
  decodeJwt<{ claims: Record<string, unknown> }>((await outcomeOn(site)).token ?? '');

async function edit(
  manager: Page,
  fields: Record<string, string>,
  meanwhile?: () => Promise<unknown>,
) {
  await manager.getByRole('button', { name: 'Edit' }).click();
  for (const [label, value] of Object.entries(fields)) await manager.getByLabel(label).fill(value);
  await meanwhile?.();
  await manager.getByRole('button', { name: 'Save to server' }).click();
}

test('a contact: fetched on demand, a live link, and the last copy when the server is down', async ({
  session,
  manager,
  radicale,
  site,
  profile,
}) => {
  await addBook(radicale, 'home', [ANN]);
  await user.addFromServer(manager, radicale.origin + ME, { ...LOGIN, password: 'wrong' });
  await expect(manager.getByRole('alert')).toContainText(
    'did not accept the user name or password',
  );
  await user.giveServer(manager, radicale.origin + ME, LOGIN);
  await expect(manager.getByText('1 Old Road')).toBeVisible();
  await expect(manager.getByText(radicale.origin + ME)).toBeVisible();
  expect(await violationsOn(manager)).toEqual([]);

  await radicale.call('PUT', ME, ANN.replace('Bonn', 'Köln'));
  const address = 'http://www.w3.org/2006/vcard/ns#adr';
  let selector = await askWithSelector(session, site, {
    requiredClaims: [CITY, address],
    optionalClaims: [RESOURCE_UDR],
  });
  await expect(selector.getByText('Self-asserted')).toBeVisible();
  await selector.getByRole('checkbox', { name: 'Live link' }).check();
  await expect(selector.getByText('can read this whole contact')).toBeVisible();
  await user.answer(selector, 'send');
  const { claims, sub } = await tokenOn(site);
  expect(claims).toEqual({
    [CITY]: 'Köln',
    [address]: { 'street-address': '1 Old Road', locality: 'Köln', 'postal-code': '53111' },
    [RESOURCE_UDR]: radicale.origin + ME,
  });
  await edit(manager, { Street: '2 New Street' });
  await expect(manager.getByText('2 New Street')).toBeVisible();
  expect(
    await (await radicale.call('GET', String(claims[RESOURCE_UDR]), undefined, READER)).text(),
  ).toContain('2 New Street');

  await user.setPolicy(manager, 'Ann Test', 'Ask me the first time');
  await radicale.call('PUT', ME, ANN.replace('Bonn', 'Ulm'));
  await clickAsk(site, { requiredClaims: [CITY] });
  expect(await tokenOn(site)).toMatchObject({ sub, claims: { [CITY]: 'Ulm' } });

  await radicale.stop();
  selector = await askWithSelector(session, site, { requiredClaims: [CITY] });
  await expect(selector.getByText(/could not be reached.*the copy from .* ago/)).toBeVisible();
  await user.answer(selector, 'send');
  expect((await tokenOn(site)).claims).toEqual({ [CITY]: 'Ulm' });
  await edit(manager, { City: 'Trier' });
  await expect(manager.getByRole('dialog').getByRole('alert')).toContainText(
    'could not be reached',
  );
  await expect(manager.getByLabel('City')).toHaveValue('Trier');
  await session.context.close();
  expect(await foundOnDisk(profile, [LOGIN.password, 'ann@example.org'])).toEqual([]);
});

test('concurrent edits merge or ask, and a deleted contact is named', async ({
  session,
  manager,
  radicale,
  site,
}) => {
  await addBook(radicale, 'home', [ANN]);
  const stored = async () => (await radicale.call('GET', ME)).text();
  const change = async (from: string, to: string) =>
    radicale.call('PUT', ME, (await stored()).replace(from, to));
  await user.addFromServer(manager, radicale.origin + ME, LOGIN);
  await edit(manager, { Street: 'A; B, C' }, () => change('53111', '50667'));
  await expect(manager.getByText('50667')).toBeVisible();
  expect(await stored()).toContain(String.raw`;;A\; B\, C;Bonn;;50667;`);
  expect(await stored()).toMatch(/NOTE:Keep me[^]*X-PET;X-KIND=cat:Tom/);

  await edit(
    manager,
    { City: 'Mine', 'Email address': 'mine@example.org', Country: 'DE' },
    async () => {
      await change('Bonn', 'Theirs');
      await change('ann@', 'theirs@');
    },
  );
  await manager.getByRole('radio', { name: 'Yours: Mine', exact: true }).check();
  expect(await stored()).not.toMatch(/mine|;DE/i);
  expect(await violationsOn(manager)).toEqual([]);
  await manager.getByRole('radio', { name: 'Theirs: theirs@' }).check();
  await manager.getByRole('button', { name: 'Save to server' }).click();
  await expect(manager.getByRole('dialog')).toBeHidden();
  expect(await stored()).toMatch(/;Mine;;50667;DE[^]*EMAIL:theirs@/);

  await manager.getByRole('button', { name: 'Change sign-in' }).click();
  await user.giveServer(manager, radicale.origin + ME, READER);
  await expect(manager.getByText('which you cannot change')).toBeVisible();

  await radicale.call('DELETE', ME);
  const selector = await askWithSelector(session, site, { requiredClaims: [NAME] });
  await expect(selector.getByText('Its contact has been deleted from the server')).toBeVisible();
  await expect(selector.getByTestId('selector-send')).toBeDisabled();
  await expect(manager.getByText('Deleted on the server')).toBeVisible();
  await expect(manager.getByText('50667')).toBeVisible();
});

test('discovery finds the address books; one of 5,000 shows progress, and the user picks from it', async ({
  session,
  manager,
  radicale,
  site,
}) => {
  test.slow();
  await addBook(radicale, 'home', [ANN]);
  await addBook(
    radicale,
    'work',
    Array.from({ length: 5000 }, (_, index) => vcard(`P${index}x`)),
  );
  await user.addFromServer(manager, radicale.origin, LOGIN);
  await manager.getByRole('radio', { name: 'work' }).check();
  await manager.getByRole('button', { name: 'Add card' }).click();
  await manager.waitForFunction(() => (document.querySelector('progress')?.value ?? 0) > 0, null, {
    timeout: 120_000,
  });
  await expect(manager.getByRole('heading', { name: '5,000 contacts' })).toBeVisible({
    timeout: 120_000,
  });

  const subjects: unknown[] = [];
  for (const index of [4321, 17]) {
    const selector = await askWithSelector(session, site, { requiredClaims: [NAME, RESOURCE_UDR] });
    if (subjects.length > 0)
      await selector.getByRole('button', { name: 'Another contact' }).click();
    await selector.getByLabel('Search contacts').fill(`p${index}x`);
    await expect(selector.getByTestId('selector-send')).toBeDisabled();
    await selector.getByRole('button', { name: `P${index}x` }).click();
    await user.answer(selector, 'send');
    const { claims, sub } = await tokenOn(site);
    expect(claims).toEqual({
      [NAME]: `P${index}x`,
      [RESOURCE_UDR]: `${radicale.origin}/owner/work/${index}.vcf`,
    });
    subjects.push(sub);
  }
  expect(new Set(subjects).size).toBe(2);

  await radicale.call('DELETE', '/owner/work/17.vcf');
  const selector = await askWithSelector(session, site, { requiredClaims: [NAME] });
  await expect(selector.getByText('P17x Test has been deleted')).toBeVisible();
  await expect(manager.getByRole('heading', { name: '4,999 contacts' })).toBeVisible();
});

test('a plain vCard fills a form; a login page, a redirect and plain http are named', async ({
  session,
  manager,
  startSite,
}) => {
  const heard: unknown[] = [];
  const other = await startSite((request, response) => {
    heard.push(request.headers.authorization);
    response.end(ANN);
  });
  const { origin } = await startSite((request, response) => {
    if (request.url === '/away') response.writeHead(307, { location: other.origin }).end();
    else if (request.url === '/all.vcf')
      response
        .writeHead(request.method === 'GET' ? 200 : 405)
        .end(ANN + vcard('Bo', 'EMAIL:bo@example.org'));
    else
      html('<!doctype html><form><label>Email <input autocomplete="email"></label></form>')(
        request,
        response,
      );
  });
  await user.addFromServer(manager, `${origin}/dav`, LOGIN);
  await expect(manager.getByRole('alert')).toContainText('perhaps a login page');
  await user.giveServer(manager, `${origin}/away`, LOGIN);
  await expect(manager.getByRole('alert')).toContainText(`points to ${other.origin}`);
  expect(new Set(heard)).toEqual(new Set([undefined]));
  await user.giveServer(manager, 'http://contacts.example/', LOGIN);
  await expect(manager.getByRole('alert')).toContainText('must have an https address');
  await user.giveServer(manager, `${origin}/all.vcf`);
  await expect(manager.getByRole('heading', { name: '2 contacts' })).toBeVisible();

  const page = await session.context.newPage();
  await page.goto(origin);
  const popup = await user.openPopup(session, page);
  await popup.getByRole('button', { name: 'Fill form' }).click();
  await popup.getByRole('button', { name: 'Bo Test' }).click();
  await popup.getByTestId('selector-send').click();
  await expect(page.getByLabel('Email')).toHaveValue('bo@example.org');
});

test('a backup goes to a WebDAV folder and comes back, with a URI card that still works', async ({
  manager,
  radicale,
}) => {
  const webdav = await startWebdav();
  try {
    await addBook(radicale, 'home', [ANN]);
    await user.addFromServer(manager, radicale.origin, LOGIN);
    await expect(manager.getByRole('heading', { name: '1 contact' })).toBeVisible();
    const connect = async (login: typeof LOGIN) =>
      user.giveServer(manager, `${webdav.origin}/my cards`, login);
    await manager.getByRole('link', { name: 'Settings' }).click();
    await manager.getByRole('button', { name: 'Choose a WebDAV folder' }).click();
    await connect(READER);
    await expect(manager.getByRole('alert')).toContainText('did not accept');
    await connect(LOGIN);
    await manager.getByRole('button', { name: 'Save a backup there' }).click();
    await user.typeNewPassphrase(manager, 'for the backup');
    await manager.getByRole('button', { name: 'Save backup' }).click();
    await expect(manager.getByText('The last one is from')).toBeVisible();
    const [name = ''] = await readdir(join(webdav.folder, 'my cards'));
    expect(await readFile(join(webdav.folder, 'my cards', name), 'latin1')).toMatch(
      /^\{"format":"cardcase"/,
    );

    await call(manager, 'vault.erase');
    await manager.getByRole('button', { name: 'Choose a WebDAV folder' }).click();
    await connect(LOGIN);
    await manager.getByRole('button', { name: `Restore ${name}` }).click();
    await manager.getByTestId('import-password').fill('for the backup');
    await user.confirmImport(manager);
    await manager.getByTestId('card').click();
    await expect(manager.getByRole('button', { name: 'Ann Test' })).toBeVisible();
  } finally {
    await webdav.remove();
  }
});
