import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bodyOf, sendJson } from '../../demo/servers/http.ts';
import { runRuleset } from '../../e2e/support/rulesets.ts';
import { serve } from '../../demo/servers/serve.ts';
import { compile } from './compile/compile.ts';

const VIEW = 'web:pageview';
afterEach(() => vi.useRealTimers());

describe('selecting', () => {
  const source = `ruleset t {
    rule old is active { select using "^http://www.example.com/(\\w+)/(\\d+)" setting (kind, id) send_directive("d") with by = kind + id; }
    rule off is inactive { select using ".*" setting () send_directive("d") with by = "off"; }
    rule either { select when pageview "/none/" or mail received from re/(\\w+)@/ setting (who) send_directive("d") with by = who; }
    rule counted { select when mail received where size > 5 send_directive("d") with by = event:attr("size"); }
    rule clicked { select when web click "#a" send_directive("d") with by = event:type(); }
  }`;
  test.each([
    [VIEW, { url: 'https://www.example.com/item/7' }, ['item7']],
    [VIEW, { url: 'https://www.example.com/' }, []],
    ['mail:received', { from: 'zoe@example.org', size: 9 }, ['zoe', 9]],
    ['mail:received', { size: 1 }, []],
    ['web:click', { element: '#a' }, ['click']],
    ['web:click', { element: '#b' }, []],
  ])('%s %j', async (event, attributes, expected) => {
    expect((await runRuleset(source).signal(event, attributes)).map(({ by }) => by)).toEqual(
      expected,
    );
  });
});

test('loops, conditions, blocks, choices and defined actions', async () => {
  const app = runRuleset(`ruleset t {
    global { css << p {} >>  greet = defaction(who) { configure using word = "Hi"  notify(word, who); } }
    rule loop { select when pageview
      foreach [1, 2] setting (n) foreach {"a": 1, "b": 2} setting (key, value)
      pre { sum = n + value }
      if sum > 2 then every { append("#" + key, sum); noop(); }
      always { raise explicit event done with sum = sum on final }
    }
    rule done { select when explicit done
      pre { pick = "two" }
      choose pick { one => alert(1); two => alert(event:attr("sum")); }
    }
    rule own { select when explicit done  { greet("a"); greet("b") with word = "Bye"; } }
  }`);
  await app.signal(VIEW);
  expect(app.acted.map(String)).toEqual([
    'css, p {} ',
    'append,#b,3',
    'append,#a,3',
    'append,#b,4',
    'alert,4',
    'notify,Hi,a',
    'notify,Bye,b',
  ]);
});

test('counters, flags, maps, trails and last', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const app = runRuleset(`ruleset t {
    rule count { select when a count
      if ent:n < 2 then noop();
      fired { ent:n += 1 from 1; app:all += 5; set ent:map{["x", "y"]} ent:n; last } else { clear ent:n; set ent:flag }
    }
    rule after { select when a count  send_directive("after") }
    rule mark { select when a mark  always { mark ent:trail with event:attr("v"); forget "^b" in ent:trail if event:attr("v") eq "c" } }
    rule read { select when a read
      send_directive("r") with now = current ent:trail and before = history 1 ent:trail
        and saw = seen "a" in ent:trail within 1 hour and recent = ent:flag within 1 hour
    }
  }`);
  expect([await app.signal('a:count'), await app.signal('a:count')]).toEqual([[], []]);
  expect(Object.fromEntries(app.variables)).toEqual({
    'ent:n': 2,
    'app:all': 10,
    'ent:map': { x: { y: 2 } },
  });
  expect(await app.signal('a:count')).toHaveLength(1);
  expect(app.variables.has('ent:n')).toBe(false);
  for (const v of 'abc') await app.signal('a:mark', { v });
  expect(await app.signal('a:read')).toEqual([{ now: 'c', before: 'a', saw: true, recent: true }]);
  vi.advanceTimersByTime(3_700_000);
  expect(await app.signal('a:read')).toMatchObject([{ saw: false, recent: false }]);
});

test('what Cardcase lacks is named beforehand, and fails only its own rule, which stores nothing', async () => {
  const source = `ruleset t {
    meta { use module a1x2 alias m }
    global { sky = weather:today(); }
    rule a { select when pageview  sidetab() always { set ent:a } }
    rule b { select when pageview  notify(sky, "") }
    rule c { select when pageview  always { set ent:c; raise explicit event e; log 1 / 0 } }
    rule d { select when pageview "a" before pageview "b"  noop() }
    rule e { select when pageview or explicit e  emit <| oops( |> }
    rule f { select when pageview  notify("fine", "") }
  }`;
  expect(compile(source).warnings).toEqual([
    'Cardcase lacks the module a1x2. Used in meta.',
    'Cardcase lacks weather:today. Used in the global sky.',
    'Cardcase lacks the event operator before. Used in the rule d.',
    expect.stringMatching(/^The emitted JavaScript is broken.*the rule e\.$/),
    'Cardcase lacks the action sidetab. Used in the rule a.',
  ]);
  const app = runRuleset(source);
  expect((await app.raise(VIEW)).errors.map((text) => /^In (\w+):/.exec(text)?.[1])).toEqual([
    'a',
    'b',
    'c',
    'e',
  ]);
  expect([app.acted, app.variables.size]).toEqual([[['notify', 'fine', '']], 0]);
});

test('a rule that raises itself is stopped', async () => {
  const app = runRuleset('rule a { select when x y  always { raise x event y } }');
  await expect(app.signal('x:y')).rejects.toThrow('at most 1,000 events');
});

test('emitted JavaScript sees KRL’s names, and KRL its functions', async () => {
  const app = runRuleset(`ruleset t {
    global { n = 2; twice = function(x) { x * n }; emit << var shared = 5; function helper(x) { return x + shared; } >>; }
    rule a { select when pageview
      pre { list = [1]; class = "reserved"; }
      emit <| var n = twice(list[0]); seen.push(n, helper(1), "two
lines", '#{list.length()}', #{list}, { "#{class}": /^#{class}$/.test("reserved") }) |>
      notify(helper(2), n);
    }
    rule b { select when pageview  emit << seen.push("no") >>  if false then noop() }
  }`);
  await app.signal(VIEW);
  expect(app.seen).toEqual([2, 6, 'two lines', '1', [1], { reserved: true }]);
  expect(app.acted).toEqual([['notify', '7', '2']]);
});

test('no value from outside becomes code or markup', async () => {
  const app = runRuleset(`rule a { select when a b v "([^]*)" setting (v)
    pre { html = << <b title="#{v}">#{event:attr("v").lc()}</b> >> }
    { emit <| seen.push(v, "#{v}", '#{v}', \`#{v}\`, #{v}); // #{v}
      |>
      append("p", html + v) }
  }`);
  const pieces = fc.constantFrom(
    '"',
    "'",
    '`',
    '${1}',
    '\\',
    '\n',
    '#{1}',
    '<i>',
    ');',
    '$&',
    '*/',
    'a',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { minLength: 1 }), async (parts) => {
      const v = parts.join('');
      await app.signal('a:b', { v });
      expect(app.seen.splice(0)).toEqual(Array(5).fill(v));
      expect(app.acted.pop()?.[2]).toMatch(/^ <b title="[^<>"]*">[^<>"]*<\/b> [^<>"]*$/);
    }),
  );
});

test('text from a page is still text once it has been stored, and the ruleset’s own HTML still HTML', async () => {
  const app = runRuleset(`
    rule save { select when a save  always { set ent:name event:attr("v") || "<i>None</i>"; set ent:own "<hr>" } }
    rule show { select when a show  append("p", "<b>#{ent:name}</b>" + ent:own) }`);
  for (const v of ['<u>', '']) {
    await app.signal('a:save', { v });
    await app.signal('a:show');
  }
  expect(app.acted.map(([, , html]) => html)).toEqual([
    '<b>&#60;u&#62;</b><hr>',
    '<b><i>None</i></b><hr>',
  ]);
});

test('datasets, datasources, keys and http', async () => {
  const site = await serve(() => async (request, response) => {
    const { url = '', method, headers } = request;
    if (url === '/feed') response.end('<rss><item>One</item></rss>');
    else if (url === '/broken') response.end('{"a":');
    else sendJson(response, { url, method, body: await bodyOf(request), key: headers['x-key'] });
  });
  const source = `ruleset t {
    meta { key shop {"id": 12345678901234567890} }
    global {
      base = "${site.origin}";
      dataset places <- "${site.origin}/places" cachable for 2 hours;
      datasource find <- "${site.origin}/find?v=1";
      datasource feed:XML <- "${site.origin}/feed" cachable
      datasource broken <- "${site.origin}/broken"
    }
    rule read { select when a read
      send_directive("d") with place = places.pick("$..name") and found = datasource:find({"q": "a&b"}).pick("$.url")
        and item = datasource:feed().pick("$..item.$t")
        and got = http:get(base + "/get", {"a": 1}, {"X-Key": keys:shop("id")}).pick("$.content").decode()
    }
    rule send { select when a send  http:post("#{base}/post") with params = {"a": "é"} and autoraise = "sent" }
    rule sent { select when http post label "sent" status_code "(2..)" setting (code)
      send_directive("d") with code = code and body = event:attr("content").decode(){"body"} }
    rule broken { select when a broken  notify("", datasource:broken()) }
  }`;
  const app = runRuleset(source, {
    loadDatasets: (all) =>
      Promise.resolve(all.map(({ name, seconds }) => [name, [{ name: seconds }]])),
  });
  expect(compile(source).origins).toEqual([site.origin]);
  const got = { url: '/get?a=1', method: 'GET', body: '', key: '12345678901234567890' };
  expect(await app.signal('a:read')).toEqual([
    { place: 7200, found: '/find?v=1&q=a%26b', item: 'One', got },
  ]);
  expect(await app.signal('a:send')).toEqual([{ code: '200', body: 'a=%C3%A9' }]);
  await expect(app.signal('a:broken')).rejects.toThrow('“broken” is not well-formed JSON');
  site.close();
});

test('kobj.net is taken out of a ruleset', () => {
  const { code, warnings } = compile('notify("", "<img src=\'http://frag.KOBJ.net/a.png\'>")');
  expect(code).not.toMatch(/kobj\.net/i);
  expect(warnings).toEqual([expect.stringContaining('never contacts')]);
});
