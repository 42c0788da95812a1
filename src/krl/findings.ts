import type { Findings } from '../apps/languages.ts';
import { count } from '../core/words.ts';
import type { RulesetSummary } from './ruleset-file.ts';

/** What in a ruleset will not work. */
export function warningsOf({ warnings }: Pick<RulesetSummary, 'warnings'>): Findings['warnings'] {
  const heading =
    'Parts of this ruleset will not work. A rule that needs one fails, and the rest run.';
  return { heading, lines: warnings };
}

export function findingsOf(ruleset: RulesetSummary): Findings {
  const stores = ruleset.usesVariables ? ' It stores data of its own.' : '';
  const summary = `A KRL ruleset with ${count(ruleset.ruleCount, 'active rule')}.${stores}`;
  return { summary, warnings: warningsOf(ruleset) };
}
