import { readFile, writeFile } from 'node:fs/promises';
import uglify from 'uglify-js';
import type { Plugin } from 'vite';
import { afterBuild } from './after-build.ts';

/** A second minifier takes a few percent more off the scripts that every page and frame must parse. */
export function shrinkEveryPageScripts(outDir: string): Plugin {
  return afterBuild('shrink-every-page-scripts', async () => {
    for (const name of ['bridge', 'page-api']) {
      const file = `${outDir}/src/entry/${name}.iife.js`;
      const options = { module: false, compress: { passes: 3 } };
      const { code, error } = uglify.minify(await readFile(file, 'utf8'), options);
      if (error) throw error;
      await writeFile(file, code);
    }
  });
}
