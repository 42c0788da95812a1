import type { Engine } from '../engine.ts';

/** Kagi marks its results for extensions. */
const marked = {
  links: ['._ext_ub_u', '._ext_u'],
  result: '._ext_ub_r, ._ext_r',
  title: '._ext_ub_t, ._ext_t',
};

export const kagi: Engine = {
  name: 'Kagi',
  hosts: ['kagi.com', 'www.kagi.com'],
  pages: ['/search', '/html/search'],
  links: 'a.__sri_title_link, .__srgi-title a',
  result: '.__srgi, .search-result',
  header: '.__sri-title, .__srgi-title',
  body: '.__sri-desc',
  frame: '.sri-group',
  cards: [
    { kind: 'image', pages: ['/images', '/html/images'], ...marked },
    { kind: 'video', pages: ['/videos', '/html/videos'], ...marked },
    { kind: 'news', pages: ['/news', '/html/news', '/podcasts', '/search'], ...marked },
  ],
};
