// Runs the unit tests in src/<feature>/ and the browser tests in e2e/<feature>/.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** The folders directly in `root` that have such files at any depth. */
function foldersWith(root: string, ending: string): string[] {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => path.endsWith(ending)).flatMap((path) => path.split(/[\\/]/, 1));
}

function run(command: string): void {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const features = process.argv.slice(2);
const unit = foldersWith('src', '.test.ts');
const ofBuild = foldersWith('e2e', '.test.ts');
const browser = foldersWith('e2e', '.spec.ts');
const known = [...new Set([...unit, ...ofBuild, ...browser])].sort();

if (features.length === 0 || !features.every((name) => known.includes(name))) {
  console.error(
    `Usage: npm run test:feature <feature>...\n\nThese have tests: ${known.join(', ')}.`,
  );
  process.exit(1);
}

function chosen(root: string, names: string[]): string[] {
  return features.filter((name) => names.includes(name)).map((name) => `${root}/${name}/`);
}

const vitest = [...chosen('src', unit), ...chosen('e2e', ofBuild)];
const playwright = chosen('e2e', browser);

run('npm run --silent setup -- --tests');
if (playwright.length + chosen('e2e', ofBuild).length > 0) run('npm run --silent build');
if (vitest.length > 0) run(`vitest run ${vitest.join(' ')}`);
if (playwright.length > 0) run(`playwright test ${playwright.join(' ')}`);
