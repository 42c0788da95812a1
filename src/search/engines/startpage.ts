import type { Engine } from '../engine.ts';

export const startpage: Engine = {
  name: 'Startpage',
  hosts: ['startpage.com', 'www.startpage.com', 'eu.startpage.com', 'us.startpage.com'],
  // Later pages are fetched by POST and have no query.
  pages: ['/sp/*search', '/do/*search', '/rvd/*search'],
  links: 'a[data-testid=gl-title-link], :is(.w-gl, .w-bg) .result a.result-link',
  ads: '#gcsa-top, #gcsa-bottom',
  result: '.result',
  hydrates: true,
};
