import type { Engine } from '../engine.ts';

export const ecosia: Engine = {
  name: 'Ecosia',
  hosts: ['ecosia.org', 'www.ecosia.org'],
  pages: ['/search'],
  links: ':is([data-test-id=organic-result], .web-result) a:has(h2)',
  ads: '[data-test-id$=-ad], [data-test-id^=ad-], .ad-result',
  result: '.result__body, article',
  hydrates: true,
};
