/** Makes sure that there is a Chromium to run, or says how to get one. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { BROWSER_SETTING, findBrowser, onPath } from './find-browser.ts';

const ADVICE = `Cardcase needs Chromium, and could not install it. Do one of these, then try again:

  Debian           sudo apt-get install chromium
  Fedora           sudo dnf install chromium
  Any system       npx playwright install --with-deps --no-shell chromium
  Already there    set ${BROWSER_SETTING} to the path of Chromium, Edge or Brave`;

function run(command: string): boolean {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'], env }).status === 0
  );
}

/** Not on Ubuntu, whose package of this name is a snap that cannot read every folder. */
function installFromDebian(): void {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const root = process.getuid?.() === 0;
  if (!/^ID=debian$/m.test(release) || !(root || onPath('sudo'))) return;
  const apt = `${root ? '' : 'sudo -n '}apt-get -qq`;
  run(`${apt} update`);
  run(`${apt} install -y --no-install-recommends chromium fonts-liberation`);
}

try {
  if (!findBrowser()) {
    console.log('Installing Chromium…');
    installFromDebian();
  }
  if (!findBrowser()) run('npx playwright install --no-shell chromium');
  if (!findBrowser()) throw new Error(ADVICE);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
