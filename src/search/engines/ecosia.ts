import type { Engine } from '../engine.ts';

const onTab = {
  links: ['a.result__link', 'a[data-test-id=result-link]'],
  result: '.result__body, .result, article',
  title: '.result__title, h2',
};

export const ecosia: Engine = {
  name: 'Ecosia',
  hosts: ['ecosia.org', 'www.ecosia.org'],
  pages: ['/search'],
  links: ':is([data-test-id=organic-result], .web-result) a:has(h2)',
  ads: '[data-test-id$=-ad], [data-test-id^=ad-], .ad-result',
  result: '.result__body, article',
  hydrates: true,
  frame: 'article, [data-test-id=mainline-result-web]',
  cards: [
    {
      kind: 'image',
      pages: ['/search', '/images'],
      links: ['a.image-result__details-link', '[data-test-id=mainline-result-imagesSnippet] a'],
      result: '.image-result, li',
      title: 'h2',
    },
    { kind: 'news', pages: ['/news'], ...onTab },
    { kind: 'video', pages: ['/videos'], ...onTab },
    {
      kind: 'news',
      links: ['[data-test-id=mainline-result-newsSnippet] a'],
      result: 'article, li',
    },
    {
      kind: 'video',
      links: ['[data-test-id=mainline-result-videosSnippet] a'],
      result: 'article, li',
    },
  ],
};
