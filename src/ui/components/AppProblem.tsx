import type { VNode } from 'preact';
import type { App } from '../../apps/app.ts';
import { when } from '../../core/words.ts';
import { Notice } from './Notice.tsx';

export function AppProblem({ app: { problem, source } }: { app: App }): VNode | null {
  if (!problem) return null;
  return (
    <Notice tone="warning">
      Failed on {when(problem.at)}: {problem.message}{' '}
      {source.kind === 'subscription' && 'The old rows are still in use.'}
    </Notice>
  );
}
