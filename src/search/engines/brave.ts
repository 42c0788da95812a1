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
};
