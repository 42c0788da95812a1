/** Scripts that import nothing when they run: those in pages, the popup's and the offscreen ones. */
import { build, type Plugin, type UserConfig } from 'vite';
import { afterBuild } from './after-build.ts';
import { noteLicences } from './licences.ts';

/** The built script has its source's place. */
export function builtPath(entry: string): string {
  return entry.replace(/\.tsx?$/, '.js');
}

/** Builds each entry point into one script, and its styles into one sheet beside it. */
export function standalone(entries: string[], outDir: string, shared: UserConfig): Plugin {
  const buildOne = (entry: string): Promise<unknown> =>
    build({
      ...shared,
      configFile: false,
      publicDir: false,
      plugins: [noteLicences()],
      build: {
        ...shared.build,
        outDir,
        emptyOutDir: false,
        lib: {
          entry,
          formats: ['iife'],
          name: 'cardcase',
          fileName: () => builtPath(entry),
          cssFileName: builtPath(entry).replace(/\.js$/, ''),
        },
      },
    });
  return afterBuild('standalone', () => Promise.all(entries.map(buildOne)));
}
