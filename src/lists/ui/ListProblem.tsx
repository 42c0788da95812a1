import type { VNode } from 'preact';
import { AppProblem } from '../../platform/ui/installed/AppProblem.tsx';
import type { ListApp } from '../list.ts';

/** Why the last request to a list's address failed. */
export function ListProblem({ list: { problem, source } }: { list: ListApp }): VNode | null {
  if (!problem) return null;
  return (
    <AppProblem at={problem.at}>
      {problem.message} {source.kind === 'subscription' && 'The old rows are still in use.'}
    </AppProblem>
  );
}
