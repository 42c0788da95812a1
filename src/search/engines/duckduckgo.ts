import type { Engine } from '../engine.ts';

export const duckduckgo: Engine = {
  name: 'DuckDuckGo',
  hosts: ['', 'html.', 'lite.', 'noai.', 'safe.', 'start.'].map((name) => `${name}duckduckgo.com`),
  pages: [
    '/html*',
    '/lite*',
    ...['images', 'videos', 'maps'].flatMap((tab) => [`!/?ia=${tab}`, `!/?iax=${tab}`]),
    '/?q=*',
  ],
  adLinks: ['/y.js'],
  redirects: [{ at: '/l/', params: ['uddg'] }],
  links: 'li > article h2 a, #links h2 > a, a.result__a, a.result-link',
  ads: '[data-layout=ad], [data-testid=ad], .result--ad, .result-sponsored, #ads',
  result: 'article, .result__body, td',
  body: '[data-result=snippet]',
};
