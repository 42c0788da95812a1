import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

interface Manifest {
  icons: Record<string, string>;
  background: object;
  permissions: string[];
  web_accessible_resources?: unknown;
  content_scripts: { js: string[]; matches: string[] }[];
}

describe.each(['chromium', 'firefox'])('dist/%s', (browser) => {
  const manifest = JSON.parse(readFileSync(`dist/${browser}/manifest.json`, 'utf8')) as Manifest;
  const bytes = (scripts: Manifest['content_scripts']) =>
    [...new Set(scripts.flatMap(({ js }) => js))].reduce(
      (sum, file) => sum + statSync(`dist/${browser}/${file}`).size,
      0,
    );

  test('has the background of its browser, and nothing that a page can load', () => {
    expect(manifest.background).toHaveProperty(
      browser === 'firefox' ? 'scripts' : 'service_worker',
    );
    expect(manifest.web_accessible_resources ?? []).toEqual([]);
  });

  test('has an icon of each size', () => {
    const width = (file: string) => readFileSync(`dist/${browser}/${file}`).readUInt32BE(16);
    expect(Object.values(manifest.icons).map(width)).toEqual([16, 32, 48, 128]);
  });

  test('puts under 7 kB of script on every page, and under 30 kB on a search page', () => {
    const everywhere = manifest.content_scripts.filter(({ matches }) =>
      matches.includes('https://*/*'),
    );
    expect(bytes(everywhere)).toBeLessThan(7000);
    expect(bytes(manifest.content_scripts)).toBeLessThan(30_000);
  });
});

test('dist/unpacked is dist/chromium with a key, which dist/chromium never has', () => {
  const filesOf = (build: string) => readdirSync(`dist/${build}`, { recursive: true }).sort();
  const manifestOf = (build: string) =>
    JSON.parse(readFileSync(`dist/${build}/manifest.json`, 'utf8')) as { key?: string };
  const { key, ...rest } = manifestOf('unpacked');
  expect([typeof key, rest]).toEqual(['string', manifestOf('chromium')]);
  expect(filesOf('unpacked')).toEqual(filesOf('chromium'));
});

test('plain Node imports cardcase/relying-party', () => {
  const script = 'console.log(Object.keys(await import("cardcase/relying-party")).join())';
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(printed.trim().split(',').sort()).toEqual([
    'TokenError',
    'claimUri',
    'createRelyingParty',
  ]);
});
