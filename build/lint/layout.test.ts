import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });
const from = (path: string) => `export type { A } from '${path}';`;

test.each([
  ['src/core/x.ts', from('../platform/vault.ts'), 'import-x/no-restricted-paths'],
  ['src/cards/personal/x.ts', from('../../sync/stores.ts'), 'import-x/no-restricted-paths'],
  ['src/lists/x.ts', from('../apps/app.ts'), 'import-x/no-restricted-paths'],
  ['src/cards/page/x.ts', from('../worker/pending.ts'), 'no-restricted-imports'],
  ['src/cards/ui/x.ts', from('../../platform/worker/gate.ts'), 'no-restricted-imports'],
  ['src/cards/x.ts', from('./worker/pending.ts'), 'no-restricted-imports'],
  ['src/sdk/x.ts', from('../cards/page/outcome.ts'), 'no-restricted-imports'],
  ['src/cards/ui/x.ts', "export { openDB } from 'idb';", 'no-restricted-imports'],
  ['src/cards/page/x.ts', "export { h } from 'preact';", 'no-restricted-imports'],
  ['demo/x.ts', from('../e2e/support/test.ts'), 'no-restricted-imports'],
  ['src/cards/x.ts', 'export const id = chrome.runtime.id;', 'no-restricted-globals'],
  ['src/lists/format/x.ts', 'export const { title } = document;', 'no-restricted-globals'],
  ['src/cards/entry.ts', from('./registry.ts'), 'cardcase/no-circles'],
  ['src/cards/ui/x.ts', from('../registry.ts'), undefined],
  ['src/cards/worker/x.ts', from('../../platform/worker/gate.ts'), undefined],
])('the linter on %s, %s: refused by %s', async (filePath, code, rule) => {
  const [result] = await eslint.lintText(code, { filePath });
  const rules = result?.messages.map(({ ruleId }) => ruleId?.replace('@typescript-eslint/', ''));
  expect(rules).toEqual(rule ? [rule] : []);
});
