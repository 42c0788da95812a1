/** The order of the folders in `src/`, and what each place may use. See docs/architecture.md. */
import { importX } from 'eslint-plugin-import-x';
import { noCircles } from './no-circles.js';

/** A folder may import only from the rows below its own. */
const ROWS = [
  ['entry', 'sdk'],
  ['sync'],
  ['krl', 'userscripts'],
  ['apps', 'lists'],
  ['fill', 'openid', 'infocard', 'carddav', 'contacts'],
  ['cards', 'search'],
  ['platform'],
  ['core'],
];

/** Where each place's code runs. `entry/` has a folder for each extension page, and scripts beside them. */
const PLACES = {
  worker: ['src/*/worker/**'],
  page: ['src/*/page/**', 'src/entry/*.iife.ts'],
  ui: ['src/*/ui/**', 'src/entry/{manager,note,popup,selector}/**'],
};

/** The two ends of a message, which every place shares. */
const MESSAGING = 'src/platform/messages/{send,events}.ts';

const BROWSER_GLOBALS = [
  ...['browser', 'caches', 'chrome', 'document', 'fetch', 'indexedDB'],
  ...['localStorage', 'location', 'navigator', 'sessionStorage', 'window'],
];

/** @type {Record<string, { packages: string[], globals: string[] }>} What each place may not use. */
const BARRED = {
  anywhere: { packages: ['idb', 'preact', 'webextension-polyfill'], globals: BROWSER_GLOBALS },
  // A worker's file may hold a function that it injects into a page, so the DOM is not barred there.
  worker: { packages: ['preact'], globals: [] },
  page: { packages: ['idb', 'preact', 'webextension-polyfill'], globals: ['caches', 'indexedDB'] },
  ui: { packages: ['idb', 'webextension-polyfill'], globals: ['caches', 'indexedDB'] },
};

const rowZones = ROWS.flatMap((row, index) =>
  row.map((folder) => ({
    target: `src/${folder}`,
    from: ROWS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => `src/${other}`),
    message: `${folder}/ may import only from the rows below it.`,
  })),
);

/**
 * @param {string} place
 * @returns {import('eslint').Linter.RulesRecord}
 */
function rulesFor(place) {
  const { packages = [], globals = [] } = BARRED[place] ?? {};
  const where = place === 'anywhere' ? 'Code that runs anywhere' : `Code in ${place}/`;
  const otherPlaces = Object.keys(PLACES).filter((other) => other !== place);
  const patterns = [
    { regex: `^\\..*/(${otherPlaces.join('|')})/`, message: `${where} may not import that place.` },
    {
      regex: `^(${packages.join('|')})($|/)`,
      allowTypeImports: true,
      message: `${where} may not use this package.`,
    },
    { regex: '^node:|/(e2e|demo|build)/', message: 'The extension does not have this.' },
  ];
  return {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
    // With no options of its own, the rule would keep those of the code that runs anywhere.
    'no-restricted-globals': globals.length > 0 ? ['error', ...globals] : 'off',
  };
}

const ignores = ['**/*.test.ts'];

/** @type {import('eslint').Linter.Config[]} */
export const layout = [
  {
    files: ['src/**'],
    ignores,
    plugins: { 'import-x': importX, cardcase: { rules: { 'no-circles': noCircles } } },
    rules: {
      'cardcase/no-circles': 'error',
      'import-x/no-restricted-paths': ['error', { zones: rowZones }],
      ...rulesFor('anywhere'),
    },
  },
  ...Object.entries(PLACES).map(([place, files]) => ({ files, ignores, rules: rulesFor(place) })),
  { files: [MESSAGING], rules: { 'no-restricted-globals': ['error', 'indexedDB'] } },
  {
    files: ['demo/**', 'build/**', '.ci/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/e2e/', message: 'Only tests may use the tests’ helpers.' }] },
      ],
    },
  },
];
