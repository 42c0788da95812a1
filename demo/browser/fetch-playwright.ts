/** Fetches Playwright on the demo's first use, with the user's own npm and its settings. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPlaywright, PLAYWRIGHT_VERSION, playwrightCache } from './playwright.ts';

const INSTALL =
  'npm install --prefix . --ignore-scripts --no-audit --no-fund --fetch-retries=0 --loglevel=error';

/** By way of a draft, so that an interrupted download is never taken for a whole one. */
function installInto(folder: string): void {
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    const dependencies = { playwright: PLAYWRIGHT_VERSION };
    writeFileSync(join(draft, 'package.json'), JSON.stringify({ private: true, dependencies }));
    // On Windows, npm is a script that only a shell can run.
    const npm = spawnSync(INSTALL, { cwd: draft, shell: true, encoding: 'utf8' });
    if (npm.status !== 0) throw npm.error ?? new Error(npm.stderr.trim());
    // Another demo may have finished first.
    if (findPlaywright()) return;
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

export function fetchPlaywright(): void {
  if (findPlaywright()) return;
  const folder = playwrightCache();
  console.log(
    `The demo drives the browser with Playwright ${PLAYWRIGHT_VERSION}. Fetching it once (about 20 MB) into ${folder}…`,
  );
  try {
    installInto(folder);
  } catch (cause) {
    throw new Error(
      `${cause instanceof Error ? cause.message : String(cause)}

The demo needs Playwright, and could not fetch it. Check that npm can reach its registry and that
${dirname(folder)} can be written, then try again. Or install it beside Cardcase:

  npm install --save-dev playwright@${PLAYWRIGHT_VERSION}`,
      { cause },
    );
  }
}
