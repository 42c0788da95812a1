import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import { ask, useAction } from '../../../platform/ui/ask.ts';
import { showUnseen, useAllSeen } from './in-view.ts';
import { useRested, useSettled } from './settled.ts';

interface Props {
  id: string;
  sendLabel?: string;
  /** The id of a form in which Enter presses the button. */
  form?: string;
  /** Absent while there is nothing to send. */
  send?: () => Promise<unknown>;
  /** Set if the button gives the site nothing yet. */
  preparing?: boolean;
  /** Set if Enter presses the button from wherever that key has no use of its own. */
  takesEnter?: boolean;
  /** In place of refusing the request. */
  onCancel?: () => void;
  children?: ComponentChildren;
}

const USES_ENTER = 'a, button, summary, select, textarea, form *, [type=search]';

export function Footer({
  id,
  sendLabel = 'Send card',
  form,
  send,
  preparing,
  takesEnter,
  onCancel,
  children,
}: Props): VNode {
  const [timesShown, setTimesShown] = useState(0);
  const settled = useSettled();
  // So that a double click does not send what its first half brought into view.
  const rested = useRested(timesShown);
  const allSeen = useAllSeen();
  const action = useAction();
  const button = useRef<HTMLButtonElement>(null);
  const cancel = onCancel ?? ((): void => action.run(() => ask('selector.cancel', { id })));
  useEffect(() => {
    const onKey = ({ key, repeat, target }: KeyboardEvent): void => {
      if (key === 'Escape') cancel();
      // A key that has been held since before the window opened confirms nothing.
      const isFree = takesEnter && !repeat && !(target as Element).matches(USES_ENTER);
      if (key === 'Enter' && isFree) button.current?.click();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [id]);

  function press(): void {
    if (!send || !rested) return;
    if (!preparing && showUnseen()) setTimesShown(timesShown + 1);
    else action.run(send);
  }

  return (
    <footer class="stack">
      <FailureNotice failure={action.failure} />
      <div class="row wrap">
        <span class="grow">{children}</span>
        <button class="button" data-testid="selector-cancel" onClick={cancel}>
          Cancel
        </button>
        <button
          ref={button}
          class="button primary"
          data-testid="selector-send"
          form={form}
          disabled={!send || !settled || action.busy}
          // Unlike `disabled`, this leaves the keyboard's focus on the button.
          aria-disabled={!rested}
          onClick={press}
        >
          {send && !preparing && !allSeen ? 'Show the rest' : sendLabel}
          {action.busy && '…'}
        </button>
      </div>
    </footer>
  );
}
