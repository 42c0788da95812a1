import fc from 'fast-check';
import { expect, test } from 'vitest';
import { engineAt } from './engine-at.ts';
import { builtInEngines } from './engines/index.ts';
import { readLink } from './unwrap.ts';

const GOOGLE = 'https://www.google.de/search?q=x';
const BING = 'https://www.bing.com/search?q=x';
const YAHOO = 'https://search.yahoo.com/search?p=x';
const YANDEX = 'https://yandex.ru/search/?text=x';
const viaBing = (to: string) =>
  `https://www.bing.com/ck/a?!&&p=1&u=a1${Buffer.from(to).toString('base64url')}&ntb=1`;

function read(href: string, page: string) {
  const link = readLink(
    href,
    page,
    engineAt(builtInEngines, new URL(page).hostname) ?? { hosts: [] },
  );
  return link.kind === 'outside' ? link.url.href : link.kind;
}

test('each redirect gives back its destination', () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), (to) => {
      const encoded = encodeURIComponent(to);
      const { href } = new URL(to);
      expect(read(`/url?q=${encoded}&sa=U`, GOOGLE)).toBe(href);
      expect(read(`/url?q=&url=${encoded}`, GOOGLE)).toBe(href);
      expect(read(viaBing(to), BING)).toBe(href);
      expect(read(viaBing(`/alink/link?url=${encoded}`), BING)).toBe(href);
      expect(
        read(`https://r.search.yahoo.com/_ylt=A;_ylu=B/RV=2/RU=${encoded}/RK=2/RS=x-`, YAHOO),
      ).toBe(href);
    }),
  );
});

test.each([
  [
    'https://other.example/url?q=https://example.com/',
    GOOGLE,
    'https://other.example/url?q=https://example.com/',
  ],
  ['https://www.google.com/chrome/', GOOGLE, 'https://www.google.com/chrome/'],
  ['/goto?url=CAESabc_-1%3D', GOOGLE, 'opaque'],
  ['/url?sa=t&url=CAESabc', GOOGLE, 'opaque'],
  ['/aclk?adurl=https://example.com/', GOOGLE, 'ad'],
  ['https://www.googleadservices.com/pagead/aclk', GOOGLE, 'ad'],
  [
    'https://r.search.yahoo.com/_ylt=A/RU=https%3a%2f%2fwww.bing.com%2faclick%3fld%3d1/RK=2',
    YAHOO,
    'ad',
  ],
  [
    'https://translate.google.com/translate?u=https://a.example/x&hl=tr',
    GOOGLE,
    'https://a.example/x',
  ],
  ['https://translate.google.co.uk/translate?u=https://a.example/', BING, 'https://a.example/'],
  ['https://translate.google.com/', GOOGLE, 'https://translate.google.com/'],
  [
    'https://translate.google.spam.example/?u=https://a.example/',
    GOOGLE,
    'https://translate.google.spam.example/?u=https://a.example/',
  ],
  [
    'https://www-how--to-example.translate.goog/a?b=1&_x_tr_sl=en',
    GOOGLE,
    'https://www.how-to.example/a?b=1',
  ],
  ['https://name-example.translate.goog/?_x_tr_hp=long', GOOGLE, 'inside'],
  [
    'https://translated.turbopages.org/proxy_u/en-ru.ru.1/https/a.example/x',
    YANDEX,
    'https://a.example/x',
  ],
  ['https://yabs.yandex.ru/count/abc', YANDEX, 'ad'],
  ['/clck/jsredir?data=abc', YANDEX, 'inside'],
  ['/search?q=more', GOOGLE, 'inside'],
  ['/url?q=javascript:alert(1)', GOOGLE, 'inside'],
  [viaBing('/videos/search?q=x'), BING, 'inside'],
  ['/ck/a?u=a1%%%', BING, 'inside'],
  ['https://r.search.yahoo.com/RU=%zz/RK=2', YAHOO, 'inside'],
])('%s', (href, page, expected) => expect(read(href, page)).toBe(expected));

test.each([
  ['www.google.com.br', 'Google'],
  ['it.search.yahoo.com', 'Yahoo'],
  ['it.images.search.yahoo.com', 'Yahoo'],
  ['search.yahoo.com', 'Yahoo'],
  ['research.yahoo.com', undefined],
  ['sites.google.com', undefined],
  ['www.google.example', undefined],
  ['www.bing.com.example', undefined],
])('the engine at %s', (host, name) => expect(engineAt(builtInEngines, host)?.name).toBe(name));
