import type { Engine } from '../engine.ts';

/** Anyone can run it, so the user names its hosts. */
export const searxng: Engine = {
  name: 'SearXNG',
  hosts: [],
  // An instance may be in a folder, and a search sent by POST has no query.
  pages: ['/*search', '/*?q=*'],
  links: '.result h3 a, .result h4.result_header a',
  modules: '.category-news, .category-videos',
  result: '.result',
  header: 'h3, h4',
  body: '.content',
  cards: [
    {
      kind: 'image',
      links: ['.result-images .result-url a'],
      result: '.result-images',
      title: '.title',
    },
    { kind: 'news', links: ['.category-news h3 a'], result: '.result' },
    { kind: 'video', links: ['.category-videos h3 a'], result: '.result' },
  ],
};
