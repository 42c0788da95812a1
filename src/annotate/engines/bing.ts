import type { Engine } from './engine.ts';

export const bing: Engine = {
  name: 'Bing',
  hosts: ['bing.com', 'www.bing.com', 'www2.bing.com', 'www4.bing.com', 'cn.bing.com'],
  loadPath: '/*',
  resultPath: /^\/search\?/,
  links: 'li.b_algo h2 a, li.b_algo a:has(h2), #b_results > li > h2 > a',
  ads: '.b_ad, .sb_add',
  modules: '[role=list], #b_context',
  result: 'li.b_algo, #b_results > li',
  header: '.b_title, .b_algoheader, h2',
};
