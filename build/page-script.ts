import { appendFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

/** Names the script in the page's world, so that the text of a stack overflow has no address of the extension. */
export function namePageScript(outDir: string): Plugin {
  return {
    name: 'name-page-script',
    closeBundle: () =>
      appendFile(`${outDir}/src/entry/page-api.iife.js`, '\n//# sourceURL=page-api'),
  };
}
