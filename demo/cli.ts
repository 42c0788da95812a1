#!/usr/bin/env node
/** The `cardcase` command. */
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import packageJson from '../package.json' with { type: 'json' };

const USAGE = `Usage: cardcase <command>

  demo [--headless]   Open Chromium with Cardcase and the demo sites. With no display,
                      or with --headless, walk through them and save screenshots.
                      The first use fetches Playwright, unless it is installed.
  path --unpacked     Print the folder to load in Chrome, Chromium, Edge or Brave. Your
                      cards stay with you if the folder moves. Run it again after an update.
  path --firefox      Print the folder to load in Firefox.
  path                Print the folder of the build that the browser knows by its place.
                      Keep to it if your cards are there already.

  --help, --version`;

const flag = { type: 'boolean', default: false } as const;
const options = {
  headless: flag,
  firefox: flag,
  unpacked: flag,
  help: { ...flag, short: 'h' },
  version: flag,
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const command = positionals.join(' ');
  if (values.version) console.log(packageJson.version);
  else if (values.help || !command) console.log(USAGE);
  else if (command === 'path') {
    if (values.firefox && values.unpacked)
      throw new Error('Give --firefox or --unpacked, not both.');
    const dist = fileURLToPath(new URL('../../dist', import.meta.url));
    if (values.unpacked) console.log(await (await import('./unpacked.ts')).unpackedFolder(dist));
    else console.log(join(dist, values.firefox ? 'firefox' : 'chromium'));
  } else if (command === 'demo') {
    (await import('./browser/fetch-playwright.ts')).fetchPlaywright();
    (await import('./browser/install.ts')).installBrowser();
    await (await import('./run.ts')).runDemo(values.headless);
  } else throw new Error(`There is no command “${command}”.\n\n${USAGE}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
