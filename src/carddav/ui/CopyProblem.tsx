import type { VNode } from 'preact';
import type { CardContext } from '../../cards/card.ts';
import { ago } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

/** Why a URI card's values may be out of date, and how old they are. */
export function CopyProblem({
  context: { problem, fetchedAt },
}: {
  context: CardContext;
}): VNode | null {
  if (!problem) return null;
  return (
    <Notice tone="warning">
      {problem} What you see is the copy from {ago(fetchedAt, Date.now())}.
    </Notice>
  );
}
