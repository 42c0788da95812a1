import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { afterBuild } from './after-build.ts';

const STYLE_LINK = /<link rel="stylesheet" href="main\.css"[^>]*>/;
/** Has V8 compile the whole script while it loads, off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** Moves the built popup's styles into its page: each file costs it more time than the bytes do. */
async function finish(outDir: string): Promise<void> {
  const path = (name: string): string => join(outDir, 'src/entry/popup', name);
  const read = (name: string): Promise<string> => readFile(path(name), 'utf8');
  const [page, styles] = [await read('popup.html'), await read('main.css')];
  if (!STYLE_LINK.test(page)) throw new Error('popup.html does not link main.css.');
  await writeFile(
    path('popup.html'),
    page.replace(STYLE_LINK, () => `<style>${styles}</style>`),
  );
  await rm(path('main.css'));
  await writeFile(path('main.js'), COMPILE_HINT + (await read('main.js')));
}

export function finishPopup(outDir: string): Plugin {
  return afterBuild('finish-popup', () => finish(outDir));
}
