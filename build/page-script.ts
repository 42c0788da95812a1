import { appendFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { afterBuild } from './after-build.ts';

/** Names the script in the page's world, so that the text of a stack overflow has no address of the extension. */
export function namePageScript(outDir: string): Plugin {
  return afterBuild('name-page-script', () =>
    appendFile(`${outDir}/src/entry/page-api.iife.js`, '\n//# sourceURL=page-api'),
  );
}
