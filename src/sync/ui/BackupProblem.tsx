import type { VNode } from 'preact';
import { useQuery } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

/** Says that an automatic backup has not been made, and why. */
export function BackupProblem({ onOpen }: { onOpen: () => void }): VNode | null {
  const problem = useQuery('schedule.status', {}, 'vault', 'settings').value?.problem;
  if (!problem) return null;
  return (
    <Notice tone="warning">
      <span class="grow address">Your automatic backup was not made. {problem}</span>
      <button class="button quiet" onClick={onOpen}>
        Details
      </button>
    </Notice>
  );
}
