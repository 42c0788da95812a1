/** The package as `npm pack` makes it, installed by npm from a registry on loopback. */
import { execFile } from 'node:child_process';
import { cp, lstat, mkdir, readdir, readFile, realpath, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { findBrowser } from '../../demo/browser/find-browser.ts';
import packageJson from '../../package.json' with { type: 'json' };
import { registryOf } from '../support/registry.ts';
import { expect, test } from '../support/test.ts';

const SIZE_LIMIT = 10_000_000;

function runner(cwd: string, env: NodeJS.ProcessEnv = process.env) {
  return async (program: string, ...words: string[]) => {
    const ran = await promisify(execFile)(program, words, { cwd, env }).catch((error: unknown) => {
      throw new Error(String(error) + (error as { stdout: string }).stdout);
    });
    return ran.stdout.trim();
  };
}

/** With none of the settings of the npm that runs the tests, which name another project and registry. */
function environment(folder: string, registry: string): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$)/i.test(name));
  return {
    ...Object.fromEntries(kept),
    CARDCASE_BROWSER: findBrowser(),
    XDG_CACHE_HOME: join(folder, 'cache'),
    XDG_DATA_HOME: join(folder, 'data'),
    npm_config_userconfig: join(folder, 'npmrc'),
    npm_config_cache: join(folder, 'npm'),
    npm_config_registry: registry,
    npm_config_noproxy: '127.0.0.1',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
}

/** In bytes, as `du` counts with and without `--apparent-size`. */
async function sizesOf(folder: string) {
  const names = ['.', ...(await readdir(folder, { recursive: true }))];
  const stats = await Promise.all(names.map((name) => lstat(join(folder, name))));
  return {
    onDisk: stats.reduce((sum, { blocks }) => sum + blocks * 512, 0),
    apparent: stats.reduce((sum, { size }) => sum + size, 0),
  };
}

const PROGRAM = `import { claimUri, createRelyingParty, TokenError, type DcqlQuery } from 'cardcase/relying-party';
import * as endpoint from 'cardcase/endpoint';
const query: DcqlQuery = { credentials: [] };
// @ts-expect-error -- the types of the bundled libraries are there too
const badQuery: DcqlQuery = { credentials: 7 };
// @ts-expect-error -- only an app has these globals
type Leaked = typeof KOBJ;
const site = createRelyingParty({ origin: 'https://shop.example' });
const refusal = await site.verifySaml('<a/>').catch((error: unknown) => error instanceof TokenError && error.code);
// @ts-expect-error -- it would pass if the types were not found
const wrong: number = claimUri('givenname');
// @ts-expect-error -- likewise
const missing: unknown = endpoint.nothing;
console.log([refusal, Object.keys(endpoint).length > 0].join(" "));`;

const APP = `/// <reference types="cardcase/app" />
const links: JQuery = $K('a').addClass('seen');
KOBJ.log(time.now());
// @ts-expect-error -- it would pass if jQuery's types were not found
$K('a').nothing();`;

test('installed elsewhere, it is under 10 MB, imports with its types, prints its path, and walks through the demo', async ({
  profile: folder,
  startSite,
}) => {
  test.slow();
  const offered = new Set(Object.keys(packageJson.dependencies));
  const registry = await startSite(registryOf(offered));
  const env = environment(folder, registry.origin);

  // From a copy with no scripts, since `prepare` would build again under the other tests' feet.
  const source = join(folder, 'source');
  for (const name of ['dist', 'docs', 'README.md', 'LICENSE'])
    await cp(name, join(source, name), {
      recursive: true,
      filter: (path) => !path.endsWith('.zip'),
    });
  await writeFile(join(source, 'package.json'), JSON.stringify({ ...packageJson, scripts: {} }));
  const packed = await runner(source, env)('npm', 'pack', '--silent');

  const site = join(folder, 'site');
  const home = join(site, 'node_modules', 'cardcase');
  const run = runner(site, env);
  await mkdir(site);
  await writeFile(join(site, 'package.json'), '{}');
  await run('npm', 'install', join(source, packed));
  const { onDisk, apparent } = await sizesOf(join(site, 'node_modules'));
  expect(onDisk).toBeLessThan(SIZE_LIMIT);
  expect(apparent).toBeLessThan(SIZE_LIMIT);

  const tsc = (file: string) =>
    run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', file);
  await writeFile(join(site, 'program.mts'), PROGRAM);
  await writeFile(join(site, 'app.mts'), APP);
  await Promise.all([tsc('program.mts'), tsc('app.mts')]);
  expect(await run(process.execPath, 'program.mjs')).toBe('malformed true');

  const cardcase = (...words: string[]) => run(join(site, 'node_modules/.bin/cardcase'), ...words);
  expect(await cardcase('path')).toBe(await realpath(join(home, 'dist', 'chromium')));
  expect(await readdir(await cardcase('path', '--firefox'))).toContain('manifest.json');
  const unpacked = await cardcase('path', '--unpacked');
  expect(await readFile(join(unpacked, 'manifest.json'), 'utf8')).toContain('"key"');
  await expect(cardcase('dem')).rejects.toThrow('no command “dem”');

  const cache = join(folder, 'cache', 'cardcase');
  await expect(cardcase('demo', '--headless')).rejects.toThrow('could not fetch it');
  expect(await readdir(cache)).toEqual([]);
  offered.add('playwright').add('playwright-core');
  expect(await cardcase('demo', '--headless')).toMatch(/Fetching it once.*Done\./s);
  expect(await readdir(cache)).toEqual([`playwright-${packageJson.devDependencies.playwright}`]);
  const steps = (await readdir(join(site, '.demo', 'screenshots'))).map((name) =>
    name.slice(3, -4),
  );
  expect(steps).toEqual(
    expect.arrayContaining([
      'annotate',
      'release',
      'switch',
      'restart',
      'recognised',
      'presented',
      'saml',
      'moved',
    ]),
  );

  // A browser that is not there stops the demo just after it has found Playwright.
  offered.clear();
  const again = runner(site, { ...env, CARDCASE_BROWSER: 'missing' });
  await expect(again(join(home, packageJson.bin.cardcase), 'demo')).rejects.toThrow(
    /no such program\.\s*$/,
  );
});

test('each store’s zip has the manifest at its root, and the licences', async () => {
  const paths = (await runner('.')(resolve('node_modules/.bin/tsx'), 'build/zip.ts')).split('\n');
  expect(paths).toHaveLength(2);
  for (const path of paths) {
    const files = unzipSync(await readFile(path));
    const text = (name: string) => new TextDecoder().decode(files[name]);
    const { version, description } = JSON.parse(text('manifest.json')) as Record<string, string>;
    expect([version, (description?.length ?? Infinity) <= 132]).toEqual([
      packageJson.version,
      true,
    ]);
    for (const name of ['preact', 'jquery', '@xmldom/xmldom'])
      expect(text('licences.txt')).toContain(`\n${name} `);
  }
});
