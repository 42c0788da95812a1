import { crx, type CrxPlugin, type ManifestV3Export } from '@crxjs/vite-plugin';
import { build, defineConfig, type Plugin, type UserConfig } from 'vite';
import source from './manifest.json' with { type: 'json' };
import packageJson from './package.json' with { type: 'json' };
import { searchPageFilters } from './src/search/engines/index.ts';
import { grammar } from './build/grammar.ts';
import { namePageScript } from './build/page-script.ts';
import { finishPopup } from './build/popup.ts';
import { chunkedWorker, WORKER } from './build/worker.ts';
import { readdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { noteLicences, writeLicences } from './build/licences.ts';
import { unpackedCopy } from './build/unpacked.ts';

type Browser = 'chromium' | 'firefox';

/** `manifest.json` holds the keys of both browsers; each build keeps its own. */
function manifestFor(browser: Browser): ManifestV3Export {
  const { minimum_chrome_version, browser_specific_settings, background, sandbox, ...shared } =
    source;
  const own =
    browser === 'chromium'
      ? { minimum_chrome_version, sandbox }
      : {
          browser_specific_settings,
          permissions: shared.permissions.filter((name) => !/offscreen|userScripts/.test(name)),
          optional_permissions: ['userScripts'],
          content_security_policy: {
            extension_pages: shared.content_security_policy.extension_pages,
          },
          background: { scripts: [background.service_worker], type: background.type },
        };
  const content_scripts = shared.content_scripts.flatMap((script) =>
    script.matches.includes('<search_engines>')
      ? searchPageFilters().map((filter) => ({ ...script, ...filter }))
      : [script],
  );
  // A JSON import widens literals such as "module" to string.
  return { ...shared, ...own, content_scripts, version: packageJson.version } as ManifestV3Export;
}

const oxc: UserConfig['oxc'] = { jsx: { runtime: 'automatic', importSource: 'preact' } };
const targets = { target: 'es2023', cssTarget: ['chrome135', 'firefox153'] };

/** Builds an entry point into one script beside its source's place, and its styles into one sheet. */
function standalone(
  entry: string,
  outDir: string,
  finish?: (outDir: string) => Promise<void>,
): Plugin {
  const stem = entry.replace(/\.tsx?$/, '');
  return {
    name: 'standalone',
    async closeBundle() {
      await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        oxc,
        plugins: [noteLicences()],
        build: {
          ...targets,
          outDir,
          emptyOutDir: false,
          lib: {
            entry,
            formats: ['iife'],
            name: 'cardcase',
            fileName: () => `${stem}.js`,
            cssFileName: stem,
          },
        },
      });
      await finish?.(outDir);
    },
  };
}

/** The scripts that a feature has the worker inject. Those of `entry/` are in the manifest. */
function injectedScripts(): string[] {
  return readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.iife.ts') && !file.startsWith('src/entry/'));
}

/** It joins the manifest late, or crxjs would build it as one module. */
function chromiumWorker(outDir: string): Plugin[] {
  const entry: CrxPlugin = {
    name: 'worker-entry',
    enforce: 'post',
    renderCrxManifest: (manifest) => ({ ...manifest, background: { service_worker: WORKER } }),
  };
  return [entry, chunkedWorker(source.background.service_worker, outDir, targets.target)];
}

function extension(browser: Browser): UserConfig {
  const outDir = `dist/${browser}`;
  return {
    logLevel: 'warn',
    oxc,
    plugins: [
      grammar(),
      crx({ manifest: manifestFor(browser), browser: browser === 'firefox' ? browser : 'chrome' }),
      ...(browser === 'chromium' ? chromiumWorker(outDir) : []),
      // crxjs would make a script that the worker injects loadable by every page.
      ...injectedScripts().map((entry) => standalone(entry, outDir)),
      ...['main', 'sandbox'].map((name) =>
        standalone(`src/apps/page/offscreen/${name}.ts`, outDir),
      ),
      standalone('src/entry/popup/main.tsx', outDir, finishPopup),
      namePageScript(outDir),
      writeLicences(outDir),
      browser === 'chromium' && unpackedCopy(outDir, 'dist/unpacked'),
    ],
    build: {
      ...targets,
      outDir,
      modulePreload: { polyfill: false },
      // The manifest does not name these, since only the worker opens them.
      rolldownOptions: {
        input: ['src/entry/selector/selector.html', 'src/apps/page/offscreen/offscreen.html'],
      },
    },
  };
}

const sdk: UserConfig = {
  logLevel: 'warn',
  publicDir: false,
  plugins: [writeLicences('dist/sdk')],
  build: {
    outDir: 'dist/sdk',
    minify: false,
    lib: {
      entry: {
        'relying-party': 'src/sdk/relying-party.ts',
        endpoint: 'src/sdk/endpoint.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: { external: Object.keys(packageJson.dependencies) },
  },
};

/** The demo, with all that it needs but the package's own dependencies. */
const cli: UserConfig = {
  logLevel: 'warn',
  publicDir: false,
  plugins: [
    writeLicences('dist/cli'),
    {
      name: 'pages',
      closeBundle: () => cp('demo/pages', 'dist/cli/pages', { recursive: true }),
    },
  ],
  ssr: { noExternal: true, external: [...Object.keys(packageJson.dependencies), 'cardcase'] },
  build: {
    ssr: 'demo/cli.ts',
    outDir: 'dist/cli',
    // Beside the entry, so that paths from `import.meta.url` lead where they do from the source.
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
};

export default defineConfig(({ mode }) =>
  mode === 'sdk' ? sdk : mode === 'cli' ? cli : extension(mode === 'firefox' ? mode : 'chromium'),
);
