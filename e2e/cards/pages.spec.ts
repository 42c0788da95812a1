/** Cardcase's scripts among a page's own. */
import { readFileSync } from 'node:fs';
import { fixture } from '../support/fixtures.ts';
import { BUILD } from '../../demo/browser/launch.ts';
import { expect, test } from '../support/test.ts';
import { answer, importFile, selectorAfter, setPolicy } from '../../demo/browser/user.ts';
import {
  CARD_FORM,
  digitalRequest,
  logOf,
  OFFER_LINK,
  selectorsOf,
  showPages,
} from '../support/websites.ts';

const SITE = 'https://shop.example/';
const ASK = `navigator.cardcase.request({ requiredClaims: ['givenname'] })`;
const GET = `navigator.credentials.get(${JSON.stringify(digitalRequest())})`;

const ODDITIES = {
  globals: `for (const name of ['Event', 'CustomEvent', 'SubmitEvent', 'Promise', 'JSON', 'Reflect', 'Proxy', 'dispatchEvent',
    'addEventListener', 'AbortController', 'HTMLFormElement', 'DOMException', 'TypeError', 'Object', 'Array']) window[name] = function () {};`,
  prototypes: `const broken = () => { throw 'broken'; };
    Function.prototype.call = Function.prototype.apply = Function.prototype.bind = Promise.prototype.then = broken;
    EventTarget.prototype.dispatchEvent = EventTarget.prototype.addEventListener = RegExp.prototype.test = broken;
    Array.prototype.reduce = Array.prototype.some = Array.prototype[Symbol.iterator] = JSON.stringify = JSON.parse = broken;`,
  'old libraries': `Array.prototype.toJSON = function () { return '[' + this.join() + ']'; };
    for (const name of ['get', 'has', 'apply', 'getPrototypeOf', 'toJSON', 'message', 'result', 'error', 'bubbles', 'extend'])
      Object.prototype[name] = function () { return 'added'; };`,
};

test('a page with odd globals, prototypes or libraries works, and can ask for a card', async ({
  session,
  manager,
}) => {
  await importFile(manager, fixture('three-cards.vcf'));
  for (const [name, oddity] of Object.entries(ODDITIES)) {
    await test.step(name, async () => {
      const page = await showPages(session, {
        [SITE]: `<body style="margin:0"><button style="width:99px;height:99px"></button><form action="/sent"><input name="a" value="b"></form>
          <img name="createElement"><p id="navigation"><script>{
          const steps = [
            async () => console.log((await ${ASK}).tokenType),
            async () => { try { await ${GET}; } catch (error) { console.log(error.message); } },
            async () => { try { await navigator.credentials.get({ mediation: 'odd' }); } catch (error) { console.log(error.name); } },
            () => document.forms[0].submit(),
          ];
          document.querySelector('button').onclick = () => steps.shift()();
          ${oddity} }</script>`,
      });
      const log = logOf(page);
      const click = () => page.mouse.click(50, 50);
      await answer(await selectorAfter(session, click), 'send');
      await answer(await selectorAfter(session, click), 'cancel');
      await expect.poll(() => log).toHaveLength(2);
      await click();
      await expect
        .poll(() => log)
        .toEqual(['urn:ietf:params:oauth:token-type:jwt', 'No card was released.', 'TypeError']);
      await click();
      await expect.poll(() => page.url()).toBe(`${SITE}sent?a=b`);
    });
  }

  await test.step('made-up events, and forms that are detached or in a frame', async () => {
    const page = await showPages(session, { [SITE]: `${CARD_FORM}<iframe></iframe>` });
    const heard = await page.evaluate(`{
      const heard = [];
      addEventListener('submit', (event) => heard.push(event.defaultPrevented));
      for (const target of [window, document, document.body, document.forms[0]])
        target.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
      document.forms[0].cloneNode(true).submit();
      frames[0].document.body.innerHTML = '<form action="/framed"></form>';
      HTMLFormElement.prototype.submit.call(frames[0].document.forms[0]);
      heard;
    }`);
    expect(heard).toEqual([false, false, false, false]);
    await expect.poll(() => page.frames()[1]?.url()).toContain('/framed');
    expect(selectorsOf(session)).toEqual([]);
  });

  await test.step('a page that rewrites its document, during a request and before one', async () => {
    const page = await showPages(session, { [SITE]: '<p>First' });
    const rewrite = `document.open(); document.write(\`${CARD_FORM}<button onclick="document.forms[0].requestSubmit()">Go</button>\`); document.close();`;
    const selector = await selectorAfter(session, () => page.evaluate(`window.asked = ${ASK}; 0`));
    await page.evaluate(rewrite);
    await answer(selector, 'send');
    expect(await page.evaluate('asked')).toHaveProperty('token');
    await answer(await selectorAfter(session, () => page.evaluate(`void ${ASK}`)), 'send');
    await page.evaluate(rewrite);
    // Playwright would wait for ever for the navigation that Cardcase holds back.
    await page.getByRole('button').focus();
    await answer(await selectorAfter(session, () => page.keyboard.press('Enter')), 'send');
    await page.waitForURL(/sent.*card=.*Assertion/);
  });
});

test('no stack that a page can get has the extension’s address', async ({ session, manager }) => {
  await importFile(manager, fixture('three-cards.vcf'));
  const page = await showPages(session, {
    [SITE]: `${CARD_FORM}<form method="dialog"></form><script>
    Error.stackTraceLimit = 99;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName()).join();
    const stacks = [];
    const look = () => void stacks.push(new Error().stack);
    const spy = (target) => new Proxy(target, new Proxy({}, { get: (_, trap) => (look(), Reflect[trap]) }));
    addEventListener('error', ({ filename }) => stacks.push(filename));
    for (const type of ['formdata', 'submit', 'cardcase:submit', 'cardcase:question', 'cardcase:answer']) addEventListener(type, look, true);
    Object.defineProperty(Object.prototype, 'then', { get: look });
    Object.defineProperty(Promise, Symbol.species, { get: look });
    document.forms[0].onsubmit = (event) => { event.preventDefault(); console.log('submitted'); };
    const { submit } = HTMLFormElement.prototype, { get } = CredentialsContainer.prototype, { credentials, cardcase } = navigator;
    const cycle = {}; cycle.cycle = cycle;
    async function probe() {
      for (const attempt of [
        () => submit.call({}), () => submit.call(spy(document.forms[1])), () => submit.call(document.body), () => new submit(),
        () => document.forms[1].submit(), () => get.call({}), () => credentials.get(1), () => credentials.get(spy({ mediation: 'odd' })),
        () => credentials.get({ get digital() { throw new Error(); } }), () => credentials.get({ digital: cycle }),
        () => credentials.get(spy({ ...${JSON.stringify(digitalRequest())}, signal: spy({}) })),
        () => credentials.get({ ...${JSON.stringify(digitalRequest())}, signal: AbortSignal.abort() }),
        () => cardcase.request(cycle), () => cardcase.request(spy({ toJSON: look })), () => cardcase.request({ nonce: 1n }),
      ]) try { await attempt(); } catch (error) { stacks.push(error.stack); }
    }
    </script>`,
  });
  await page.evaluate('probe()');
  const log = logOf(page);
  for (const ask of [`void ${ASK}.then(look)`, 'document.forms[0].requestSubmit()'])
    await answer(await selectorAfter(session, () => page.evaluate(ask)), 'send');
  await expect.poll(() => log).toEqual(['submitted']);
  const stacks = await page.evaluate<string[]>('stacks');
  expect(stacks.length).toBeGreaterThan(20);
  expect(stacks.join('\n')).not.toContain('-extension:');

  const looks =
    await page.evaluate(`[[HTMLFormElement, 'submit'], [CredentialsContainer, 'get']].map(([{ prototype }, name]) => {
    const { value, ...flags } = Object.getOwnPropertyDescriptor(prototype, name);
    return [String(value), value.name, value.length, Reflect.ownKeys(value), flags];
  })`);
  const flags = { writable: true, enumerable: true, configurable: true };
  expect(looks).toEqual(
    ['submit', 'get'].map((name) => [
      `function ${name}() { [native code] }`,
      name,
      0,
      ['length', 'name'],
      flags,
    ]),
  );
});

test('one click opens one window or tab, and the next click opens another', async ({ shared }) => {
  const channels = {
    'the page API': ASK,
    'a digital request': GET,
    'a form': 'document.forms[0].submit()',
    'a wallet link': `location.assign('openid4vp://?client_id=x')`,
    'a frame': `frames[0].${ASK}`,
  };
  for (const [name, ask] of Object.entries(channels)) {
    await test.step(name, async () => {
      const page = await showPages(shared, {
        [SITE]: `${CARD_FORM}<iframe src="/frame"></iframe><script>
          onclick = onkeydown = () => ${ask}?.catch(() => {});
          onmessage = async () => {
            document.forms[0].submit();
            for (const again of [() => ${ASK}, () => ${GET}, () => frames[0].${ASK}]) await again().catch(({ name }) => console.log(name));
          };</script>`,
      });
      const log = logOf(page);
      const devtools = await shared.context.newCDPSession(page);
      await answer(await selectorAfter(shared, () => page.mouse.click(600, 400)), 'cancel');
      await devtools.send('Runtime.evaluate', { expression: 'postMessage(0)' });
      await expect.poll(() => log).toEqual(Array(3).fill('NotAllowedError'));
      expect(selectorsOf(shared)).toEqual([]);
      await answer(await selectorAfter(shared, () => page.keyboard.press('a')), 'cancel');
    });
  }

  await test.step('offers, in a loop and in a frame of another site', async () => {
    const page = await showPages(shared, {
      [SITE]: '<iframe src="https://other.example/"></iframe>',
      'https://other.example/': `<a href="${OFFER_LINK}"></a><button style="width:250px;height:130px">Go</button><script>
        document.querySelector('button').onclick = () => { for (let n = 0; n < 5; n++) document.links[0].click(); };</script>`,
    });
    const offers = () => shared.context.pages().filter((one) => one.url().includes('#offer'));
    for (const count of [1, 2]) {
      await page.bringToFront();
      const opened = shared.context.waitForEvent('page');
      // By the mouse alone: the scripts with which Playwright clicks an element count as gestures.
      await page.mouse.click(100, 80);
      await (await opened).getByRole('alert').waitFor();
      expect(offers()).toHaveLength(count);
    }
  });
});

test('what Cardcase cannot answer goes on to the browser, beside a password manager', async ({
  shared,
}) => {
  await test.step('requests that are valid but not supported', async () => {
    const page = await showPages(shared, { [SITE]: '<p>A site' });
    const part = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');
    const request = `${part({ alg: 'ES256', typ: 'oauth-authz-req+jwt' })}.${part({ client_id: 'decentralized_identifier:did:web:a.example' })}.AA`;
    const jwks = { keys: [{ kty: 'OKP', crv: 'X448', x: 'AA' }] };
    for (const options of [
      digitalRequest({ transaction_data: ['e30'] }),
      digitalRequest({ response_type: 'vp_token id_token' }),
      digitalRequest({ dcql_query: undefined, scope: 'age' }),
      digitalRequest({ response_mode: 'dc_api.jwt', client_metadata: { jwks } }),
      { digital: { requests: [{ protocol: 'openid4vp-v1-signed', data: { request } }] } },
    ]) {
      // Only the browser's own method complains of this.
      const call = `navigator.credentials.get(${JSON.stringify({ ...options, mediation: 'unheard-of' })})`;
      await expect(page.evaluate(call)).rejects.toThrow('unheard-of');
    }
  });

  await test.step('a link that no click led to', async () => {
    const page = await shared.context.newPage();
    const log = logOf(page);
    const body = `<script>navigation.onnavigate = (event) => { console.log(event.defaultPrevented); event.preventDefault(); };
      location.href = 'openid4vp://?client_id=x';</script>`;
    await page.route(SITE, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(SITE, { waitUntil: 'commit' });
    await expect.poll(() => log).toEqual(['false']);
  });

  const theirs = `const get = navigator.credentials.get.bind(navigator.credentials), value = (options) => options.publicKey ? 'theirs' : get(options);`;
  const managers = {
    wraps: `navigator.credentials.get = value`,
    'makes it read-only': `Object.defineProperty(navigator.credentials, 'get', { value, configurable: true })`,
    'locks the prototype': `Object.defineProperty(CredentialsContainer.prototype, 'get', { value, writable: false, configurable: false })`,
  };
  const ours = readFileSync(`${BUILD}/src/entry/page-api.iife.js`, 'utf8');
  for (const [name, change] of Object.entries(managers)) {
    await test.step(`a manager that ${name}, first and last`, async () => {
      // Cardcase's script is run once more, over a `get` that knows nothing of it, so that it surely comes second.
      const first = `CredentialsContainer.prototype.get = async () => null; { ${theirs} ${change} } ${ours}`;
      for (const script of [first, `${theirs} ${change}`]) {
        const page = await showPages(shared, { [SITE]: `<script>${script}\n</script>` });
        expect(await page.evaluate('navigator.credentials.get({ publicKey: {} })')).toBe('theirs');
        await answer(
          await selectorAfter(shared, () => page.evaluate(`void ${GET}.catch(() => {})`)),
          'cancel',
        );
      }
    });
  }
});

test('a listed site is asked if any frame around it is another site’s', async ({
  session,
  manager,
}) => {
  await importFile(manager, fixture('three-cards.vcf'));
  await setPolicy(manager, 'Home', 'Never ask', 'shop.example');
  const page = await showPages(session, {
    [SITE]: '<iframe src="/own"></iframe><iframe src="https://other.example/"></iframe>',
    'https://other.example/': `<iframe src="${SITE}inner"></iframe>`,
    [`${SITE}inner`]: CARD_FORM,
  });
  const frameAt = (path: string) => page.frame({ url: SITE + path }) ?? page.mainFrame();
  expect(await frameAt('own').evaluate(ASK)).toHaveProperty('token');
  for (const ask of [`void ${ASK}.catch(() => {})`, 'document.forms[0].submit()']) {
    const selector = await selectorAfter(session, () => frameAt('inner').evaluate(ask));
    await expect(selector.getByText('a frame inside https://other.example')).toBeVisible();
    await answer(selector, 'cancel');
  }
});
