import { expect, test } from 'vitest';
import { runsOnPage } from './app-sites.ts';
import { isSameSite } from './same-site.ts';

test.each([
  ['https://Shop.Example.:443', 'https://shop.example', true],
  ['https://bücher.example.:8443', 'https://xn--bcher-kva.example:8443', true],
  ['http://[0:0::1]:80', 'http://[::1]', true],
  ['http://shop.example', 'https://shop.example', false],
  ['https://shop.example.:8443', 'https://shop.example', false],
])('%s and %s are one site: %s', (a, b, same) => expect(isSameSite(a, b)).toBe(same));

test('a switch that was stored with a dot at the end holds under both spellings', () => {
  const app = { sites: ['*://*/*'], enabledSites: [], disabledSites: ['shop.example.'] };
  const hosts = ['shop.example', 'shop.example.', 'other.example'];
  expect(hosts.filter((host) => runsOnPage(app, new URL(`https://${host}`)))).toEqual([
    'other.example',
  ]);
});
