import { createHash, createPublicKey, verify } from 'node:crypto';
import { claimUri } from 'cardcase/relying-party';
import { decodeJwt } from 'jose';
import { shop } from '../../demo/shop.ts';
import { ASKING_PAGE, askWithSelector, clickAsk, html, outcomeOn } from '../support/asking.ts';
import { fixture } from '../support/fixtures.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { serve } from '../../demo/servers/serve.ts';
import { expect, test } from '../support/test.ts';
import { answer, importFile, openPopup, saveCard, selectorAfter } from '../../demo/browser/user.ts';

const SITE = 'https://shop.example';
const REQUEST = {
  requiredClaims: ['givenname', 'emailaddress'],
  optionalClaims: ['postalcode', 'locality', 'webpage'],
  nonce: 'n-1',
};
const REFUSAL = { error: 'NotAllowedError', message: 'No card was released.' };

test.beforeEach(({ manager }) => importFile(manager, fixture('three-cards.vcf')));

test('the site gets a JWT with the required claims and the ticked ones, and no others', async ({
  session,
}) => {
  const page = await showPage(session, `${SITE}/login`, ASKING_PAGE);
  const selector = await askWithSelector(session, page, REQUEST);
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(SITE);
  await expect(selector.getByTestId('selector-card')).toHaveText([/Home/, /Work/]);
  await expect(selector.locator('.claim-value')).toHaveText([
    'Given-Ünique',
    'home-address@example.org',
    'AB1 2CD',
    'Sampletown',
  ]);
  await expect(selector.locator('body')).not.toContainText(/Surname|work-address/);
  await expect(selector.getByRole('checkbox', { checked: true })).toHaveCount(0);
  await selector.getByRole('checkbox', { name: 'Postal code' }).check();
  await answer(selector, 'send');

  const { token = '', tokenType } = await outcomeOn(page);
  expect(tokenType).toBe('urn:ietf:params:oauth:token-type:jwt');
  // Checked with Node's own cryptography, which shares no code with the signer.
  const [header = '', body = '', signature = ''] = token.split('.');
  const payload = decodeJwt<{ sub_jwk: Record<string, string> }>(token);
  const { crv, kty, x, y } = payload.sub_jwk;
  const key = createPublicKey({ key: { crv, kty, x, y }, format: 'jwk' });
  const signed = Buffer.from(`${header}.${body}`);
  expect(
    verify(
      'sha256',
      signed,
      { key, dsaEncoding: 'ieee-p1363' },
      Buffer.from(signature, 'base64url'),
    ),
  ).toBe(true);
  const thumbprint = createHash('sha256')
    .update(JSON.stringify({ crv, kty, x, y }))
    .digest('base64url');
  const subject = `urn:ietf:params:oauth:jwk-thumbprint:sha-256:${thumbprint}`;
  expect(payload).toEqual({
    iss: subject,
    sub: subject,
    sub_jwk: { kty: 'EC', crv: 'P-256', x, y },
    aud: SITE,
    nonce: 'n-1',
    iat: expect.closeTo(Date.now() / 1000, -2),
    exp: (payload.iat ?? 0) + 300,
    claims: {
      [claimUri('givenname')]: 'Given-Ünique',
      [claimUri('emailaddress')]: 'home-address@example.org',
      [claimUri('postalcode')]: 'AB1 2CD',
    },
  });
});

test('a card is one subject at a site, and another at each other site', async ({ session }) => {
  async function subjectAt(origin: string, card: string) {
    const page = await showPage(session, origin, ASKING_PAGE);
    const selector = await askWithSelector(session, page, { ...REQUEST, origin: SITE });
    await selector.getByTestId('selector-card').filter({ hasText: card }).click();
    await answer(selector, 'send');
    const { sub, aud } = decodeJwt((await outcomeOn(page)).token ?? '');
    expect(aud).toBe(origin);
    return sub;
  }
  const first = await subjectAt(SITE, 'Home');
  expect(await subjectAt(SITE, 'Home')).toBe(first);
  expect(await subjectAt(SITE, 'Work')).not.toBe(first);
  expect(await subjectAt('https://other.example', 'Home')).not.toBe(first);
});

test('cancelling, closing the window and having no matching card look the same', async ({
  session,
}) => {
  const page = await showPage(session, SITE, ASKING_PAGE);
  await answer(await askWithSelector(session, page, REQUEST), 'cancel');
  expect(await outcomeOn(page)).toEqual(REFUSAL);

  await (await askWithSelector(session, page, REQUEST)).close();
  expect(await outcomeOn(page)).toEqual(REFUSAL);

  const selector = await askWithSelector(session, page, {
    ...REQUEST,
    issuer: 'https://bank.example',
  });
  await expect(selector.getByTestId('selector-card')).toHaveCount(0);
  await expect(selector.getByText('The site wants a card from another issuer.')).toHaveCount(3);
  await expect(selector.getByTestId('selector-send')).toBeDisabled();
  await expect(page.locator('output')).toBeEmpty();
  await answer(selector, 'cancel');
  expect(await outcomeOn(page)).toEqual(REFUSAL);
});

test('a bad request is a TypeError that names the cause', async ({ session }) => {
  const page = await showPage(session, SITE, ASKING_PAGE);
  const many = Array.from({ length: 201 }, (_, index) => `urn:claim:${index}`);
  for (const [options, cause] of [
    [null, 'must be an object'],
    [{ requiredClaims: 'givenname' }, 'requiredClaims must be an array'],
    [{ requiredClaims: ['shoesize'] }, '"shoesize"'],
    [{ requiredClaims: many }, 'at most 200 claims'],
  ] as const) {
    await clickAsk(page, options);
    expect(await outcomeOn(page)).toEqual({
      error: 'TypeError',
      message: expect.stringContaining(cause),
    });
  }
});

test('asking needs a user gesture and a secure context', async ({ session, startSite }) => {
  // The outcome is read from the console, since Playwright's own scripts count as gestures.
  const site = await startSite(
    html(`${ASKING_PAGE}<script>ask(${JSON.stringify(REQUEST)})</script>`),
  );
  const eager = await session.context.newPage();
  const [logged] = await Promise.all([
    eager.waitForEvent('console', (line) => line.type() === 'log'),
    eager.goto(site.origin),
  ]);
  expect(logged.text()).toMatch(/NotAllowedError.*user gesture/);

  const insecure = await showPage(session, 'http://shop.example/', ASKING_PAGE);
  await clickAsk(insecure, REQUEST);
  expect(await outcomeOn(insecure)).toEqual({
    error: 'NotAllowedError',
    message: expect.stringContaining('secure context'),
  });
  expect(session.context.pages().filter((page) => page.url().includes('selector'))).toEqual([]);
});

test('a frame asks in its own name, and a sandboxed frame cannot ask', async ({
  session,
  startSite,
}) => {
  const inner = await startSite(html(ASKING_PAGE));
  const outer = await startSite(
    html(
      `<iframe src="${inner.origin}"></iframe><iframe sandbox="allow-scripts" src="${inner.origin}"></iframe>`,
    ),
  );
  const page = await session.context.newPage();
  await page.goto(outer.origin);
  const frame = page.locator('iframe').first().contentFrame();
  const selector = await askWithSelector(session, frame, REQUEST);
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(inner.origin);
  await expect(selector.getByText(`a frame inside ${outer.origin}`)).toBeVisible();
  await answer(selector, 'send');
  expect(decodeJwt((await outcomeOn(frame)).token ?? '').aud).toBe(inner.origin);

  const sandboxed = page.locator('iframe').last().contentFrame();
  await clickAsk(sandboxed, REQUEST);
  expect(await outcomeOn(sandboxed)).toMatchObject({ error: 'NotAllowedError' });
});

test('a request shows in the popup, allows no second one in its tab, and outlives the worker', async ({
  session,
  manager,
}) => {
  const page = await showPage(session, SITE, ASKING_PAGE);
  const selector = await askWithSelector(session, page, REQUEST);
  await clickAsk(page, REQUEST);
  expect(await outcomeOn(page)).toEqual({
    error: 'NotAllowedError',
    message: 'A tab can have only one open request.',
  });

  await stopWorker(manager);
  const popup = await openPopup(session, page);
  await expect(popup.getByRole('status')).toContainText(`${SITE} is asking for a card`);
  await popup.getByRole('button', { name: 'Review' }).click();
  await stopWorker(manager);
  await answer(selector, 'send');
  await expect(page.locator('output')).toContainText('"token"');
  await expect(popup.getByRole('status')).toHaveCount(0);
});

test('the selector closes when the asking tab navigates or closes', async ({
  session,
  startSite,
}) => {
  const [site, elsewhere] = [
    await startSite(html(ASKING_PAGE)),
    await startSite(html(ASKING_PAGE)),
  ];
  const page = await session.context.newPage();
  await page.goto(site.origin);
  for (const leave of [
    () => page.goto(elsewhere.origin),
    () => page.reload(),
    () => page.close(),
  ]) {
    const selector = await askWithSelector(session, page, REQUEST);
    await leave();
    await expect.poll(() => selector.isClosed()).toBe(true);
  }
});

test('a missing claim can be added without losing the request', async ({ session }) => {
  const page = await showPage(session, SITE, ASKING_PAGE);
  const selector = await askWithSelector(session, page, {
    requiredClaims: ['mobilephone', 'urn:example:member'],
  });
  await expect(selector.getByText('Missing: Mobile phone and urn:example:member.')).toHaveCount(3);
  await selector.getByRole('button', { name: 'Add to Work' }).click();
  await saveCard(selector, { 'Mobile phone': '555 0100', 'urn:example:member': '<b>7</b>' });
  await expect(selector.locator('.claim-value')).toHaveText(['555 0100', '<b>7</b>']);
  await answer(selector, 'send');
  expect(decodeJwt((await outcomeOn(page)).token ?? '').claims).toEqual({
    [claimUri('mobilephone')]: '555 0100',
    'urn:example:member': '<b>7</b>',
  });
});

test('the demo shop accepts a token once', async ({ session }) => {
  const site = await serve(shop);
  const page = await session.context.newPage();
  await page.goto(site.origin);
  const posted = page.waitForRequest('**/session');
  await answer(await selectorAfter(session, () => page.getByRole('button').click()), 'send');
  await expect(page.getByRole('status')).toContainText('Welcome, Given-Ünique');
  const replay = await page.request.post(`${site.origin}/session`, {
    data: (await posted).postData(),
  });
  expect([replay.status(), await replay.json()]).toEqual([
    401,
    expect.objectContaining({ code: 'bad-nonce' }),
  ]);
  site.close();
});
