/** Runs the manual's code examples as they are printed, with only their addresses changed. */
import { readdirSync, readFileSync } from 'node:fs';
import * as endpoint from 'cardcase/endpoint';
import * as relyingParty from 'cardcase/relying-party';
import type { Page } from 'playwright';
import ts from 'typescript';
import { inApp, installApp, PROBE } from './support/apps.ts';
import { fixture } from './support/fixtures.ts';
import { formOf, sendJson } from './support/http.ts';
import type { Session } from './support/launch.ts';
import { notesOn } from './support/notes.ts';
import { pasteOffer, test } from './support/openid.ts';
import { showPage } from './support/pages.ts';
import { startPico } from './support/pico.ts';
import { enginePages, showResults } from './support/results.ts';
import { expect } from './support/test.ts';
import { answer, confirmImport, importFile, selectorAfter } from './support/user.ts';

function examplesIn(page: string): string[] {
  const blocks = readFileSync(`docs/${page}.md`, 'utf8').matchAll(
    /^```(?:js|ts|json|html|csv|krl)\n([^]*?)^```/gm,
  );
  return [...blocks].map(([, code = '']) => code);
}

/** Runs code in Node, where it sees the package's exports and `scope`. Gives the value of `result`. */
function onServer(code: string, result: string, scope: object = {}): Promise<unknown> {
  const plain = ts.transpile(code.replace(/^import .*/gm, ''), { target: ts.ScriptTarget.ESNext });
  const names = { ...relyingParty, ...endpoint, ...scope };
  const compile = globalThis.eval(
    `async ({ ${Object.keys(names).join()} }) => { ;${plain}\nreturn ${result}; }`,
  ) as (given: object) => Promise<unknown>;
  return compile(names);
}

/** Runs code in a page, and sends the card that it asks for. */
async function inPage(
  session: Session,
  page: Page,
  code: string,
  result: string,
): Promise<unknown> {
  let running: Promise<unknown> | undefined;
  const start = () =>
    Promise.resolve(
      void (running = page.evaluate(`(async () => { ${code}\nreturn ${result}; })()`)),
    );
  await answer(await selectorAfter(session, start), 'send');
  return running;
}

test('no page has an example that is not run here', () => {
  const pages = readdirSync('docs').flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []);
  const counts = pages
    .map((page) => [page, examplesIn(page).length] as const)
    .filter(([, count]) => count > 0);
  // The one in formats.md is a header with its values left out.
  expect(Object.fromEntries(counts)).toEqual({
    annotation: 1,
    apps: 2,
    formats: 1,
    'information-cards': 2,
    krl: 1,
    lists: 1,
    services: 3,
    sites: 4,
  });
});

test('for sites', async ({ session, manager, issuer }) => {
  const [ask = '', verify = '', askManaged = '', verifyManaged = ''] = examplesIn('sites');
  await importFile(manager, fixture('three-cards.vcf'));
  const page = await showPage(session, 'https://shop.example', '<p>A shop</p>');
  const fromPage = (nonce: string) =>
    inPage(session, page, ask.replace('from-your-server', nonce), 'token');
  const server = verify.replace('const { subject', 'const token = await fromPage(nonce);\n$&');
  const [site, claims] = (await onServer(server, '[site, claims]', { fromPage })) as [
    relyingParty.RelyingParty,
    object,
  ];
  expect(Object.keys(claims)).toEqual(['givenname', 'emailaddress'].map(relyingParty.claimUri));

  await pasteOffer(manager, await issuer.offer({ ids: ['resident'] }));
  await confirmImport(manager);
  const nonce = await site.createNonce();
  const asked = (await inPage(
    session,
    page,
    `const nonce = '${nonce}';${askManaged}`,
    '{ data, query }',
  )) as object;
  expect(
    await onServer(verifyManaged, 'age[0].claims.age_over_18', {
      ...asked,
      site,
      nonce,
      issuer: issuer.origin,
    }),
  ).toBe(true);

  const [form = '', verifySaml = ''] = examplesIn('information-cards');
  const login = await showPage(session, 'https://shop.example', form);
  const posted = login.waitForRequest((request) => request.method() === 'POST');
  await answer(await selectorAfter(session, () => login.getByRole('button').click()), 'send');
  const xmlToken = new URLSearchParams((await posted).postData() ?? '').get('xmlToken');
  expect(await onServer(verifySaml, 'subject', { site, xmlToken })).toContain('jwk-thumbprint');
});

test('for lists and apps', async ({ session, appManager, startSite }) => {
  const [[list = ''], [app = '', eventHandlerJS], [annotate = ''], [ruleset = '']] = [
    'lists',
    'apps',
    'annotation',
    'krl',
  ].map(examplesIn) as [string[], string[], string[], string[]];
  await importFile(appManager, { name: 'list.csv', content: list });
  await importFile(appManager, { name: 'good-food.app.json', content: app });
  await importFile(appManager, { name: 'visits.krl', content: ruleset });

  const [providers = '', useAccount = ''] = examplesIn('services');
  const { origin } = await startSite(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? '', origin);
    if (pathname === '/auth')
      response
        .writeHead(302, {
          location: `${query.get('redirect_uri') ?? ''}?code=c&state=${query.get('state') ?? ''}`,
        })
        .end();
    else if (pathname === '/token')
      sendJson(response, {
        access_token: `for-${(await formOf(request)).code ?? ''}`,
        token_type: 'Bearer',
      });
    else
      sendJson(response, [
        request.headers.authorization === 'Bearer for-c' ? 'An album' : 'Nothing',
      ]);
  });
  const local = (code: string) => code.replace(/https:\/\/\w+\.example\.org/g, origin);
  await installApp(appManager, {
    ...(JSON.parse(`{${local(providers)}}`) as object),
    appJS: `${PROBE}\n${local(useAccount).replace('const albums', 'document.title')}`,
    eventHandlerJS,
    hbxFunctionsEnabled: ['getExAttributes', 'setExAttributes'],
  });

  const results = await showResults(session, enginePages.bing, [
    'https://www.example.com/',
    'https://example.com/',
  ]);
  await inApp(results, annotate);
  await expect(results.locator('.KOBJ_item')).toHaveText(['Ten percent off', 'Good']);
  await expect.poll(async () => (await notesOn(results)).join()).toContain('Members get 10% off');
  await expect.poll(() => inApp(results, 'hbx.getExAttributes()')).toHaveProperty('since');
  await results.getByRole('button', { name: /authori/i }).click();
  await expect(results).toHaveTitle('An album');

  const item = await showPage(session, 'https://example.com/item/7', '<p>An item</p>');
  await expect(item.getByText('Item 7')).toBeVisible();
});

test('for the event endpoint', async () => {
  const pico = await startPico([
    'ruleset greeter { rule one { select when test_endpoint greet  send_directive("say", {"message": event:attr("message")}) } }',
  ]);
  const code = (examplesIn('services')[2] ?? '')
    .replace('http://127.0.0.1:8080', pico.url)
    .replace('the-picos-eci', pico.channel)
    .replace('await endpoint', 'const said = $&');
  expect(await onServer(code, 'said').finally(pico.close)).toEqual(['Hello World']);
});
