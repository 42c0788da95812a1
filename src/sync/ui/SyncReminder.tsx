import type { VNode } from 'preact';
import { useQuery } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

/** Says that sync has stalled, or has something for the user to decide. */
export function SyncReminder({ onOpen }: { onOpen: () => void }): VNode | null {
  const { value: notice } = useQuery('sync.notice', {}, 'sync', 'vault');
  if (!notice) return null;
  return (
    <Notice tone={notice.isStall ? 'warning' : 'info'}>
      <span class="grow">{notice.text}</span>
      <button class="button quiet" onClick={onOpen}>
        {notice.isStall ? 'See why' : 'Review'}
      </button>
    </Notice>
  );
}
