import type { Engine } from '../engine.ts';

export const mojeek: Engine = {
  name: 'Mojeek',
  hosts: ['com', 'co.uk', 'de', 'fr'].flatMap((ending) => [
    `mojeek.${ending}`,
    `www.mojeek.${ending}`,
  ]),
  pages: ['!/search?fmt=images', '!/search?fmt=news', '/search'],
  links: '.results-standard > li h2 a',
  labelsAds: true,
  result: '.results-standard > li',
  header: 'h2',
  body: 'p.s',
  cards: [
    {
      kind: 'image',
      pages: ['/search?fmt=images'],
      links: ['#results > .image > a'],
      result: '.image',
    },
    {
      kind: 'news',
      pages: ['/search'],
      links: ['.news-search-result article h2 a'],
      result: 'article',
    },
  ],
};
