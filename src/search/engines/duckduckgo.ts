import type { Engine } from '../engine.ts';

const TABS = ['!/?iaxm=*', '!/?ia=maps', '!/?iax=maps', '/?q=*'];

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
  ads: '[data-layout=ad], [data-layout^=products], .module--carousel-products, .tile--ad, [data-testid=ad], .result--ad, .result-sponsored, #ads',
  result: 'article, .result__body, td',
  body: '[data-result=snippet]',
  frame:
    'li[data-layout=organic], li[data-layout] li, .result, tr, [data-testid^=zci-] li, [data-testid=news-vertical] li',
  // The tabs share one page, which keeps those that have been open.
  cards: [
    {
      kind: 'image',
      pages: TABS,
      links: ['[data-testid=zci-images] figure a', '[data-layout=images] a', 'a.tile--img__sub'],
      result: 'figure, .tile--img',
      title: 'figcaption p, .tile--img__title',
    },
    {
      kind: 'video',
      pages: TABS,
      links: [
        '[data-testid=zci-videos] li > a',
        '[data-layout=videos] a',
        '.tile--vid .tile__title a',
      ],
      result: '.tile--vid, .module--carousel__item',
      tile: true,
    },
    {
      kind: 'news',
      pages: TABS,
      links: [
        '[data-testid=news-vertical] article > a',
        '[data-layout=news] a',
        '.result--news a.result__a',
        '.module--carousel__item a',
      ],
      result: 'article, .result__body, .module--carousel__item',
    },
    { kind: 'source', links: ['[data-testid=duckassist-answer-content] a'] },
  ],
};
