import type { Engine } from '../engine.ts';

export const brave: Engine = {
  name: 'Brave',
  hosts: ['search.brave.com'],
  pages: ['/search'],
  adLinks: ['/a/redirect*'],
  links: '[data-type=web] a:has(cite, .title)',
  linksByStructure: '[data-type=web] a',
  ads: '[data-type=ad], #search-ad',
  result: '.result-content, [data-type=web]',
  hydrates: true,
  frame: '[data-type=web]',
  cards: [
    {
      kind: 'news',
      pages: ['/news'],
      links: ['[data-type=news] a'],
      result: '[data-type=news]',
      title: '.title, .snippet-title',
    },
    {
      kind: 'video',
      pages: ['/videos'],
      links: ['[data-type=videos] a'],
      result: '[data-type=videos]',
      title: '.title, .snippet-title',
    },
    { kind: 'video', links: ['.video-cluster-grid > a'], tile: true },
    { kind: 'news', links: ['a.enrichment-card-item'], tile: true },
  ],
};
