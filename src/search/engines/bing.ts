import type { Engine } from '../engine.ts';

const VIDEOS = ['/search', '/videos*'];
const video = { result: '.mc_vtvc', title: '.mc_vtvc_title', tile: true };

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
  frame: '.slide, .dgControl_list > li, .dg_u, .mc_fgvc_u, .news-card, .iuscp',
  cards: [
    {
      kind: 'news',
      pages: ['/search', '/news*'],
      links: ['.news-card a.title', '.newscard a.title'],
      result: '.news-card, .newscard',
      title: '.t_t, a.title',
    },
    {
      kind: 'news',
      pages: ['/news*'],
      links: ['.news-card[url]', '.newscard[url]'],
      attribute: 'url',
    },
    {
      kind: 'news',
      links: [
        '.na_card_wrp a',
        'a.nslite_card_link',
        'a.nslist_card_link',
        '#ans_nws a',
        '.b_nwsAns a',
      ],
      result: '.na_card_wrp',
      title: '.na_t',
    },
    { kind: 'video', pages: VIDEOS, links: ['.mc_vtvc [ourl]'], attribute: 'ourl', ...video },
    {
      kind: 'video',
      pages: VIDEOS,
      links: ['.mc_vtvc [vrhm]'],
      attribute: 'vrhm',
      key: 'murl',
      ...video,
    },
    { kind: 'video', pages: VIDEOS, links: ['a.mc_vtvc_link'], ...video },
    {
      kind: 'image',
      pages: ['/search', '/images/search'],
      links: ['.iusc[m]'],
      attribute: 'm',
      key: 'purl',
      result: '.iuscp',
      modules: '#b_context',
      title: '.infnmpt a',
    },
    {
      kind: 'source',
      pages: ['/search', '/copilotsearch'],
      links: ['.gs_cit a', 'a.hov-item', '.rd_attr_items a'],
      result: '.gs_cit',
    },
  ],
};
