/** `npm run package`: a zip for each store, the same bytes from the same build. */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import packageJson from '../package.json' with { type: 'json' };

for (const browser of ['chromium', 'firefox']) {
  const folder = join('dist', browser);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile() && !name.startsWith('.'))
    .sort()
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name))] as const);
  const path = join('dist', `cardcase-${packageJson.version}-${browser}.zip`);
  writeFileSync(path, zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2020, 0) }));
  console.log(path);
}
