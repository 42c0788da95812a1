import type { VNode } from 'preact';
import type { RulesetSummary } from '../ruleset-file.ts';
import { count } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

const SHOWN = 20;

/** What in a ruleset will not work. */
export function RulesetWarnings({ warnings }: Pick<RulesetSummary, 'warnings'>): VNode | null {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning">
      <div class="grow">
        <b>Parts of this ruleset will not work. A rule that needs one fails, and the rest run.</b>
        <ul class="findings">
          {warnings.slice(0, SHOWN).map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
          {warnings.length > SHOWN && <li>And {warnings.length - SHOWN} more.</li>}
        </ul>
      </div>
    </Notice>
  );
}

export function describeRuleset({ ruleCount, usesVariables }: RulesetSummary): string {
  const stores = usesVariables ? ' It stores data of its own.' : '';
  return `A KRL ruleset with ${count(ruleCount, 'active rule')}.${stores}`;
}
