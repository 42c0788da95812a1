import { html } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import type { Issuer } from '../support/issuer.ts';
import { clickLink, pasteOffer, test } from '../support/openid.ts';
import { stopWorker } from '../support/pages.ts';
import { createSigner } from '../../demo/servers/sd-jwt.ts';
import { expect } from '../support/test.ts';
import { closeBy, confirmImport, importFile, saveCard } from '../../demo/browser/user.ts';

test('a clicked offer by reference, with a code, gives a card that the issuer can revoke', async ({
  session,
  issuer,
  startSite,
}) => {
  const page = await session.context.newPage();
  await page.goto((await startSite(html('<p>Your card is ready.'))).origin);
  const offer = await issuer.offer({ txCode: '0420', byReference: true });
  const [manager] = await Promise.all([
    session.context.waitForEvent('page'),
    clickLink(page, offer),
  ]);
  await expect(
    manager.getByRole('heading', { name: `${issuer.origin} offers you a card` }),
  ).toBeVisible();
  await stopWorker(manager);
  await manager.reload();
  await manager.getByTestId('import-password').fill('0420');
  expect(await violationsOn(manager)).toEqual([]);
  issuer.state.staleNonces = 1;
  await confirmImport(manager);
  expect(issuer.log.filter((line) => line.includes('/offers/'))).toHaveLength(1);

  const card = manager.getByTestId('card');
  await expect(card).toHaveText(/Resident card.*Issued by Town hall/);
  await expect(card.locator('img')).toHaveAttribute('src', /^data:image\/svg/);
  await expect(card.locator('.card')).toHaveCSS('background-color', 'rgb(18, 16, 124)');
  await card.click();
  await expect(manager.locator('.facts > div')).toContainText(['Over 18Yes']);
  await expect(manager.getByRole('definition').filter({ hasText: 'Zoë <b>' })).toBeVisible();
  await expect(manager.getByText('3 of 3 are unused')).toBeVisible();
  await expect(manager.getByText('Expires on')).toBeVisible();
  await expect(manager.getByRole('textbox', { name: /name/i })).toHaveCount(1);
  expect(await violationsOn(manager)).toEqual([]);

  const refresh = manager.getByRole('button', { name: 'Refresh' });
  for (const [status, stamps] of [
    [2, ['Suspended']],
    [0, []],
    [1, ['Revoked']],
  ] as const) {
    issuer.state.status = status;
    await refresh.click();
    await expect(manager.locator('.stamp')).toHaveText(stamps);
  }
  issuer.close();
  await refresh.click();
  await expect(
    manager.getByText(/status could not be checked.*could not be reached/),
  ).toBeVisible();
  await saveCard(manager, { 'Card name': 'Mine' });
  await expect(card).toHaveText(/Mine.*Revoked/);
});

test('the authorization code flow, with PAR and DPoP, and deferred issuance', async ({
  session,
  manager,
  issuer,
}) => {
  await pasteOffer(manager, await issuer.offer({ signIn: true }));
  const signIn = async () =>
    (
      await Promise.all([
        session.context.waitForEvent('page'),
        manager.getByTestId('import-confirm').click(),
      ])
    )[0];
  const first = await signIn();
  await first.getByRole('button').waitFor();
  await first.close();
  await expect(manager.getByTestId('import-error')).toHaveText('The sign-in window was closed.');
  await closeBy((await signIn()).getByRole('button'));
  await expect(manager.getByTestId('import-done')).toContainText('Added “Resident card”.');
  expect(issuer.log).toContain('POST /request');

  issuer.state.deferrals = 2;
  await importFile(manager, {
    name: 'offer.txt',
    content: await issuer.offer({ ids: ['member'] }),
  });
  await expect(manager.getByTestId('import-done')).toContainText('needs more time');
  await expect(manager.getByTestId('card').last()).toHaveText(/Club card.*Being made/);
  await expect(manager.getByTestId('card').last()).toHaveText(/Club card.*Issued by Town hall/);
});

test('each failure names its cause, and stores nothing', async ({ manager, issuer }) => {
  const error = manager.getByTestId('import-error');
  async function fails(offer: string, cause: RegExp, code?: string) {
    await pasteOffer(manager, offer);
    if (code) await manager.getByTestId('import-password').fill(code);
    if (code !== undefined) await manager.getByTestId('import-confirm').click();
    await expect(error).toContainText(cause);
  }
  await fails('https://example.org/', /not an offer/);
  await fails(await issuer.offer({ txCode: '1234' }), /code is wrong/, '4321');
  await fails(await issuer.offer({ ids: ['licence'] }), /format, mso_mdoc, is not supported/);
  await fails(
    `openid-credential-offer://?credential_offer_uri=${issuer.origin}/offers/gone`,
    /offer has expired/,
  );

  const offer = await issuer.offer();
  const forged = Buffer.from('["salt","age_over_21",true]').toString('base64url');
  issuer.state.tamper = (credential) => `${credential}${forged}~`;
  await fails(offer, /did not sign one of its disclosures/, '');
  // With a space, the link is new to Cardcase and its code is not new to the issuer.
  await fails(offer.replace('%7B', '%7B%20'), /offer has expired or has been used/, '');
  const foreign = await createSigner().issue(
    { iss: issuer.origin, vct: 'urn:example:resident' },
    { age_over_18: true },
  );
  issuer.state.tamper = () => foreign;
  await fails(await issuer.offer(), /signature is wrong/, '');

  issuer.close();
  await fails(offer, /127\.0\.0\.1:\d+ could not be reached/);
  await expect(manager.getByTestId('card')).toHaveCount(0);
});

test('a passing fault at any step costs no card', async ({ manager, issuer }) => {
  const asked = (line: string) => issuer.log.filter((one) => one === line).length;
  const [confirm, cards] = [manager.getByTestId('import-confirm'), manager.getByTestId('card')];
  await pasteOffer(manager, await issuer.offer({ ids: ['resident', 'member'] }));
  let tokenRequests: number | undefined;
  const rounds: [Issuer['state']['faults'], string][] = [
    [{ '/credential': [503, 'cut'] }, 'status 503'],
    [{ '/.well-known/openid-credential-issuer': [502] }, 'status 502'],
    [{ '/challenge': [429, 500] }, 'status 429'],
    [{ '/.well-known/jwt-vc-issuer': [503, 503] }, 'status 503'],
    // The first card needs the keys twice: for itself, and for its status.
    [{ '/.well-known/jwt-vc-issuer': ['none', 'none', 504] }, 'status 504'],
  ];
  for (const [faults, message] of rounds) {
    issuer.state.faults = faults;
    await confirm.click();
    await expect(manager.getByTestId('import-error')).toContainText(message);
    tokenRequests ??= asked('POST /token');
  }
  await expect(cards).toHaveCount(1);
  const cardRequests = asked('POST /credential');
  await stopWorker(manager);
  await confirmImport(manager);
  await expect(manager.getByTestId('import-done')).toContainText(/Resident card.*Club card/);
  await expect(cards).toHaveCount(2);
  expect([asked('POST /token'), asked('POST /credential')]).toEqual([tokenRequests, cardRequests]);

  await test.step('a deferred card', async () => {
    issuer.state.deferrals = 1;
    issuer.state.faults = { '/deferred': [429], '/.well-known/jwt-vc-issuer': [503] };
    await pasteOffer(manager, await issuer.offer());
    await confirmImport(manager);
    await cards.last().click();
    const refresh = manager.getByRole('button', { name: 'Refresh' });
    await expect(manager.getByText('The issuer is not working')).toBeVisible();
    await refresh.click();
    await expect(manager.getByText('status 503')).toBeVisible();
    await refresh.click();
    await expect(manager.getByText('3 of 3 are unused')).toBeVisible();
    expect(asked('POST /deferred')).toBe(2);
  });
});
