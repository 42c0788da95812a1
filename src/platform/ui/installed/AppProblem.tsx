import type { ComponentChildren, VNode } from 'preact';
import { when } from '../../../core/words.ts';
import { Notice } from '../kit/Notice.tsx';

export function AppProblem({ at, children }: { at: number; children: ComponentChildren }): VNode {
  return (
    <Notice tone="warning">
      Failed on {when(at)}: {children}
    </Notice>
  );
}
