// Installs Chromium, and with `--tests` the other programs that the tests run.
import { installBrowser, installTestPrograms } from '../demo/browser/install.ts';

try {
  installBrowser();
  if (process.argv.includes('--tests')) installTestPrograms();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
