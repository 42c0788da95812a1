/** What the releases have offered to programs. Names may be added to the product, but none here may go. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import * as endpoint from 'cardcase/endpoint';
import * as relyingParty from 'cardcase/relying-party';
import ts from 'typescript';
import packageJson from '../../package.json' with { type: 'json' };
import { inApp, installApp, PROBE, visit } from '../support/apps.ts';
import { ASKING_PAGE, askWithSelector, clickAsk, outcomeOn } from '../support/asking.ts';
import { fixture } from '../support/fixtures.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import { answer, importFile } from '../../demo/browser/user.ts';

const words = (text: string) => text.split(/\s+/);

const EXPORTS = {
  './relying-party': `ClaimValue Claims DcqlQuery Identity NonceStore PresentationOptions PresentedCard
    RelyingParty RelyingPartyOptions SamlIdentity SamlIssuer SamlOptions TokenError TokenErrorCode
    TrustedIssuer UsedTokenStore VerifyOptions claimUri createRelyingParty`,
  './endpoint': `Attributes Directive DirectiveHandler Endpoint EndpointError EndpointOptions Environment
    EventHook Settings Versioned createEndpoint`,
  './app': 'AnnotateOptions Config Hbx Kobj NotifyOptions ResultData SiteRule',
};

const APP_FUNCTIONS = `$K $KOBJ fetch annotate_search_results annotate_local_search_results createEndpoint
  KOBJ.log KOBJ.values KOBJ.fetch KOBJ.notify KOBJ.watchDOM KOBJ.onNavigate
  hbx.getExAttributes hbx.setExAttributes hbx.delExAttributes hbx.getSuggestions
  oauth.authorized oauth.authorize facebook.authorize facebook.get facebook.post
  time.now time.add time.strftime this2that.xml2json this2that.transform`;

test('the package’s exports, with their types', () => {
  for (const [name, offered] of Object.entries(EXPORTS)) {
    const { types } = packageJson.exports[name as keyof typeof EXPORTS];
    const program = ts.createProgram([types], { noLib: true, noResolve: true, types: [] });
    const [checker, file] = [program.getTypeChecker(), program.getSourceFile(types)];
    const module = file && checker.getSymbolAtLocation(file);
    const names = module && checker.getExportsOfModule(module).map((one) => one.name);
    expect(names, name).toEqual(expect.arrayContaining(words(offered)));
  }
  const site = relyingParty.createRelyingParty({ origin: 'https://shop.example' });
  expect(Object.keys(site)).toEqual(
    expect.arrayContaining(words('createNonce verify verifySaml verifyPresentation')),
  );
  expect(new relyingParty.TokenError('expired', 'Old')).toMatchObject({ code: 'expired' });
  expect(relyingParty.claimUri('surname')).toBe(
    'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/surname',
  );
  expect(Object.keys(endpoint)).toEqual(
    expect.arrayContaining(['EndpointError', 'createEndpoint']),
  );
});

test('the commands and their flags', () => {
  const cardcase = (...given: string[]) =>
    execFileSync(process.execPath, [packageJson.bin.cardcase, ...given], {
      encoding: 'utf8',
    }).trim();
  expect(cardcase('--version')).toBe(packageJson.version);
  for (const help of ['--help', '-h']) expect(cardcase(help)).toContain('demo [--headless]');
  const folders = [cardcase('path'), cardcase('path', '--firefox')];
  expect(folders.map((folder) => basename(folder))).toEqual(['chromium', 'firefox']);
  expect(folders.every((folder) => existsSync(`${folder}/manifest.json`))).toBe(true);
  expect(Object.keys(packageJson.scripts)).toEqual(
    expect.arrayContaining(
      words('setup build start test format check fixtures icons bench package'),
    ),
  );
});

test('the page API and the app API', async ({ session, appManager }) => {
  await importFile(appManager, fixture('three-cards.vcf'));
  const shop = await showPage(session, 'https://shop.example', ASKING_PAGE);
  await clickAsk(shop, { requiredClaims: 7 });
  expect(await outcomeOn(shop)).toMatchObject({ error: 'TypeError' });

  const site = relyingParty.createRelyingParty({ origin: 'https://shop.example' });
  const request = {
    requiredClaims: ['givenname'],
    optionalClaims: [relyingParty.claimUri('postalcode')],
    nonce: await site.createNonce(),
    issuer: 'http://schemas.xmlsoap.org/ws/2005/05/identity/issuer/self',
    tokenType: 'urn:ietf:params:oauth:token-type:jwt',
    privacyUrl: 'https://shop.example/privacy',
    privacyVersion: '1',
  };
  await answer(await askWithSelector(session, shop, request), 'cancel');
  expect(await outcomeOn(shop)).toMatchObject({ error: 'NotAllowedError' });
  await answer(await askWithSelector(session, shop, request), 'send');
  const { token = '', tokenType } = await outcomeOn(shop);
  expect(tokenType).toBe(request.tokenType);
  expect(Object.keys((await site.verify(token)).claims)).toEqual([
    relyingParty.claimUri('givenname'),
  ]);

  await installApp(appManager, {
    developerId: 'example.org',
    serviceType: 'higgins',
    appJS: `${PROBE}\n${JSON.stringify(APP_FUNCTIONS)};`,
    params: { dataset: 'restaurants' },
    datasets: { offers: { 'a.example': 'ten percent off' } },
    hbxFunctionsEnabled: ['getExAttributes', 'setExAttributes'],
    connect: ['https://api.example.org'],
    oauth: { facebook: { clientId: 'an-id' } },
  });
  const page = await visit(session);
  const kinds = words(APP_FUNCTIONS).map((name) => `'${name}': typeof ${name}`);
  expect(await inApp(page, `({ ${kinds.join()} })`)).toEqual(
    Object.fromEntries(words(APP_FUNCTIONS).map((name) => [name, 'function'])),
  );
  expect(await inApp(page, '[KOBJ_config, KOBJ.data, offers, KOBJ.signal.aborted]')).toEqual([
    { rids: ['probe'], 'probe:dataset': 'restaurants' },
    { offers: { 'a.example': 'ten percent off' } },
    { 'a.example': 'ten percent off' },
    false,
  ]);
});
