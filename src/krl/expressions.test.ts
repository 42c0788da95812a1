import { expect, test } from 'vitest';
import { runRuleset } from '../../e2e/support/rulesets.ts';

const DATA = `store = {"book": [
  {"title": "A", "price": 8, "tags": ["x"]}, {"title": "B", "price": 12, "isbn": "1"}, {"title": "C", "price": 30},
], "owner": {"name": "Zoë"}};`;

const valueOf = (expression: string) =>
  runRuleset(`ruleset t { global { ${DATA} value = ${expression} } }`, {
    url: 'https://shop.example.co.uk:8443/a/b?q=1%202#top',
  }).query('value');

test.each<[string, unknown]>([
  ['1 + 2 * 3 - -4', 11],
  ['(1 + 2) * 3 % 5 / 2', 2],
  ['0x10 + .5', 16.5],
  ['"a" + 1 + 2', 'a12'],
  ['1 + 2 + "a"', '3a'],
  ['"1" + "2"', '12'],
  ['"" + (0.1 + 0.2)', '0.3'],
  ['"10" > 9 && "a" < "b" && 2 <= 2', true],
  ['200 eq "200" && "a" neq "b" && "a" == "a" && 1 != 2', true],
  ['[1, {"a": 2}] == [1, {"a": 2}]', true],
  ['not (0 || "") && !null', true],
  ['null || "other"', 'other'],
  ['false => 1 | true => 2 | 3', 2],
  ['"bacon" like "^ba" && "Bacon" like re/^b/i', true],
  ['[[1, 2] >< 2, {"a": 1} >< "b", 1 <=> 2, "b" cmp "a"]', [true, false, -1, 1]],
  [`'it\\'s' + "\\"\\n\\u263a\\x{e9}\\d"`, 'it\'s"\n☺é\\d'],
  ['"#{1 + 1} and #{store{["owner", "name"]}} #{"}"} #{ not one"', '2 and Zoë } #{ not one'],
  ['<<a "b" // c\n<b>#{store{"owner"}{"name"}}</b>>>', 'a "b" // c\n<b>Zoë</b>'],
  ['<|x >> #{1}|>', 'x >> 1'],
  ['store{"book"}[1]{"title"}', 'B'],
  ['[store{"no"}, store{["no", "no"]}, store{"constructor"}, [1][5], undef]', Array(5).fill(null)],
  ['{"__proto__": 1}.keys()', ['__proto__']],
  ['function(a, b) { c = a * b; c + 1 }(2, 3)', 7],
  ['function(a) { function(b) { a - b } }(5)(3)', 2],
  ['function(a, b) { a - b }(b = 1, a = 5)', 4],
  ['function(n) { f = function(i) { i < 2 => 1 | i * f(i - 1) }; f(n) }(5)', 120],
  ['store.pick("$.owner.name")', 'Zoë'],
  ['store.pick("$..title")', ['A', 'B', 'C']],
  ['store.pick("$.book[0].title", true)', ['A']],
  ['store.pick("$..book[-1:].price")', 30],
  ['store.pick("$.book.[0,2].title")', ['A', 'C']],
  ['store.pick("$..book[?(@.price < 20 && @.isbn)].title")', 'B'],
  [`store.pick("$..book[?(@.title eq 'C')].price")`, 30],
  ['store.pick("$..nothing")', []],
  ['"a-b-c".replace(re/-/g, "+") + "ab".replace(/(a)(b)/, "$2$1")', 'a+b+cba'],
  ['"a/b".match(re#a/B#i) && "x".match("/X/i".as("regexp"))', true],
  ['"k=1;j=2".extract(re/(\\w)=(\\d)/)', ['k', '1']],
  ['"a, b,".split(re/, ?/).join("|").uc()', 'A|B'],
  [
    '["é☺😀".length(), "hello".substr(1, 3), 3.14159.sprintf("%.2f"), 7.sprintf("%03d")]',
    [3, 'ell', '3.14', '007'],
  ],
  [
    '["5".as("num"), 5.as("str"), [].typeof(), null.isnull(), null.defaultsTo(1)]',
    [5, '5', 'array', true, 1],
  ],
  ['{"a": [1]}.encode().decode()', { a: [1] }],
  ['[3, 1, 2].sort().tail().reverse().append(9).head()', 3],
  ['[1, 3, 2].sort(function(a, b) { a < b })', [3, 2, 1]],
  [
    '1.range(4).map(function(x) { x * x }).filter(function(x) { x > 1 }).reduce(function(a, b) { a + b })',
    29,
  ],
  ['[1, 2, 3].collect(function(x) { x % 2 => "odd" | "even" })', { odd: [1, 3], even: [2] }],
  [
    '[[1, 2].union([2, 3]), [1, 2].intersection([2]), [1, 2].difference([2]), [1, 1, 2].once()]',
    [[1, 2, 3], [2], [1], [2]],
  ],
  ['{"a": {"b": 1}}.put(["a"], {"c": 2}).put({"d": 3}).delete(["a", "b"])', { a: { c: 2 }, d: 3 }],
  ['{"a": 1, "b": 2}.filter(function(k, v) { v > 1 }).map(function(k, v) { k + v })', { b: 'b2' }],
  [
    '[math:floor(2.7), math:power(2, 5), math:random(0), math:md5("a")]',
    [2, 32, 0, '0cc175b9c0f1b6a831c399e269772661'],
  ],
  [
    '[page:url("domain"), page:url("port"), page:url("path"), page:param("q"), page:env("title")]',
    ['example.co.uk', '8443', '/a/b', '1 2', 'Title'],
  ],
  ['[meta:rid(), meta:host(), truth()]', ['t', 'shop.example.co.uk:8443', true]],
  ['uri:unescape(uri:escape("a b&é\'"))', "a b&é'"],
  ['time:strftime(time:add("2010-08-08", {"weeks": 5}), "%F")', '2010-09-12'],
  ['this2that:chr(0x010f) + this2that:transform({"a": 2, "b": 1}, {}).join("")', 'ďba'],
])('%s', async (expression, expected) => {
  expect(await valueOf(expression)).toEqual(expected);
});

test.each([
  ['1 / 0', 'Division by zero'],
  ['store()', 'store is not a function'],
  ['"a".frobnicate()', 'lacks the operator frobnicate'],
  ['weather:today()', 'lacks weather:today'],
  ['"a".match(re/(/)', 'Invalid regular expression'],
  ['time:new("nonsense")', 'not an ISO 8601 time'],
  ['1.range(1e9)', 'at most 100,000 items'],
  ['function() { f = function() { f() }; f() }()', 'call stack'],
])('%s fails, and says why', async (expression, message) => {
  await expect(valueOf(expression)).rejects.toThrow(message);
});
