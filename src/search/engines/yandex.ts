import type { Engine } from '../engine.ts';

const ENDINGS = 'com ru az by ee eu kz lt lv md tj tm uz co.il com.am com.ge com.tr';

export const yandex: Engine = {
  name: 'Yandex',
  hosts: ['ya.ru', ...ENDINGS.split(' ').map((ending) => `yandex.${ending}`)].flatMap((host) => [
    host,
    `www.${host}`,
  ]),
  pages: ['/search', '/search/', '/search/touch*', '/search/pad*', '/yandsearch'],
  links: 'a.OrganicTitle-Link, a.organic__url, .Organic h2 a, .Organic a:has(h2)',
  linksByStructure: '#search-result > li :is(h2 a, a:has(h2))',
  ads: '.serp-adv-item, .serp-item_type_ad, [data-fast-name=direct], .AdvOrganic',
  labelsAds: true,
  adLinks: ['yabs.yandex.*/*', 'an.yandex.*/*', '/an/count/*', '/count/*'],
  redirects: [
    { at: 'translated.turbopages.org/*/https/*', after: '/https/', prefix: 'https://' },
    { at: 'translated.turbopages.org/*/http/*', after: '/http/', prefix: 'http://' },
    { at: 'tr-page.yandex.ru/translate', params: ['url'] },
    // An encrypted click counter, which names no destination.
    { at: '/clck/*', params: ['url'] },
  ],
  result: '.Organic, .organic, .serp-item',
  frame: '.serp-item',
  header: '.OrganicTitle, .organic__title-wrapper',
  body: '.OrganicText',
  cards: [
    {
      kind: 'video',
      pages: ['/video/*search*'],
      links: ['a.VideoHostExtended-Host'],
      result: '.VideoSnippetSerpFeature, .SearchBlock',
      title: '.VideoSnippet-Title',
    },
  ],
  hydrates: true,
};
