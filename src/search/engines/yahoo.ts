import type { Engine } from '../engine.ts';

export const yahoo: Engine = {
  name: 'Yahoo',
  hosts: ['search.yahoo.com', '*.search.yahoo.com'],
  pages: ['', '/yhs', '/mobile'].flatMap((start) => [
    `${start}/search*`,
    `${start}/s`,
    `${start}/s;*`,
  ]),
  redirects: [{ at: '/*RU=*', after: '/RU=', before: ['/RK=', '/RS='] }],
  links: '.algo h3 a, .algo a:has(h3), .algo a.s-title',
  linksByStructure: '#web > ol > li > div > div > h3 > a, #web > ol > li > div > div > a:has(h3)',
  ads: '.ads, .searchCenterTopAds, .searchCenterBottomAds',
  result: '.algo',
  header: '.compTitle',
  body: '.compText',
  local: { marker: 'ul.compLocalList > li, #web li[data-jxid]', body: '.infowrap' },
  frame: '#web > ol > li',
  cards: [
    { kind: 'news', links: ['.tn-carousel .compArticleList a'], result: 'li', tile: true },
    {
      kind: 'news',
      links: ['.tn-carousel li a', '.NewsArticle h4 a'],
      result: '.tn-carousel li, .NewsArticle',
      title: 'h4',
    },
  ],
};
