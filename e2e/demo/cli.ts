#!/usr/bin/env node
/** The `cardcase` command. */
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import packageJson from '../../package.json' with { type: 'json' };

const USAGE = `Usage: cardcase <command>

  demo [--headless]   Open Chromium with Cardcase and the demo sites. With no display,
                      or with --headless, walk through them and save screenshots.
  path [--firefox]    Print the extension's folder, to load in your own browser.

  --help, --version`;

const flag = { type: 'boolean', default: false } as const;
const options = { headless: flag, firefox: flag, help: { ...flag, short: 'h' }, version: flag };

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const command = positionals.join(' ');
  if (values.version) console.log(packageJson.version);
  else if (values.help || !command) console.log(USAGE);
  else if (command === 'path') {
    const folder = `../../dist/${values.firefox ? 'firefox' : 'chromium'}`;
    console.log(fileURLToPath(new URL(folder, import.meta.url)));
  } else if (command === 'demo') {
    (await import('../support/install.ts')).installBrowser();
    await (await import('./run.ts')).runDemo(values.headless);
  } else throw new Error(`There is no command “${command}”.\n\n${USAGE}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
