import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from './playwright.ts';

export const BROWSER_SETTING = 'CARDCASE_BROWSER';

/** Branded Google Chrome is left out: it ignores `--load-extension`. */
const COMMANDS = ['chromium', 'chromium-browser', 'chromium.exe'];
const MAC_APP = '/Applications/Chromium.app/Contents/MacOS/Chromium';

export function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders
    .map((folder) => join(folder, command))
    .find((file) => {
      try {
        accessSync(file, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** The setting, else PATH, else the usual place on a Mac, else Playwright's own download. */
export function findBrowser(): string | undefined {
  const setting = process.env[BROWSER_SETTING];
  if (setting) {
    const file = existsSync(setting) ? setting : onPath(setting);
    if (file) return file;
    throw new Error(`${BROWSER_SETTING} is "${setting}", but there is no such program.`);
  }
  return [...COMMANDS.map(onPath), MAC_APP, chromium().executablePath()].find(
    (file) => file && existsSync(file),
  );
}
