/** The package as `npm pack` makes it, in a folder that has only the dependencies that it declares. */
import { execFile } from 'node:child_process';
import { cp, mkdir, readdir, readFile, realpath, symlink, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import packageJson from '../../package.json' with { type: 'json' };
import { expect, test } from '../support/test.ts';

async function run(cwd: string, program: string, ...words: string[]) {
  const ran = await promisify(execFile)(program, words, { cwd }).catch((error: unknown) => {
    throw new Error(String(error) + (error as { stdout: string }).stdout);
  });
  return ran.stdout.trim();
}

const PROGRAM = `import { claimUri, createRelyingParty, TokenError, type DcqlQuery } from 'cardcase/relying-party';
import * as endpoint from 'cardcase/endpoint';
const query: DcqlQuery = { credentials: [] };
const site = createRelyingParty({ origin: 'https://shop.example' });
const refusal = await site.verifySaml('<a/>').catch((error: unknown) => error instanceof TokenError && error.code);
// @ts-expect-error -- it would pass if the types were not found
const wrong: number = claimUri('givenname');
// @ts-expect-error -- likewise
const missing: unknown = endpoint.nothing;
console.log([refusal, Object.keys(endpoint).length > 0].join(" "));`;

test('installed elsewhere, it imports with its types, prints its path, and walks through the demo', async ({
  profile: folder,
}) => {
  test.slow();
  const home = join(folder, 'node_modules', 'cardcase');
  await mkdir(home, { recursive: true });
  // From a copy with no scripts, since `prepare` would build again under the other tests' feet.
  const source = join(folder, 'source');
  await cp('dist', join(source, 'dist'), {
    recursive: true,
    filter: (path) => !path.endsWith('.zip'),
  });
  await writeFile(join(source, 'package.json'), JSON.stringify({ ...packageJson, scripts: {} }));
  const packed = await run(source, 'npm', 'pack', '--silent', '--pack-destination', folder);
  await run(folder, 'tar', '-xzf', packed, '--strip-components=1', '-C', home);
  for (const name of Object.keys(packageJson.dependencies)) {
    const link = join(folder, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(resolve('node_modules', name), link);
  }

  await writeFile(join(folder, 'program.mts'), PROGRAM);
  await run(
    folder,
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'program.mts',
  );
  expect(await run(folder, process.execPath, 'program.mjs')).toBe('malformed true');

  const cardcase = (...words: string[]) =>
    run(folder, process.execPath, join(home, packageJson.bin.cardcase), ...words);
  expect(await cardcase('path')).toBe(await realpath(join(home, 'dist', 'chromium')));
  for (const flag of ['--firefox', '--unpacked'])
    expect(await readdir(await cardcase('path', flag))).toContain('manifest.json');
  await expect(cardcase('dem')).rejects.toThrow('no command “dem”');
  expect(await cardcase('demo', '--headless')).toContain('Done.');
  const steps = (await readdir(join(folder, '.demo', 'screenshots'))).map((name) =>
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
});

test('each store’s zip has the manifest at its root, and the licences', async () => {
  const paths = (await run('.', resolve('node_modules/.bin/tsx'), 'build/zip.ts')).split('\n');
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
