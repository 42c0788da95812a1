import type { VNode } from 'preact';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useQuery } from '../../platform/ui/ask.ts';

export function LayoutWarning({ tabId }: { tabId: number }): VNode | null {
  const { value: unrecognised } = useQuery('notes.isLayoutUnrecognised', { tabId });
  return unrecognised ? (
    <Notice tone="warning">
      The layout of this page was not recognised: Cardcase found no results to put notes on.
    </Notice>
  ) : null;
}
