import type { Engine } from '../engine.ts';

export const yahooJapan: Engine = {
  name: 'Yahoo Japan',
  hosts: ['search.yahoo.co.jp'],
  pages: ['/search', '/search;*'],
  links: '.Algo a.sw-Card__titleInner, .Algo a:has(h3), #WS2m .hd h3 a',
  ads: '.Ad, #So1, #So2, #So3',
  labelsAds: true,
  adLinks: ['rd.listing.yahoo.co.jp/*', 'ard.yahoo.co.jp/*', 'rdsig.yahoo.co.jp/*'],
  redirects: [
    { at: '/r/*', after: '/**' },
    { at: 'ord.yahoo.co.jp/*', after: '/**' },
  ],
  result: '.Algo, #WS2m .w',
  frame: '.sw-CardBase',
  header: '.sw-Card__title, .hd',
  body: '.sw-Card__summary',
  cards: [
    {
      kind: 'image',
      pages: ['/image/search'],
      links: ['a.sw-Thumbnail__details', '.sw-Thumbnail__details a', 'a.sw-ThumbnailGrid__details'],
      result: '.sw-Thumbnail, .sw-ThumbnailGrid__columnItem',
      title: '.sw-Thumbnail__title, .sw-ThumbnailGrid__title',
    },
    {
      kind: 'video',
      pages: ['/video/search'],
      links: ['.sw-CardBase a', 'a.sw-ListItem__wrapper'],
      result: '.sw-ListItem, .sw-CardBase',
    },
  ],
  hydrates: true,
};
