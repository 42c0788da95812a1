import { calculateJwkThumbprintUri, decodeJwt, jwtVerify, type JWK } from 'jose';
import type { Page } from 'playwright';
import { askWithSelector, clickAsk, html, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { certify } from '../../demo/servers/certificates.ts';
import type { Issuer } from '../support/issuer.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { clickLink, pasteOffer, test } from '../support/openid.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { expect } from '../support/test.ts';
import {
  answer,
  closeBy,
  confirmImport,
  createCard,
  selectorAfter,
  setPolicy,
} from '../../demo/browser/user.ts';

const REGISTERED = ['iss', 'iat', 'exp', 'vct', 'cnf', 'status'];

function wanting(id: string, paths: unknown[][], more = {}) {
  return {
    id,
    format: 'dc+sd-jwt',
    meta: { vct_values: [`urn:example:${id}`] },
    claims: paths.map((path) => ({ path })),
    ...more,
  };
}
const ADULT = { credentials: [wanting('resident', [['age_over_18']])] };

function own(claims: Record<string, unknown> = {}) {
  return Object.fromEntries(Object.entries(claims).filter(([name]) => !REGISTERED.includes(name)));
}

async function withCards(session: Session, manager: Page, issuer: Issuer, origin: string) {
  await pasteOffer(manager, await issuer.offer({ ids: ['resident', 'member'] }));
  await confirmImport(manager);
  const page = await session.context.newPage();
  await page.goto(origin);
  return page;
}

const dataOn = async (page: Page) => ((await outcomeOn(page)) as { data?: unknown }).data;

test('navigator.credentials.get: only what is asked, unsigned and signed, plain and encrypted', async ({
  session,
  manager,
  issuer,
  verifier,
}) => {
  const page = await withCards(session, manager, issuer, verifier.origin);
  const plain = await verifier.ask(
    {
      credentials: [
        wanting('resident', [
          ['address', 'locality'],
          ['nationalities', 1],
        ]),
      ],
    },
    'dc_api',
  );
  let selector = await askWithSelector(session, page, { digital: plain.digital });
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(verifier.origin);
  await expect(selector.getByTestId('selector-card')).toHaveCount(1);
  await expect(selector.locator('.claim-value')).toHaveText([
    'Köln',
    'FR',
    'North',
    issuer.origin,
    /\d/,
  ]);
  expect(await violationsOn(selector)).toEqual([]);
  await stopWorker(manager);
  await answer(selector, 'send');
  expect(await outcomeOn(page)).toMatchObject({
    protocol: 'openid4vp-v1-unsigned',
    isDigital: true,
  });
  const [first] = (await plain.verify(await dataOn(page))).resident ?? [];
  expect(own(first)).toEqual({
    address: { locality: 'Köln' },
    nationalities: ['FR'],
    district: 'North',
  });

  const signedBy = await certify('localhost', { issuer: await certify('Test authority') });
  const several = {
    credentials: [
      wanting('resident', [], {
        claims: [
          { id: 'a', path: ['age_over_21'] },
          { id: 'b', path: ['age_over_18'], values: [true] },
        ],
        claim_sets: [['a'], ['b']],
      }),
      wanting('passport', [['number']]),
      wanting('member', [['level']]),
    ],
    credential_sets: [
      { options: [['passport'], ['resident']] },
      { options: [['member']], required: false },
    ],
  };
  const signed = await verifier.ask(several, 'dc_api.jwt', { signedBy });
  selector = await askWithSelector(session, page, { digital: signed.digital });
  await expect(
    selector.getByText(/Signed by localhost.*Test authority.*cannot check who/),
  ).toBeVisible();
  await selector.getByRole('combobox').selectOption('Club card');
  await answer(selector, 'send');
  const { resident, member } = await signed.verify(await dataOn(page));
  expect([own(resident?.[0]), own(member?.[0])]).toEqual([
    { age_over_18: true, district: 'North' },
    { level: 'gold' },
  ]);
  expect(resident?.[0]?.cnf).toEqual(first?.cnf);

  // Another site gets another copy, and cannot use the request that was signed for the first.
  await page.goto(verifier.origin.replace('localhost', '127.0.0.1'));
  await clickAsk(page, { digital: signed.digital });
  expect(await dataOn(page)).toMatchObject({ error: 'invalid_request' });
  await answer(await askWithSelector(session, page, { digital: plain.digital }), 'send');
  const { vp_token } = (await dataOn(page)) as { vp_token: { resident: string[] } };
  expect(decodeJwt(vp_token.resident[0]?.split('~')[0] ?? '').cnf).not.toEqual(first?.cnf);
  await expect(plain.verify({ vp_token })).rejects.toThrow(/aud/i);
  await manager.getByRole('link', { name: 'Sites' }).click();
  await expect(manager.getByText(verifier.origin)).toBeVisible();
});

test('the policy, no matching card, cancelling and aborting', async ({
  session,
  manager,
  issuer,
  verifier,
}) => {
  const page = await withCards(session, manager, issuer, verifier.origin);
  const lacking = await verifier.ask(
    { credentials: [wanting('resident', [['age_over_65']])] },
    'dc_api',
  );
  let selector = await askWithSelector(session, page, { digital: lacking.digital });
  await expect(selector.getByText('None of your cards answers')).toBeVisible();
  await expect(selector.getByText('Missing: “age_over_65”')).toBeVisible();
  await answer(selector, 'cancel');
  const refusal = await outcomeOn(page);
  const asked = await verifier.ask(ADULT, 'dc_api');
  await answer(await askWithSelector(session, page, { digital: asked.digital }), 'cancel');
  expect(await outcomeOn(page)).toEqual(refusal);
  expect(refusal.error).toBe('NotAllowedError');

  selector = await askWithSelector(session, page, { digital: asked.digital });
  await Promise.all([selector.waitForEvent('close'), page.evaluate('controller.abort()')]);
  expect((await outcomeOn(page)).error).toBe('AbortError');

  await setPolicy(manager, 'Resident card', 'Ask me the first time');
  await answer(await askWithSelector(session, page, { digital: asked.digital }), 'send');
  const again = await verifier.ask(ADULT, 'dc_api');
  await clickAsk(page, { digital: again.digital });
  expect((await again.verify(await dataOn(page))).resident?.[0]).toMatchObject({
    age_over_18: true,
  });

  issuer.state.status = 1;
  await manager.getByRole('button', { name: 'Refresh' }).click();
  await expect(manager.locator('.stamp')).toHaveText('Revoked');
  selector = await askWithSelector(session, page, { digital: again.digital });
  await expect(selector.getByText('Its issuer has revoked it.')).toBeVisible();
});

test('links: direct_post, direct_post.jwt, refusal, and SIOPv2 for personal cards', async ({
  session,
  manager,
  issuer,
  verifier,
}) => {
  const page = await withCards(session, manager, issuer, verifier.origin);
  const open = (link: string) => selectorAfter(session, () => clickLink(page, link));
  const signedBy = await certify('localhost', { issuer: await certify('Test authority') });
  for (const asked of [
    await verifier.ask(ADULT, 'direct_post'),
    await verifier.ask(ADULT, 'direct_post.jwt', { signedBy }),
  ]) {
    await page.goto(verifier.origin);
    await answer(await open(asked.link), 'send');
    await page.waitForURL('**/done');
    expect(own((await asked.verify(verifier.posted.pop())).resident?.[0])).toEqual({
      age_over_18: true,
      district: 'North',
    });
  }

  // From a script on another site, which the selector points out.
  const { link } = await verifier.ask(ADULT, 'direct_post');
  await page.goto(verifier.origin.replace('localhost', '127.0.0.1'));
  let selector = await selectorAfter(session, () =>
    page.evaluate((address) => location.assign(address), link),
  );
  await expect(selector.getByText('The link was on another site')).toBeVisible();
  await answer(selector, 'cancel');
  await expect.poll(() => verifier.posted).toEqual([{ error: 'access_denied', state: 'state' }]);

  selector = await open(link.replace(/response_uri=[^&]*/, 'response_uri=https://other.example/'));
  await expect(selector.getByRole('alert')).toContainText('is not that of https://other.example');
  await answer(selector, 'cancel');

  await createCard(manager, { 'Card name': 'Me', 'Email address': 'me@example.org' });
  await page.goto(verifier.origin);
  const client_id = `${verifier.origin}/back`;
  const siop = new URLSearchParams({
    response_type: 'id_token',
    scope: 'openid email',
    client_id,
    redirect_uri: client_id,
    nonce: 'n',
  });
  selector = await open(`siopv2://?${siop.toString()}`);
  await selector.getByRole('checkbox', { name: 'Email address' }).check();
  await answer(selector, 'send');
  await page.waitForURL('**/back#*');
  const token = new URLSearchParams(new URL(page.url()).hash.slice(1)).get('id_token') ?? '';
  const key = decodeJwt(token).sub_jwk as JWK;
  const subject = await calculateJwkThumbprintUri(key);
  const { payload } = await jwtVerify(token, key, {
    audience: client_id,
    issuer: subject,
    subject,
  });
  expect(payload).toMatchObject({ nonce: 'n', email: 'me@example.org' });
});

test('calls that are not for Cardcase reach the browser, and so does a request that the user passes on', async ({
  session,
  verifier,
  startSite,
}) => {
  const page = await session.context.newPage();
  await page.goto(verifier.origin);
  const devtools = await session.context.newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const passkey = await page.evaluate(async () => {
    const challenge = new Uint8Array(16);
    const user = { id: challenge, name: 'me', displayName: 'Me' };
    await navigator.credentials.create({
      publicKey: {
        challenge,
        user,
        rp: { name: 'x' },
        pubKeyCredParams: [{ type: 'public-key', alg: -7 }],
        authenticatorSelection: { residentKey: 'required' },
      },
    });
    return (await navigator.credentials.get({ publicKey: { challenge } }))?.type;
  });
  expect(passkey).toBe('public-key');

  // Only the browser's own method complains of this.
  const mediation = 'unheard-of';
  const mdoc = await verifier.ask(
    { credentials: [{ id: 'a', format: 'mso_mdoc', meta: { doctype_value: 'x' } }] },
    'dc_api',
  );
  for (const digital of [mdoc.digital, { requests: [{ protocol: 'org-iso-mdoc', data: {} }] }]) {
    await clickAsk(page, { digital, mediation });
    expect((await outcomeOn(page)).message).toContain(mediation);
  }
  const { digital } = await verifier.ask(ADULT, 'dc_api');
  const selector = await askWithSelector(session, page, { digital, mediation });
  await closeBy(selector.getByRole('button', { name: 'Use another wallet' }));
  expect((await outcomeOn(page)).message).toContain(mediation);

  await page.goto((await startSite(html(`<iframe src="${verifier.origin}"></iframe>`))).origin);
  await clickAsk(page.frameLocator('iframe'), { digital });
  expect((await outcomeOn(page.frameLocator('iframe'))).message).toContain(
    'digital-credentials-get',
  );

  const onTheWeb = await showPage(session, 'https://web.example/', '<p>A site');
  const refused = await selectorAfter(session, () =>
    clickLink(onTheWeb, `openid4vp://?client_id=x&request_uri=${verifier.origin}/x`),
  );
  await expect(refused.getByRole('alert')).toContainText(
    'may not lead to a server on this computer',
  );
});

test('a lock that another extension has put on navigator.credentials breaks nothing', async ({
  session,
  verifier,
}) => {
  const page = await session.context.newPage();
  await page.addInitScript(() => {
    Object.defineProperty(CredentialsContainer.prototype, 'get', {
      value: () => Promise.resolve('theirs'),
      writable: false,
      configurable: false,
    });
    Object.defineProperty(navigator, 'credentials', {
      value: Object.freeze(navigator.credentials),
    });
  });
  await page.goto(verifier.origin);
  // Once more, so that it surely runs after the lock.
  await page.evaluate('delete navigator.cardcase');
  await page.addScriptTag({ path: 'dist/chromium/src/entry/page-api.iife.js' });
  expect(await page.evaluate('navigator.credentials.get({})')).toBe('theirs');
  const selector = await selectorAfter(session, () =>
    page.evaluate('void navigator.cardcase.request({ requiredClaims: ["givenname"] })'),
  );
  await expect(selector.getByRole('heading', { level: 1 })).toHaveText(verifier.origin);
});
