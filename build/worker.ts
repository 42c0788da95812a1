/**
 * Chromium's worker, in chunks that are loaded when they are first needed. A service worker has no
 * `import()`, so the chunks are CommonJS and come by `importScripts`.
 */
import { writeFile } from 'node:fs/promises';
import { build, type Plugin, type Rolldown } from 'vite';
import { afterBuild } from './after-build.ts';
import { checks } from './checks.ts';
import { noteLicences } from './licences.ts';
import { grammar } from './grammar.ts';

export const WORKER = 'worker/start.js';

/** After its installation, a worker can load only the scripts that it loaded during it. */
function loader(chunks: string[]): string {
  return `const factories = {};
const modules = {};
function defineChunk(name, factory) {
  factories[name] = factory;
}
function requireChunk(path) {
  const name = path.replace('./', '');
  if (!modules[name]) {
    if (!factories[name]) importScripts(name);
    const module = (modules[name] = { exports: {} });
    factories[name](module, module.exports, requireChunk);
  }
  return modules[name].exports;
}
function shareExport(exports, name, get) {
  Object.defineProperty(exports, name, { enumerable: true, get });
}
addEventListener('install', () => importScripts(...${JSON.stringify(chunks)}));
requireChunk('main.js');
`;
}

/** Each of the hundreds of names that the chunks share is exported by the same long sentence. */
function shortExports(): Plugin {
  const sentence =
    /Object\.defineProperty\(exports,("[\w$]+"),\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g;
  return {
    name: 'short-exports',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle))
        if (chunk.type === 'chunk')
          chunk.code = chunk.code.replace(sentence, 'shareExport(exports,$1,()=>$2)');
    },
  };
}

export function chunkedWorker(entry: string, outDir: string, target: string): Plugin {
  return afterBuild('chunked-worker', async () => {
    const [{ output }] = (await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      plugins: [grammar(), noteLicences(), shortExports()],
      build: {
        target,
        outDir: `${outDir}/worker`,
        lib: { entry, formats: ['cjs'] },
        rolldownOptions: {
          checks,
          platform: 'browser',
          output: {
            entryFileNames: 'main.js',
            chunkFileNames: '[name].js',
            dynamicImportInCjs: false,
            // What the entry needs is one file, however many other chunks share parts of it.
            codeSplitting: { groups: [{ name: 'common', tags: ['$initial'] }] },
            postBanner: ({ fileName }) => `defineChunk('${fileName}',(module,exports,require)=>{`,
            postFooter: '})',
          },
        },
      },
    })) as [Rolldown.RolldownOutput];
    await writeFile(`${outDir}/${WORKER}`, loader(output.map(({ fileName }) => fileName)));
  });
}
