/** Installs the programs that the demo and the tests run, or says how to. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { BROWSER_SETTING, findBrowser, onPath } from './find-browser.ts';
import { PLAYWRIGHT_VERSION, playwrightFile } from './playwright.ts';

const ADVICE = `Cardcase needs Chromium, and could not install it. Do one of these, then try again:

  Debian           sudo apt-get install chromium
  Fedora           sudo dnf install chromium
  Any system       npx playwright@${PLAYWRIGHT_VERSION} install --with-deps --no-shell chromium
  Already there    set ${BROWSER_SETTING} to the path of Chromium, Edge or Brave`;

/** Each has the name of its Debian package. */
const TEST_PROGRAMS = ['xmlsec1', 'radicale', 'rclone', 'firefox-esr'];

/** The Debian packages for sabre/dav, Xandikos and Apache, each with a file that it brings. */
const TEST_PACKAGES = {
  // The server alone. The package `apache2` would also start it as a service.
  'apache2-bin': '/usr/sbin/apache2',
  'php-cli': '/usr/bin/php',
  'php-sqlite3': '/var/lib/dpkg/info/php-sqlite3.list',
  'php-sabre-dav': '/usr/share/php/Sabre/autoload.php',
  xandikos: '/usr/bin/xandikos',
};

function run(command: string): boolean {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'], env }).status === 0
  );
}

/** Not on Ubuntu, whose Chromium is a snap that cannot read every folder. */
function installFromDebian(packages: string[]): void {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const root = process.getuid?.() === 0;
  if (!/^ID=debian$/m.test(release) || !(root || onPath('sudo'))) return;
  const apt = `${root ? '' : 'sudo -n '}apt-get -qq`;
  run(`${apt} update`);
  run(`${apt} install -y --no-install-recommends ${packages.join(' ')}`);
}

export function installBrowser(): void {
  if (!findBrowser()) {
    console.log('Installing Chromium…');
    installFromDebian(['chromium', 'fonts-liberation']);
  }
  if (!findBrowser()) run(`node "${playwrightFile('cli.js')}" install --no-shell chromium`);
  if (!findBrowser()) throw new Error(ADVICE);
}

export function installTestPrograms(): void {
  const missing = (): string[] => [
    ...TEST_PROGRAMS.filter((name) => !onPath(name)),
    ...Object.entries(TEST_PACKAGES).flatMap(([name, file]) => (existsSync(file) ? [] : name)),
  ];
  if (missing().length > 0) installFromDebian(missing());
  if (missing().length > 0)
    throw new Error(`The tests need these Debian packages: ${missing().join(', ')}.`);
}
