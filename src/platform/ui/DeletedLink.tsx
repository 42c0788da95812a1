import type { VNode } from 'preact';
import { openManager } from './open-manager.ts';
import { useQuery } from './ask.ts';

/** Undo goes when the popup closes. This stays while there is something to restore. */
export function DeletedLink(): VNode | null {
  const { value } = useQuery('deleted.list', {}, 'cards', 'apps', 'vault');
  if (!value?.items.length) return null;
  const open = (event: Event): void => {
    event.preventDefault();
    openManager('deleted');
  };
  return (
    <p class="small">
      <a href="../../entry/manager/manager.html#deleted" onClick={open}>
        Recently deleted
      </a>{' '}
      <span class="muted">({value.items.length})</span>
    </p>
  );
}
