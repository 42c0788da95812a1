import type { Language } from '../apps/languages.ts';
import { isRuleset } from './format/is-ruleset.ts';

export const krl: Language = {
  isSource: isRuleset,
  part: { name: 'krl', path: 'krl/page/krl' },
  load: async () => (await import('./compiler.ts')).krlCompiler,
};
