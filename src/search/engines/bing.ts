import type { Engine } from '../engine.ts';

export const bing: Engine = {
  name: 'Bing',
  hosts: ['bing.com', 'www.bing.com', 'www2.bing.com', 'www4.bing.com', 'cn.bing.com'],
  pages: ['/search'],
  redirects: [
    { at: '/ck/a', params: ['u'], after: 'a1', base64: true },
    { at: '/alink/link', params: ['url'] },
  ],
  links: 'li.b_algo h2 a, li.b_algo a:has(h2)',
  linksByStructure: '#b_results > li :is(h2 a, a:has(h2)):not(li li *, #lMapContainer *)',
  ads: '.b_ad, .sb_add',
  modules: 'li [role=list], #b_context',
  result: 'li.b_algo, #b_results > li',
  header: '.b_title, .b_algoheader, h2',
  body: '.b_caption',
  local: {
    marker: '#lMapContainer :is(.listCard, [data-ypid] h2)',
    result: '.listCard, [data-ypid] > div',
    body: '.lc_content',
  },
};
