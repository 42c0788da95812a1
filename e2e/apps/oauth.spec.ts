import type { Locator } from 'playwright';
import { inApp, installApp, openAppPage, PROBE } from '../support/apps.ts';
import { violationsOn } from '../support/axe.ts';
import { startGraph } from '../support/graph.ts';
import { sendHtml } from '../../demo/servers/http.ts';
import { startOAuth1 } from '../support/oauth1.ts';
import { startOAuth2 } from '../support/oauth2.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { foundOnDisk } from '../support/profile-files.ts';
import { between, hasSpec, NO_SPEC, specText } from '../support/spec.ts';
import { expect, test } from '../support/test.ts';
import { importFile } from '../../demo/browser/user.ts';

/** Presses a button that opens the provider's window, and answers there. */
async function signIn(button: Locator, answer: 'Allow' | 'Deny') {
  const [window] = await Promise.all([
    button.page().context().waitForEvent('page'),
    button.click(),
  ]);
  const closed = window.waitForEvent('close');
  // The window can close before the click is acknowledged.
  await window
    .getByRole('button', { name: answer })
    .click()
    .catch(() => undefined);
  await closed;
}

test('an app is authorised at oidc-provider, and never sees its tokens', async ({
  session,
  appManager,
  startSite,
  profile,
}) => {
  const server = await startOAuth2(`https://${new URL(session.extension).host}.chromiumapp.org/`);
  const seen: unknown[] = [];
  const other = await startSite(({ headers }, response) =>
    response.end(String(seen.push(headers.authorization))),
  );
  const away = await startSite((_, response) =>
    response.writeHead(302, { location: other.origin }).end(),
  );
  await installApp(appManager, {
    oauth: { service: { ...server.declared, hosts: [server.origin, away.origin] } },
    connect: [other.origin],
    appJS: `${PROBE}\nif (!(await oauth.authorized('service'))) await oauth.authorize('service');`,
  });
  await openAppPage(appManager);
  const log = appManager.getByRole('log').getByRole('row').first();
  await signIn(appManager.getByRole('button', { name: 'Authorise service' }), 'Deny');
  await expect(log).toContainText('OAuth, service: The authorisation was refused (access_denied).');

  const page = await showPage(session, 'https://shop.example/', '<p>Shop');
  await signIn(page.getByRole('button', { name: 'Authorise' }), 'Allow');
  await expect(page.locator('.KOBJ_notice')).toHaveCount(0);
  await expect(appManager.getByText('Authorised on')).toBeVisible();
  const get = (url: string) => inApp(page, `fetch('${url}').then((reply) => reply.text())`);
  const me = () => get(`${server.origin}/me`);
  expect(await me()).toBe('{"sub":"zoe"}');
  await get(other.origin);
  expect([await get(away.origin), seen]).toEqual([
    expect.stringContaining('not allowed'),
    [undefined],
  ]);

  await stopWorker(appManager);
  await server.endTokens();
  for (const [fault, words] of [
    [[503, ''], 'failed (status 503)'],
    [[200, '{'], 'sent a malformed reply'],
  ] as const) {
    server.fault = [...fault];
    expect(await me()).toContain(words);
    await expect(log).toContainText(words);
  }
  server.fault = undefined;
  expect(await me()).toBe('{"sub":"zoe"}');
  expect(await violationsOn(appManager)).toEqual([]);

  await appManager.getByRole('button', { name: 'Revoke service' }).click();
  await expect(appManager.getByText('Not authorised.')).toBeVisible();
  expect(await Promise.all(server.tokens.map(server.accepts))).not.toContain(true);
  server.close();
  expect(await me()).toContain('could not be reached');
  await expect(log).toContainText('could not be reached');
  await session.context.close();
  expect(await foundOnDisk(profile, server.tokens)).toEqual([]);
});

/** The recipe's own code, around the first two rules and the helpers, which it only describes. */
function recipe(provider: string, home: string) {
  const text = specText('oauth-recipe.txt');
  const printed = (start: string) => `${between(text, start, '\n} |')}\n}`;
  return `ruleset recipe {
    meta { key dropbox { "app_key": "app", "app_secret": "secret" } }
    dispatch { domain "${new URL(home).host}" }
    global {
      dropbox_base_url = "${provider}";
      create_oauth_header_value = function(key, secret, token, token_secret) {
        'OAuth oauth_signature_method="PLAINTEXT", oauth_consumer_key="#{key}", '
          + (token => 'oauth_token="#{token}", ' | '') + 'oauth_signature="#{secret}%26#{token_secret}"'
      };
      decode_content = function(content) {
        content.split(re/&/).map(function(pair) { pair.split(re/=/) })
          .reduce(function(all, pair) { all.put([pair[0]], uri:unescape(pair[1])) }, {})
      };
      ${printed('dropbox_core_api_call = ')}
      ${between(text, 'account_info_result = ', ' |')}
    }
    rule get_request_token { select when web pageview
      if not authorized then http:post(dropbox_base_url + "/oauth/request_token") with body = {} and autoraise = "request_token"
        and headers = {"Authorization": create_oauth_header_value(keys:dropbox('app_key'), keys:dropbox('app_secret'))}
    }
    rule process_request_token { select when http post label "request_token"
      pre { tokens = decode_content(event:attr("content"));
        callback = "http://#{meta:host()}/blue/event/oauth/response/#{meta:rid()}/#{math:random(99999)}" }
      append("body", <<<a href="#{dropbox_base_url}/oauth/authorize?oauth_token=#{tokens{'oauth_token'}}&oauth_callback=#{uri:escape(callback)}">Link</a> >>)
      always { set ent:request_token tokens{'oauth_token'}; set ent:request_token_secret tokens{'oauth_token_secret'} }
    }
    rule get_access_token { ${printed('select when oauth response')}
    ${printed('rule process_access_token').replace('https://squaretag.com', home)}
    rule greet { select when web pageview
      if authorized then append("body", "<h1>" + account_info_result{'content'}.decode(){'display_name'} + "</h1>") }
  }`;
}

test('the OAuth recipe runs as a ruleset', async ({ session, appManager, startSite, profile }) => {
  test.skip(!hasSpec, NO_SPEC);
  const provider = await startOAuth1('secret');
  const home = await startSite((_, response) => sendHtml(response, '<p>Home'));
  await importFile(appManager, {
    name: 'recipe.krl',
    content: recipe(provider.origin, home.origin),
  });
  const page = await session.context.newPage();
  await page.goto(home.origin);
  await page.getByRole('link', { name: 'Link' }).click();
  await page.getByRole('button', { name: 'Allow' }).click();
  await expect(page.getByRole('heading')).toHaveText('Zoë');
  await expect(page).toHaveURL(`${home.origin}/app.html#!/app/recipe/show`);
  await session.context.close();
  expect(
    await foundOnDisk(
      profile,
      [...provider.tokens.values()].map(({ secret }) => secret),
    ),
  ).toEqual([]);
  provider.close();
});

test('a facebook: ruleset is pointed at a stand-in, authorised, and told when its token ends', async ({
  session,
  appManager,
}) => {
  const graph = await startGraph();
  const content = `ruleset social {
    meta { name "Social" key facebook { "consumer_key": "1", "consumer_secret": "secret" } }
    dispatch { domain "shop.example" }
    rule auth { select using ".*" setting ()
      if (not facebook:authorized()) then facebook:authorize(["read_stream"]) with opacity = 1 and sticky = true;
      fired { last; }
    }
    rule feed { select using ".*" setting ()
      pre { feed = facebook:get({"connection": "feed", "limit": 2}) }
      { facebook:post({"connection": "feed", "message": "Hello"}); append("body", "<h1>#{feed.pick("$..message").join(" ")} #{feed.pick("$..next")}</h1>"); }
    }
  }`;
  await importFile(appManager, { name: 'social.krl', content });
  await openAppPage(appManager, 'Social');
  await appManager.getByText('Change its address').click();
  await appManager.getByLabel('Base address').fill(graph.origin);
  await appManager.getByRole('button', { name: 'Save address' }).click();
  await expect(appManager.locator('.facts')).toContainText(`only to ${graph.origin}`);

  const page = await showPage(session, 'https://shop.example/', '<p>Shop');
  await signIn(page.getByRole('button', { name: 'Authorise' }), 'Allow');
  await expect(page.getByRole('heading')).toHaveText(
    `One Two ${graph.origin}/me/feed?limit=2&offset=2`,
  );
  expect([graph.scope, graph.asked.at(-1)]).toEqual(['read_stream', 'POST /me/feed message=Hello']);

  graph.token = 'another';
  await page.reload();
  await expect(appManager.getByRole('log')).toContainText(
    'has expired or was withdrawn. Authorise it again.',
  );
  await expect(appManager.getByRole('button', { name: 'Authorise facebook' })).toBeVisible();
  graph.close();
});
