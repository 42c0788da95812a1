import js from '@eslint/js';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const domain = ['core', 'formats', 'store', 'cards', 'annotate', 'krl', 'apps', 'backup'];

/** What each folder of `src/` may import. See docs/architecture.md. */
const layers = {
  core: { values: [], types: [] },
  formats: { values: ['core'], types: [] },
  store: { values: ['core'], types: [] },
  cards: { values: ['core', 'formats', 'store'], types: [] },
  annotate: { values: ['core'], types: [] },
  krl: { values: ['core'], types: [] },
  apps: { values: ['core', 'formats', 'store', 'cards', 'annotate', 'krl'], types: ['messages'] },
  backup: { values: domain, types: [] },
  messages: { values: [], types: domain },
  background: { values: [...domain, 'messages'], types: ['offscreen'] },
  content: { values: ['core', 'annotate', 'messages', 'krl', 'sdk', 'apps/runtime'], types: [] },
  offscreen: { values: ['core', 'apps/runtime'], types: ['messages'] },
  ui: { values: ['core', 'messages'], types: domain },
  sdk: { values: ['core', 'formats'], types: ['annotate', 'krl', 'apps'] },
};

/**
 * @param {string} layer
 * @param {{ values: string[], types: string[] }} allowed
 * @returns {import('eslint').Linter.Config}
 */
function importRules(layer, { values, types }) {
  const folders = Object.keys(layers)
    .filter((other) => other !== layer && !values.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+(src/)?${other}/${values.includes(`${other}/runtime`) ? '(?!runtime/)' : ''}`,
      allowTypeImports: types.includes(other),
      message: `${layer}/ may not import ${types.includes(other) ? 'values from ' : ''}${other}/.`,
    }));
  const packages = [
    { regex: '^idb$', users: ['store'] },
    { regex: '^preact', users: ['ui'] },
    { regex: '^webextension-polyfill$', users: ['background'] },
    { regex: '^node:|/e2e/', users: [] },
  ]
    .filter(({ users }) => !users.some((user) => user === layer))
    .map(({ regex }) => ({ regex, message: `${layer}/ may not import this.` }));
  const globals = [
    ...(layer === 'store' ? [] : ['indexedDB']),
    ...(domain.includes(layer) ? ['chrome', 'browser', 'fetch'] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [...folders, ...packages] },
      ],
      'no-restricted-globals': ['error', ...globals],
    },
  };
}

export default defineConfig(
  { ignores: ['dist/', '.demo/', 'test-results/'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: 'tsconfig.lint.json', tsconfigRootDir: import.meta.dirname },
    },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      // TypeScript reports unknown names, in JavaScript files too.
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // An empty string means "absent" in files and forms, where `||` is the right operator.
      '@typescript-eslint/prefer-nullish-coalescing': [
        'error',
        { ignorePrimitives: { string: true } },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['**/*.test.ts', '**/*.spec.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  Object.entries(layers).map(([layer, allowed]) => importRules(layer, allowed)),
);
