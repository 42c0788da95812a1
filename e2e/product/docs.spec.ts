/** Runs the manual's code examples as they are printed, with only their addresses changed. */
import { readdirSync, readFileSync } from 'node:fs';
import * as endpoint from 'cardcase/endpoint';
import * as relyingParty from 'cardcase/relying-party';
import type { Page } from 'playwright';
import ts from 'typescript';
import { sealFile } from '../../src/sync/format/sealed-file.ts';
import { inApp, installApp, PROBE } from '../support/apps.ts';
import { fixture } from '../support/fixtures.ts';
import { formOf, sendJson } from '../../demo/servers/http.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { notesOn } from '../../demo/browser/notes.ts';
import { pasteOffer, test } from '../support/openid.ts';
import { showPage } from '../support/pages.ts';
import { startPico } from '../support/pico.ts';
import { enginePages, showResults } from '../support/results.ts';
import { expect } from '../support/test.ts';
import { answer, confirmImport, importFile, selectorAfter } from '../../demo/browser/user.ts';

function examplesIn(page: string): string[] {
  const blocks = readFileSync(`docs/${page}.md`, 'utf8').matchAll(
    /^```(?:js|ts|json|html|csv|krl)\n([^]*?)^```/gm,
  );
  return [...blocks].map(([, code = '']) => code);
}

/** Which test runs the examples of which pages. */
const PAGES = {
  sites: ['sites', 'information-cards'],
  apps: ['lists', 'apps', 'annotation', 'engines', 'krl', 'services'],
  formats: ['formats'],
};

/** Hands `run` these pages' examples, each page's in order, and fails unless it has taken them all. */
async function withExamples(
  pages: string[],
  run: (next: (page: string) => string) => Promise<void>,
): Promise<void> {
  const left = new Map(pages.map((page) => [page, examplesIn(page)]));
  await run((page) => {
    const code = left.get(page)?.shift();
    if (!code) throw new Error(`docs/${page}.md has no further example.`);
    return code;
  });
  expect([...left.values()].flat(), 'examples that were not run').toEqual([]);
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

test('every page that has examples has a test that runs them', () => {
  const pages = readdirSync('docs').flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []);
  expect(pages.filter((page) => examplesIn(page).length > 0).sort()).toEqual(
    Object.values(PAGES).flat().sort(),
  );
});

test('for the formats', () =>
  withExamples(PAGES.formats, async (next) => {
    // The manual leaves out the values that differ from file to file.
    const printed = JSON.parse(next('formats'), (_name, value: unknown) =>
      value === '…' ? expect.any(String) : value,
    ) as object;
    const file = await sealFile('backup', new Blob(['{}']), 'a long passphrase');
    expect(JSON.parse((await file.text()).split('\n')[0] ?? '')).toEqual(printed);
  }));

test('for sites', ({ session, manager, issuer }) =>
  withExamples(PAGES.sites, async (next) => {
    const [ask, verify] = [next('sites'), next('sites')];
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
      `const nonce = '${nonce}';${next('sites')}`,
      '{ data, query }',
    )) as object;
    expect(
      await onServer(next('sites'), 'age[0].claims.age_over_18', {
        ...asked,
        site,
        nonce,
        issuer: issuer.origin,
      }),
    ).toBe(true);

    const [form, verifySaml] = [next('information-cards'), next('information-cards')];
    const login = await showPage(session, 'https://shop.example', form);
    const posted = login.waitForRequest((request) => request.method() === 'POST');
    await answer(await selectorAfter(session, () => login.getByRole('button').click()), 'send');
    const xmlToken = new URLSearchParams((await posted).postData() ?? '').get('xmlToken');
    expect(await onServer(verifySaml, 'subject', { site, xmlToken })).toContain('jwk-thumbprint');
  }));

test('for lists, apps and services', ({ session, appManager, startSite }) =>
  withExamples(PAGES.apps, async (next) => {
    const [list, app, eventHandlerJS] = [next('lists'), next('apps'), next('apps')];
    const [annotate, ruleset] = [next('annotation'), next('krl')];
    await importFile(appManager, { name: 'list.csv', content: list });
    await importFile(appManager, { name: 'good-food.app.json', content: app });
    await importFile(appManager, { name: 'visits.krl', content: ruleset });

    const [providers, useAccount] = [next('services'), next('services')];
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

    const story =
      '<div class="news-card" url="https://example.com/story"><a class="title" href="https://example.com/story">A title</a></div>';
    const news = await showPage(session, 'https://www.bing.com/news/search?q=test', story);
    await inApp(news, next('annotation'));
    await expect(news.locator('.KOBJ_item')).toHaveText(['A story']);

    await importFile(appManager, { name: 'mine.engines.json', content: next('engines') });
    const result =
      '<div class="result"><h2><a href="/out?to=https://example.com/">A title</a></h2></div>';
    const own = await showPage(session, 'https://search.example/search?q=test', result);
    await expect.poll(async () => (await notesOn(own)).join()).toContain('Members get 10% off');

    const item = await showPage(session, 'https://example.com/item/7', '<p>An item</p>');
    await expect(item.getByText('Item 7')).toBeVisible();

    const pico = await startPico([
      'ruleset greeter { rule one { select when test_endpoint greet  send_directive("say", {"message": event:attr("message")}) } }',
    ]);
    const code = next('services')
      .replace('http://127.0.0.1:8080', pico.url)
      .replace('the-picos-eci', pico.channel)
      .replace('await endpoint', 'const said = $&');
    expect(await onServer(code, 'said').finally(pico.close)).toEqual(['Hello World']);
  }));
