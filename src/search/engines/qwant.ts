import type { Engine } from '../engine.ts';

export const qwant: Engine = {
  name: 'Qwant',
  hosts: ['qwant.com', 'www.qwant.com', 'lite.qwant.com'],
  pages: [...['news', 'images', 'videos'].map((tab) => `!/?t=${tab}`), '/?q=*'],
  links: '[data-testid=webResult] :is(h2 a, a:has(h2), a[data-testid=serTitle])',
  linksByStructure: '[data-testid=webResult] a, div[domain] a',
  ads: '[data-testid=adResult], [data-testid^=advertiser]',
  labelsAds: true,
  result: '[data-testid=webResult], div[domain]',
  frame: 'div[domain]',
  cards: [
    {
      kind: 'image',
      pages: ['/?q=*'],
      links: ['[data-testid=imageResult]'],
      cite: 'cite',
      title: 'h2',
    },
    {
      kind: 'video',
      pages: ['/?q=*'],
      links: ['[data-testid=videosList] > a', '[data-testid=sectionVideos] a'],
      tile: true,
    },
    {
      kind: 'news',
      pages: ['/?q=*'],
      links: ['a[data-testid=newsCardSerp]', '[data-testid=sectionNews] a'],
    },
    {
      kind: 'news',
      pages: ['/?t=news'],
      links: ['div[domain] a', '[class*=NewsList] a', 'a.external:has(h2)'],
      result: 'div[domain], [class*=NewsList] > div',
    },
  ],
  hydrates: true,
};
