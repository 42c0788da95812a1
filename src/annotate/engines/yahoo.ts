import type { Engine } from './engine.ts';

export const yahoo: Engine = {
  name: 'Yahoo',
  hosts: ['*.search.yahoo.com'],
  loadPath: '/*',
  resultPath: /^\/(yhs\/|mobile\/)?(search|s)\b/,
  links: '.algo h3 a, .algo a:has(h3), .algo a.s-title',
  ads: '.ads, .searchCenterTopAds, .searchCenterBottomAds',
  result: '.algo',
  header: '.compTitle',
};
