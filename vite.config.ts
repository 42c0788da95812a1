import { crx, type ManifestV3Export } from '@crxjs/vite-plugin';
import { build, defineConfig, type Plugin, type UserConfig } from 'vite';
import source from './manifest.json' with { type: 'json' };
import packageJson from './package.json' with { type: 'json' };
import { searchPageFilters } from './src/annotate/engines/index.ts';

type Browser = 'chromium' | 'firefox';

/** `manifest.json` holds the keys of both browsers; each build keeps its own. */
function manifestFor(browser: Browser): ManifestV3Export {
  const { minimum_chrome_version, browser_specific_settings, background, ...shared } = source;
  const own =
    browser === 'chromium'
      ? { minimum_chrome_version, background }
      : {
          browser_specific_settings,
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

/** A script that the worker injects when asked. Built by crxjs, it would be open to every page. */
function injectedScript(entry: string, outDir: string): Plugin {
  const fileName = (): string => entry.replace(/ts$/, 'js');
  return {
    name: 'injected-script',
    async closeBundle() {
      await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry, fileName, formats: ['iife'], name: 'cardcase' },
        },
      });
    },
  };
}

function extension(browser: Browser): UserConfig {
  return {
    logLevel: 'warn',
    plugins: [
      crx({ manifest: manifestFor(browser), browser: browser === 'firefox' ? browser : 'chrome' }),
      injectedScript('src/content/fill.iife.ts', `dist/${browser}`),
    ],
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    build: {
      outDir: `dist/${browser}`,
      target: 'es2023',
      cssTarget: ['chrome135', 'firefox140'],
      modulePreload: { polyfill: false },
      cssCodeSplit: false,
      // The manifest does not name the selector, since only the worker opens it.
      rolldownOptions: {
        input: ['src/ui/selector/selector.html'],
        // Each file that the popup loads costs it more than the bytes do.
        output: {
          codeSplitting: {
            groups: [
              {
                name: 'shared',
                test: /webextension-polyfill|src[\\/]core[\\/](?!passphrase)/,
                minShareCount: 2,
              },
              {
                name: 'ui',
                test: /preact|src[\\/](ui|messages[\\/](send|events))/,
                minShareCount: 2,
              },
            ],
          },
        },
      },
    },
  };
}

const sdk: UserConfig = {
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'dist/sdk',
    minify: false,
    lib: { entry: { 'relying-party': 'src/sdk/relying-party.ts' }, formats: ['es'] },
    rolldownOptions: { external: Object.keys(packageJson.dependencies) },
  },
};

export default defineConfig(({ mode }) =>
  mode === 'sdk' ? sdk : extension(mode === 'firefox' ? mode : 'chromium'),
);
