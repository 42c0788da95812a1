import type { VNode } from 'preact';
import type { App } from '../../../apps/app.ts';
import { when } from '../../../core/words.ts';
import type { ScriptsStatus } from '../../messages/views.ts';
import { Notice } from '../kit/Notice.tsx';

/** Why a list's last request failed, or the latest error in a script app's log. */
export function AppProblem({ app, status }: { app: App; status?: ScriptsStatus }): VNode | null {
  const error = status?.errors[app.id];
  const problem =
    app.serviceType === 'list' ? app.problem : error && { ...error, message: error.text };
  if (!problem) return null;
  return (
    <Notice tone="warning">
      Failed on {when(problem.at)}: {problem.message}{' '}
      {app.source.kind === 'subscription' && 'The old rows are still in use.'}
    </Notice>
  );
}
