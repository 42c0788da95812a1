import { createRelyingParty } from 'cardcase/relying-party';
import type { Page } from 'playwright';
import { claimUri, modernUri, PPID } from '../../src/core/claims.ts';
import { GRADE, MEMBER, memberCard, tokenService } from '../../demo/token-service.ts';
import { violationsOn } from '../support/axe.ts';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import { corpusFile, hasCorpus, NO_CORPUS } from '../support/corpus.ts';
import { formOf } from '../../demo/servers/http.ts';
import { infocardFiles } from '../support/infocard-corpus.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { stopWorker } from '../support/pages.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { serve } from '../../demo/servers/serve.ts';
import { expect, test as base } from '../support/test.ts';
import * as user from '../../demo/browser/user.ts';
import { decrypt, verifyAssertion } from '../support/xmlsec.ts';
import type { SelectorView } from '../../src/cards/channels.ts';
import { call } from '../support/call.ts';

interface LoginSite {
  origin: string;
  posted: Record<string, string>[];
  open: (page: string | Buffer, type?: string) => Promise<Page>;
}

const POSTED = { type: 'text/html', body: '<p>Posted</p>' };

const test = base.extend<{ site: LoginSite }>({
  site: async ({ session, startSite }, use) => {
    const posted: LoginSite['posted'] = [];
    let shown: { body: string | Buffer; type: string };
    const { origin } = await startSite(async (request, response) => {
      if (request.method === 'POST') posted.push(await formOf(request));
      const { type, body } = request.method === 'POST' ? POSTED : shown;
      response.writeHead(200, { 'content-type': type }).end(body);
    });
    const page = await session.context.newPage();
    await use({
      origin,
      posted,
      async open(body, type = 'text/html; charset=utf-8') {
        shown = { body, type };
        await page.goto(`${origin}/login?secret`);
        return page;
      },
    });
  },
});

const NAME = claimUri('givenname');

function form(parameters: Record<string, string> = {}) {
  const all = Object.entries({ requiredClaims: `${NAME}\n  ${PPID}`, ...parameters });
  return `<form method="post"><object type="application/x-informationCard" name="card">
    ${all.map(([name, value]) => `<param name="${name}" value="${value}">`).join('')}</object>
    <input name="other" value="kept"><button name="submit" value="go">Sign in</button></form>`;
}

const ask = (session: Session, page: Page) =>
  user.selectorAfter(session, () => page.getByRole('button').click());

async function send(selector: Page, page: Page, { posted }: LoginSite) {
  await user.answer(selector, 'send');
  await page.locator('p', { hasText: 'Posted' }).waitFor();
  return posted.at(-1)?.card ?? '';
}

test('a personal card signs, encrypts where it can, and stays the same person', async ({
  session,
  manager,
  site,
}) => {
  await user.createCard(manager, { 'Card name': 'Mine', 'First name': 'Zoë 李 <&>', City: 'Bonn' });
  const [pageKey, pinnedKey] = [await rsaIdentity('Page key'), await rsaIdentity('Pinned key')];
  const relyingParty = createRelyingParty({ origin: site.origin });

  let page = await site.open(
    form({ optionalClaims: claimUri('locality') }),
    'text/html; charset=windows-1252',
  );
  await user.answer(await ask(session, page), 'cancel');
  let selector = await ask(session, page);
  expect(site.posted).toEqual([]);
  await expect(selector.getByText('signed but not encrypted')).toBeVisible();
  const shownId = await selector.locator('.claim-value').nth(1).innerText();
  expect(await violationsOn(selector)).toEqual([]);
  await stopWorker(manager);
  const plain = await send(selector, page, site);
  verifyAssertion(plain);
  expect(site.posted).toEqual([{ card: plain, other: 'kept', submit: 'go' }]);
  expect(plain).toContain(`Audience>${site.origin}/login<`);
  const { subject, claims, friendlyId } = await relyingParty.verifySaml(plain);
  expect([Object.keys(claims), claims[NAME], friendlyId]).toEqual([
    [NAME, PPID],
    'Zoë 李 <&>',
    shownId,
  ]);

  page = await site.open(form({ certificate: pageKey.certificate }));
  selector = await ask(session, page);
  await expect(selector.getByText('encrypted to “Page key”')).toBeVisible();
  const opened = decrypt(await send(selector, page, site), pageKey.privateKey);
  verifyAssertion(opened);
  expect(await relyingParty.verifySaml(opened)).toMatchObject({ subject, claims });

  await manager.getByRole('link', { name: 'Settings' }).click();
  await manager.getByRole('button', { name: 'Pin a certificate' }).click();
  await manager.getByLabel('Site', { exact: true }).fill(site.origin);
  await manager.getByLabel('Its certificate').setInputFiles({
    name: 'a.pem',
    mimeType: 'text/plain',
    buffer: Buffer.from(pinnedKey.certificate),
  });
  await manager.getByRole('button', { name: 'Pin', exact: true }).click();
  await expect(manager.getByText('Pinned key')).toBeVisible();
  page = await site.open(form({ certificate: pageKey.certificate }));
  selector = await ask(session, page);
  await expect(
    selector.getByText('another certificate than the one that you pinned'),
  ).toBeVisible();
  expect(await relyingParty.verifySaml(await send(selector, page, site), pinnedKey)).toMatchObject({
    subject,
    claims,
  });
});

test('ic:informationCard in HTML and XHTML, a page’s own listeners, and forms without a card', async ({
  session,
  manager,
  site,
}) => {
  await user.createCard(manager, { 'Card name': 'Mine', 'First name': 'Ann', City: 'Bonn' });
  const markup = `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:ic="urn:ic"><body><form method="post"><div>
    <ic:informationCard name="card" issuer="http://schemas.xmlsoap.org/ws/2005/05/identity/issuer/self">
    <ic:add claimType="${claimUri('locality')}" optional="true"/><ic:add claimType="${NAME}"/></ic:informationCard></div>
    <button type="button" onclick="form.submit()">Go</button></form></body></html>`;
  for (const type of ['text/html', 'application/xhtml+xml']) {
    const page = await site.open(markup, type);
    const selector = await ask(session, page);
    await expect(selector.locator('.claim-value')).toHaveText(['Ann', 'Bonn']);
    await expect(selector.getByRole('checkbox')).toHaveCount(1);
    expect(await send(selector, page, site)).not.toContain('Bonn');
  }

  await user.setPolicy(manager, 'Mine', 'Ask me the first time');
  let page = await site.open(`${form({ requiredClaims: NAME })}<output></output><script>
    document.forms[0].onsubmit = (event) => { event.preventDefault(); document.querySelector('output').append(new FormData(event.target).get('card')); };</script>`);
  await page.getByRole('button').click();
  await expect(page.locator('output')).toHaveText(/^<saml:Assertion.*Ann/);

  page = await site.open(
    '<form method="post"><input name="a" value="b"><button type="button" onclick="form.submit()">Go</button>',
  );
  await page.getByRole('button').click();
  await expect.poll(() => site.posted.slice(2)).toEqual([{ a: 'b' }]);
});

test('a managed card: import, Retrieve, a wrong password, and the display token before release', async ({
  session,
  manager,
  site,
  profile,
}) => {
  const key = await rsaIdentity('Club', new Date('2021-01-01'));
  const club = await serve((origin) => tokenService(origin, key));
  const content = await memberCard(club.origin, key);
  await user.pickFile(manager, { name: 'club.crd', content: content.replace('/token', '/taken') });
  await expect(manager.getByTestId('import-error')).toContainText('changed after signing');
  await user.pickFile(manager, { name: 'club.crd', content });
  await expect(manager.getByText('certificate expired')).toBeVisible();
  await expect(manager.getByText(/Signed by “Club”.*Not checked/)).toBeVisible();
  expect(await violationsOn(manager)).toEqual([]);
  await user.confirmImport(manager);
  await manager.getByTestId('card').click();
  await manager.getByLabel('Password').fill(MEMBER.password);
  await manager.getByRole('button', { name: 'Retrieve' }).click();
  await expect(manager.getByText('Gold')).toBeVisible();

  const page = await site.open(form({ issuer: club.origin, optionalClaims: GRADE }));
  const selector = await ask(session, page);
  await expect(selector.getByText('issuer will learn')).toBeVisible();
  await selector.getByLabel('Password').fill('wrong');
  await selector.getByRole('button', { name: 'Retrieve' }).click();
  await expect(selector.getByRole('alert')).toContainText(
    'did not accept the user name, password or card',
  );
  expect(await violationsOn(selector)).toEqual([]);
  await selector.getByLabel('Password').fill(MEMBER.password);
  await selector.keyboard.press('Enter');
  await expect(selector.locator('.claim-value')).toHaveText(['Demo', /=$/]);
  expect(site.posted).toEqual([]);
  club.close();
  await stopWorker(manager);
  const { claims } = await createRelyingParty({ origin: site.origin }).verifySaml(
    await send(selector, page, site),
    { issuers: [{ issuer: club.origin, ...key }] },
  );
  expect(Object.keys(claims)).toEqual([NAME, PPID]);
  await session.context.close();
  expect(await foundOnDisk(profile, [MEMBER.password])).toEqual([]);
});

test('every real login page asks for its claims, and a real backup answers one', async ({
  session,
  manager,
  site,
}) => {
  test.skip(!hasCorpus, NO_CORPUS);
  for (const [file, { objects }] of infocardFiles<{
    objects: { params: Record<string, string> }[];
  }>(/^pages/)) {
    const page = await site.open(corpusFile(file), 'text/html');
    const selector = await user.selectorAfter(session, () =>
      page
        .locator('form img')
        .first()
        .evaluate((image: HTMLElement) => image.click()),
    );
    const id = new URL(selector.url()).hash.slice(1);
    const { request } = (
      await call<SelectorView<'api'>>(selector, 'selector.view', { id, query: '' })
    ).asking;
    const { requiredClaims, optionalClaims, issuer } = objects[0]?.params ?? {};
    const uris = (list = '') => (list.match(/[^\s,]+/g) ?? []).map(modernUri);
    expect(request, file).toMatchObject({
      requiredClaims: uris(requiredClaims),
      optionalClaims: uris(optionalClaims),
      ...(issuer && { issuer: modernUri(issuer) }),
    });
    await user.answer(selector, 'cancel');
  }
  expect(site.posted).toEqual([]);

  await user.pickFile(manager, {
    name: 'cards.crds',
    content: corpusFile('infocard/crds/mono-rupert.crds'),
  });
  await expect(manager.getByText('encryption is weak')).toBeVisible();
  await manager.getByTestId('import-password').fill('monkey');
  await manager.getByTestId('import-confirm').click();
  await expect(manager.getByTestId('import-error')).toContainText('password is wrong');
  await manager.getByTestId('import-password').fill('monkeydance');
  await user.confirmImport(manager);
  const page = await site.open(
    corpusFile('infocard/pages/randomcoder-login-form.html'),
    'text/html',
  );
  const selector = await user.selectorAfter(session, () =>
    page.locator('img').evaluate((image: HTMLElement) => image.click()),
  );
  await expect(selector.locator('.claim-value')).toHaveText('DWK-PCC8-JWY');
  await send(selector, page, site);
  verifyAssertion(site.posted[0]?.xmlToken ?? '');

  await manager.getByRole('link', { name: 'Settings' }).click();
  await manager.getByRole('button', { name: 'Export for CardSpace' }).click();
  await expect(manager.getByText('encryption is weak')).toBeVisible();
  await user.typeNewPassphrase(manager, 'a long password');
  await user.pickFile(
    manager,
    await user.savedFile(manager, () => manager.getByRole('button', { name: 'Save file' }).click()),
  );
  await manager.getByTestId('import-password').fill('a long password');
  await user.confirmImport(manager);
  await expect(manager.getByTestId('import-done')).toContainText('here already');
});
