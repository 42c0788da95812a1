import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { KEPT_DAYS } from '../../core/removal.ts';
import { count, when } from '../../core/words.ts';
import type { DeletedItem } from '../messages/slips.ts';
import { Dialog } from './kit/Dialog.tsx';
import { Form } from './kit/Form.tsx';
import { FailureNotice, Notice } from './kit/Notice.tsx';
import { UnlockOrFailure } from './vault/Unlock.tsx';
import { ask, useAction, useQuery } from './ask.ts';

function EraseDialog({ items, onClose }: { items: DeletedItem[]; onClose: () => void }): VNode {
  const what = items.length === 1 ? `“${items[0]?.name ?? ''}”` : count(items.length, 'item');
  const erase = (): Promise<void> =>
    ask('deleted.erase', { ids: items.map(({ id }) => id) }).then(onClose);
  return (
    <Dialog title={`Delete ${what} for good?`} onClose={onClose}>
      <Form submitLabel="Delete for good" submit={erase} onCancel={onClose}>
        <p>This cannot be undone. {[...new Set(items.map(({ loss }) => loss))].join(' ')}</p>
      </Form>
    </Dialog>
  );
}

export function DeletedView(): VNode {
  const { value, failure } = useQuery('deleted.list', {}, 'cards', 'apps', 'status', 'vault');
  const [erasing, setErasing] = useState<DeletedItem[]>();
  const [restored, setRestored] = useState<DeletedItem>();
  const action = useAction();
  const items = value?.items ?? [];

  async function restore(item: DeletedItem): Promise<void> {
    setRestored(undefined);
    await ask('deleted.restore', { id: item.id });
    setRestored(item);
  }

  return (
    <>
      <div class="row wrap">
        <h1 class="grow">Recently deleted</h1>
        {items.length > 1 && (
          <button class="button danger" onClick={() => setErasing(items)}>
            Delete all for good
          </button>
        )}
      </div>
      <p class="muted">
        Cards, lists and apps stay here for {KEPT_DAYS} days and are then erased. While they are
        here, they are not used anywhere.
      </p>
      <FailureNotice failure={action.failure ?? failure} />
      {restored && <Notice tone="success">Restored “{restored.name}”.</Notice>}
      {value && !value.locked && items.length === 0 && <p class="empty">Nothing is here.</p>}
      <ul class="stack">
        {items.map((item) => (
          <li key={item.id} class="panel row wrap">
            <div class="grow">
              <h2 class="one-line" dir="auto">
                {item.name}
              </h2>
              <p class="muted">
                {item.label}, deleted on {when(item.removedAt)}. {count(item.daysLeft, 'day')} left.
              </p>
            </div>
            <button
              class="button"
              aria-label={`Restore ${item.name}`}
              onClick={() => action.run(() => restore(item))}
            >
              Restore
            </button>
            <button
              class="button quiet danger"
              aria-label={`Delete for good: ${item.name}`}
              onClick={() => setErasing([item])}
            >
              Delete for good
            </button>
          </li>
        ))}
      </ul>
      {value?.locked && (
        <>
          <p class="muted">Deleted cards show once your cards are unlocked.</p>
          <UnlockOrFailure failure={{ code: 'locked', message: 'Your cards are locked.' }} />
        </>
      )}
      {erasing && <EraseDialog items={erasing} onClose={() => setErasing(undefined)} />}
    </>
  );
}
