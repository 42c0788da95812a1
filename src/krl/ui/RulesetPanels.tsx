import type { VNode } from 'preact';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { useQuery } from '../../platform/ui/ask.ts';
import { AppConsole } from './AppConsole.tsx';
import { CodeWarnings } from '../../apps/ui/CodeWarnings.tsx';
import { warningsOf } from '../findings.ts';

/** What only a KRL app has on its page. */
export function RulesetPanels({ id }: { id: string }): VNode {
  const { value: ruleset, failure } = useQuery('console.describe', { id }, 'apps');
  if (!ruleset) return <FailureNotice failure={failure} />;
  return (
    <>
      <CodeWarnings {...warningsOf(ruleset)} />
      <AppConsole id={id} ruleset={ruleset} />
    </>
  );
}
