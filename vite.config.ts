import { crx, type CrxPlugin, type ManifestV3Export } from '@crxjs/vite-plugin';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import source from './manifest.json' with { type: 'json' };
import packageJson from './package.json' with { type: 'json' };
import { searchPageFilters } from './src/search/page-filters.ts';
import { shrinkEveryPageScripts } from './build/every-page.ts';
import { checks } from './build/checks.ts';
import { grammar } from './build/grammar.ts';
import { namePageScript } from './build/page-script.ts';
import { finishPopup } from './build/popup.ts';
import { chunkedWorker, WORKER } from './build/worker.ts';
import { readdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { writeLicences } from './build/licences.ts';
import { builtPath, standalone } from './build/standalone.ts';
import { afterBuild } from './build/after-build.ts';
import { copyWithKey } from './demo/unpacked.ts';

type Browser = 'chromium' | 'firefox';

/** `manifest.json` holds the keys of both browsers; each build keeps its own. */
function manifestFor(browser: Browser): ManifestV3Export {
  const { minimum_chrome_version, browser_specific_settings, background, sandbox, ...shared } = {
    ...source,
    content_scripts: undefined,
  };
  const own =
    browser === 'chromium'
      ? { minimum_chrome_version, sandbox }
      : {
          browser_specific_settings,
          permissions: shared.permissions.filter((name) => !/offscreen|userScripts/.test(name)),
          optional_permissions: [...shared.optional_permissions, 'userScripts'],
          content_security_policy: {
            extension_pages: shared.content_security_policy.extension_pages,
          },
          background: { scripts: [background.service_worker], type: background.type },
        };
  // A JSON import widens literals such as "module" to string.
  return { ...shared, ...own, version: packageJson.version } as ManifestV3Export;
}

const TARGET = 'es2023';

/** What the extension's build has in common with those that it starts. */
const common: UserConfig = {
  logLevel: 'warn',
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  build: { target: TARGET, cssTarget: ['chrome135', 'firefox153'], rolldownOptions: { checks } },
};

/** The manifest's content scripts, and those that a feature has the worker inject. */
function scriptsInPages(): string[] {
  return readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.iife.ts'));
}

/** They join the manifest late, or crxjs would build them too, with an option that Vite warns of. */
function contentScripts(): CrxPlugin {
  const content_scripts = source.content_scripts
    .map((script) => ({ ...script, js: script.js.map(builtPath) }))
    .flatMap((script) =>
      script.matches.includes('<search_engines>')
        ? searchPageFilters().map((filter) => ({ ...script, ...filter }))
        : [script],
    );
  return {
    name: 'content-scripts',
    enforce: 'post',
    renderCrxManifest: (manifest) => ({ ...manifest, content_scripts }),
  };
}

/** It joins the manifest late, or crxjs would build it as one module. */
function chromiumWorker(outDir: string): Plugin[] {
  const entry: CrxPlugin = {
    name: 'worker-entry',
    enforce: 'post',
    renderCrxManifest: (manifest) => ({ ...manifest, background: { service_worker: WORKER } }),
  };
  return [entry, chunkedWorker(source.background.service_worker, outDir, TARGET)];
}

function extension(browser: Browser): UserConfig {
  const outDir = `dist/${browser}`;
  return {
    ...common,
    plugins: [
      grammar(),
      crx({ manifest: manifestFor(browser), browser: browser === 'firefox' ? browser : 'chrome' }),
      ...(browser === 'chromium' ? chromiumWorker(outDir) : []),
      contentScripts(),
      standalone(
        [
          // crxjs would make a script that the worker injects loadable by every page.
          ...scriptsInPages(),
          'src/apps/page/offscreen/main.ts',
          'src/apps/page/offscreen/sandbox.ts',
          'src/entry/popup/main.tsx',
        ],
        outDir,
        common,
      ),
      finishPopup(outDir),
      shrinkEveryPageScripts(outDir),
      namePageScript(outDir),
      writeLicences(outDir),
      browser === 'chromium' &&
        afterBuild('unpacked-copy', () => copyWithKey(outDir, 'dist/unpacked')),
    ],
    build: {
      ...common.build,
      outDir,
      modulePreload: { polyfill: false },
      // The manifest does not name these, since only the worker and the popup open them.
      rolldownOptions: {
        checks,
        input: [
          'src/entry/selector/selector.html',
          'src/entry/note/note.html',
          'src/entry/popup/fill.html',
          'src/apps/page/offscreen/offscreen.html',
        ],
      },
    },
  };
}

/** With what it uses of its libraries, which is a small part of their size. */
const sdk: UserConfig = {
  logLevel: 'warn',
  publicDir: false,
  plugins: [writeLicences('dist/sdk')],
  build: {
    outDir: 'dist/sdk',
    lib: {
      entry: {
        'relying-party': 'src/sdk/relying-party.ts',
        endpoint: 'src/sdk/endpoint.ts',
      },
      formats: ['es'],
    },
    // Vite leaves the white space and the comments in a library.
    rolldownOptions: { checks, output: { minify: true, keepNames: true } },
  },
};

/** The demo, with all that it needs but Playwright and the package's own exports. */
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
  ssr: { noExternal: true, external: ['cardcase'] },
  build: {
    ssr: 'demo/cli.ts',
    outDir: 'dist/cli',
    minify: true,
    // Beside the entry, so that paths from `import.meta.url` lead where they do from the source.
    rolldownOptions: { checks, output: { chunkFileNames: '[name].js' } },
  },
};

export default defineConfig(({ mode }) =>
  mode === 'sdk' ? sdk : mode === 'cli' ? cli : extension(mode === 'firefox' ? mode : 'chromium'),
);
