import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { FailureNotice } from '../components/Notice.tsx';
import { ask, useAction } from '../worker.ts';
import { useSettled } from './settled.ts';

interface Props {
  id: string;
  sendLabel?: string;
  /** The id of a form in which Enter presses the button. */
  form?: string;
  /** Absent while there is nothing to send. */
  send?: () => Promise<unknown>;
  children?: ComponentChildren;
}

export function Footer({ id, sendLabel = 'Send card', form, send, children }: Props): VNode {
  const settled = useSettled();
  const action = useAction();
  const cancel = (): void => action.run(() => ask('selector.cancel', { id }));
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') cancel();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [id]);

  return (
    <footer class="stack">
      <FailureNotice failure={action.failure} />
      <div class="row">
        <span class="grow">{children}</span>
        <button class="button" data-testid="selector-cancel" onClick={cancel}>
          Cancel
        </button>
        <button
          class="button primary"
          data-testid="selector-send"
          form={form}
          disabled={!send || !settled || action.busy}
          onClick={() => send && action.run(send)}
        >
          {sendLabel}
          {action.busy && '…'}
        </button>
      </div>
    </footer>
  );
}
