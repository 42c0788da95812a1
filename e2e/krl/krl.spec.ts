import { inApp, installApp, openAppPage, PROBE, switchApp } from '../support/apps.ts';
import { hasCorpus, NO_CORPUS, savedPages } from '../support/corpus.ts';
import { sendJson } from '../../demo/servers/http.ts';
import { showPage } from '../support/pages.ts';
import { enginePages, showResults } from '../support/results.ts';
import { annotationService } from '../support/service.ts';
import { between, hasSpec, specText } from '../support/spec.ts';
import { expect, test } from '../support/test.ts';
import { confirmImport, importFile, pickFile } from '../../demo/browser/user.ts';

/** The manual's eight examples, each as a rule, with its made-up addresses and numbers filled in. */
function manualRuleset(domain: string, origin: string, host: string, phone: string) {
  const text = specText('annotate.txt');
  const rule = (title: string, end: string, keep = false) =>
    `rule r { select using ".*" setting ()\n${between(text, title, end).slice(keep ? 0 : title.length)} }`;
  return `ruleset ${domain} { dispatch { domain "${domain}" }
    global {
      dataset mydataset <- "${origin}/dataset?${host}";
      emit << function my_selector(obj) { return /^(${host}|seller.example)$/.test($K(obj).data("domain")) && $K("<i>").text("Mine"); } >>
    }
    ${rule('Selector Example\n', 'The extracted data')}
    ${rule('Local Search Annotation:\n', 'It is common')}
    ${rule('Dataset Example\n', 'Remote Data')}
    ${rule('annotate_search_results() with remote', 'The service will', true)}
    ${between(text, 'rule annotate_remote_decorator', 'Annotation Options')}
    ${rule('Annotation Options Example\n', 'The following options are')}
    ${rule('annotate_search_results(my_selector)\n  with domains', 'Advanced CSS', true)}
    ${rule('annotate_search_results(my_selector)\n  with inner_div_css', 'The following options use', true)}
  }`
    .replace(/http:\/\/(www\.)?example\.com/g, origin)
    .replace('www.baconsalt.com', host)
    .replace('8015551212', phone);
}

test('every example in the annotate manual marks saved pages', async ({
  session,
  appManager,
  startSite,
}) => {
  test.skip(!hasCorpus || !hasSpec, NO_CORPUS);
  let host = '';
  const service = annotationService(({ domain }) => domain === host && 'Annotate This!');
  const { origin } = await startSite((request, response) =>
    request.url?.startsWith('/dataset')
      ? sendJson(response, { [host]: 1 })
      : service.handler(request, response),
  );
  const phones = (page: ReturnType<typeof savedPages>[number]) =>
    page.local.flatMap(({ phone }) => phone ?? []);
  let localPages = 0;
  for (const engine of ['google', 'bing', 'yahoo']) {
    const [saved] = savedPages()
      .filter((page) => page.engine === engine && page.results[0]?.url)
      .sort((a, b) => phones(b).length - phones(a).length);
    if (!saved) throw new Error(`The corpus has no ${engine} page.`);
    host = new URL(saved.results[0]?.url ?? '').hostname;
    const hits = saved.results.filter(({ url }) => url && new URL(url).hostname === host).length;
    const phone = phones(saved)[0]?.replace(/\D/g, '') ?? '';
    const content = manualRuleset(new URL(saved.url).hostname, origin, host, phone);
    await importFile(appManager, { name: 'manual.krl', content });
    const page = await showPage(session, saved.url, saved.html);
    const items = (name: string, text: string) =>
      page.locator(`.${name}_item`).getByText(text, { exact: true });
    for (const text of [
      'Good Food!',
      'Found in Dataset!',
      'Annotate This!',
      'Annotate This!Extra annotation stuff',
    ]) {
      await expect(items('KOBJ', text)).toHaveCount(hits);
    }
    await expect(items('KOBJ', 'Mine')).toHaveCount(hits * 2);
    await expect(page.locator('div[style*="headimage.png"] .myappannotation_item')).toHaveCount(
      hits,
    );
    if (phone) await expect(items('KOBJL', 'Call for Information!').first()).toBeAttached();
    localPages += Number(phone !== '');
    await page.close();
  }
  expect(localPages).toBeGreaterThan(0);

  await importFile(appManager, {
    name: 'ebay.krl',
    content: manualRuleset('ebay.com', origin, 'none', '0'),
  });
  const listing =
    '<div class="lview nol"><a class="v4lnk" href="https://seller.example/">A</a><p id="anchors"></div>';
  const ebay = await showPage(session, 'https://www.ebay.com/', listing);
  await expect(ebay.locator('#anchors .KOBJ_item')).toHaveText('Mine');
});

const SHOP = `<!doctype html><title>Shop</title><h1>Shop</h1><p id="old">Old</p><p id="inner">Old</p><img id="logo">
  <ul><li id="one">1<li id="two">2<li id="three">3</ul><table><tbody id="rows"></table><a id="link">Link</a><div id="feed"><br></div>`;

const RULESET = (origin: string) => `ruleset shop {
  meta { name "Café" }
  dispatch { domain "shop.example" }
  global {
    css << h1 { color: rgb(1, 2, 3) } >>
    datasource offers <- "${origin}/offers";
    emit <| function shout(text) { return text.toUpperCase(); } |>
  }
  rule dom is active {
    select using "/start" setting ()
    pre { q = page:param("q"); offer = datasource:offers({"q": q}).pick("$.html"); }
    {
      notify("Visit #{ent:visits + 1}", q) with sticky = true;
      append("h1", <<<span id="offer">#{offer}</span> >>);
      replace_html("#old", "<b>New</b>");  replace_inner("inner", shout("inner"));
      replace_image_src("#logo", "/logo.png");  move_to_top("#three");  move_after("#two", "#one");
      append("#rows", "<tr><td>Cell</td></tr>");
      float_html("fixed", "bottom: 5px", "left: 5px", <<<form id="f"><input name="name"><button>Send</button></form> >>);
      watch("#f", "submit");  watch("h1", "click");
      emit <| document.title = "#{q}"; KOBJ.get_application("shop").raise_event("ready", { n: $K("p").size() + 1 }); |>
    }
    fired { ent:visits += 1 from 1 }
  }
  rule ready { select when web ready  after("ul", "<p id='ready'>#{event:param("n") * 2}</p>") with delay = 0.1 }
  rule sent { select when web submit "#f"  before("ul", "<p id='sent'>" + event:attr("name") + "</p>") }
  rule link { select when pageview "/start"  set_element_attr("#link", "href", "javascript:" + page:param("q")) }
  rule soft { select when pageview "/item/(\\d+)" setting (id)  prepend("body", "<i>Item #{id}</i>") }
  rule leave { select when web click "h1"  redirect("${origin}/gone") }
  rule more { select when pageview "/start"
    pre { bold = "<p><b>Bold</b></p>".query("b").head() }
    { emit <| KOBJ.watchDOM("#feed", function () { KOBJ.get_application("shop").raise_event("feed"); }); |> }
    callbacks { success { click id = "link" triggers set ent:bold bold } }
  }
  rule feed { select when web feed  prepend("#feed", "<s>Marked</s>") }
  rule lacking { select when pageview "/start"  let_it_snow() }
}`;

test('a .krl file is previewed, changes its page, keeps its variables, and lets nothing in as code', async ({
  session,
  appManager,
  startSite,
}) => {
  const html = '<u>Offer</u><img src=x onerror="window.ran=1"><script>window.ran=1</script>';
  const { origin } = await startSite((_, response) => sendJson(response, { html }));
  await pickFile(appManager, {
    name: 'bad.krl',
    content: 'ruleset a {\n  rule b { notify("a" "b") }\n}',
  });
  await expect(appManager.getByTestId('import-error')).toContainText(
    /line 2, column 23.*notify\("a" "b"\)/s,
  );

  const content = Buffer.from(`\ufeff${RULESET(origin).replaceAll('\n', '\r\n')}`, 'utf16le');
  await pickFile(appManager, { name: 'shop.krl', content });
  await expect(
    appManager.getByText('lacks the action let_it_snow. Used in the rule lacking'),
  ).toBeVisible();
  await expect(appManager.locator('.facts')).toContainText(origin);
  await confirmImport(appManager);

  const q = '"); window.ran=1; ("<img src=x onerror="window.ran=1">';
  const strict = {
    'content-security-policy': "require-trusted-types-for 'script'; style-src 'none'",
  };
  const page = await showPage(
    session,
    `https://www.shop.example/start?q=${encodeURIComponent(q)}`,
    SHOP,
    strict,
  );
  await expect(page.locator('#ready')).toHaveText('4');
  await expect(page.locator('.KOBJ_notice')).toHaveText(`×Visit 1${q}`);
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.locator('#offer u, h1 + div > b, #inner, li, #rows td')).toHaveText(
    'Offer New INNER 3 2 1 Cell'.split(' '),
  );
  await expect(page.locator('#logo')).toHaveAttribute('src', '/logo.png');
  await expect(page.locator('#link[href], [onerror], script')).toHaveCount(0);
  expect(await page.evaluate('[document.title, window.ran]')).toEqual([q, undefined]);
  await page.locator('#f input').fill('<b>Zoë');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('#sent')).toHaveText('<b>Zoë');

  await page.locator('#link').click();
  await page.evaluate(
    `document.getElementById('feed').replaceChildren(document.createElement('br'))`,
  );
  await expect(page.locator('#feed s')).toHaveText(['Marked']);

  for (const path of ['/item/1', '/item/1?again', '/item/2']) {
    await page.evaluate(`history.pushState(0, '', '${path}')`);
    await expect(page.locator('i').first()).toHaveText(`Item ${path.charAt(6)}`);
  }
  await expect(page.locator('i')).toHaveCount(2);

  await openAppPage(appManager, 'Café');
  await expect(appManager.getByRole('log')).toContainText(
    /lacking: Cardcase lacks.*link: The attribute href is not set/,
  );
  await expect(appManager.getByRole('group', { name: 'Stored values' })).toHaveText(
    'ent:visits1ent:bold<b>Bold</b>',
  );
  await switchApp(appManager, false, 'Café');
  await expect(page.locator('body')).toHaveText(/^ShopOldOld\s*123Link$/);
  await page.evaluate(`history.pushState(0, '', '/start')`);
  await switchApp(appManager, true, 'Café');
  await expect(page.locator('.KOBJ_notice')).toContainText('Visit 2');
  await page.locator('h1').click({ position: { x: 5, y: 5 } });
  await expect(page).toHaveURL(`${origin}/gone`);
});

test('the KRL example, a kynetx app file, and the libraries in JavaScript', async ({
  session,
  appManager,
}) => {
  await appManager.getByRole('link', { name: 'Lists and apps' }).click();
  await appManager.getByRole('button', { name: 'Review Official sources' }).click();
  await confirmImport(appManager);
  await installApp(appManager, {
    ...{
      appId: 'file',
      serviceType: 'kynetx',
      params: { word: 'Hi' },
      datasets: { set: { n: 2 } },
    },
    appJS:
      'ruleset x { rule a { select when pageview append("body", "<h6>#{page:env("word")} #{set{"n"}}</h6>") } }',
  });
  await installApp(appManager, { appJS: `${PROBE}\nconst day = time.atom('2010-10-31');` });
  await installApp(appManager, { appId: 'plain' });
  const google = { ...enginePages.google, url: 'https://www.google.com/search?q=a' };
  const page = await showResults(session, google, [
    'https://www.gov.uk/',
    'https://gov.example/',
    'https://mit.edu/',
  ]);
  await expect(page.locator('.official-source')).toHaveText(['Government', 'University']);
  await expect(page.locator('.KOBJ_notice')).toContainText('green label');
  await expect(page.locator('h6')).toHaveText('Hi 2');
  const parts = `Object.getOwnPropertyNames(globalThis).filter((name) => name.startsWith('cardcase '))`;
  expect(await inApp(page, `[day, ${parts}]`)).toEqual(['2010-10-31T00:00:00Z', ['cardcase time']]);
  expect(await inApp(page, parts, 'plain')).toEqual([]);
});
