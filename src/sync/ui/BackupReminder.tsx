import type { VNode } from 'preact';
import { ask, useQuery } from '../../platform/ui/ask.ts';

export function BackupReminder({ onBackUp }: { onBackUp: () => void }): VNode | null {
  const { value: needed } = useQuery('backup.isNeeded', {}, 'cards', 'vault');
  if (!needed) return null;
  return (
    <div class="notice row reminder">
      <span class="grow">Some cards are in no backup, and a lost card cannot be made again.</span>
      <button class="button quiet" onClick={onBackUp}>
        Back up
      </button>
      <button class="button quiet" onClick={() => void ask('export.remindLater', {})}>
        Later
      </button>
    </div>
  );
}
