import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useAction } from '../ask.ts';
import { FailureNotice } from './Notice.tsx';

/** Something else to do from a form, such as deleting what it edits. */
export interface Extra {
  label: string;
  danger?: boolean;
  run: () => Promise<unknown>;
}

interface Props {
  submitLabel: string;
  submit: () => Promise<unknown>;
  onCancel?: () => void;
  /** Cancel ends it. Leaving in any other way, Escape included, does not. */
  draft?: { end: () => void };
  extras?: Extra[];
  takesFocus?: boolean;
  children: ComponentChildren;
}

/** On a failure it shows the reason and keeps what was typed. */
export function Form({
  submitLabel,
  submit,
  onCancel,
  draft,
  extras = [],
  takesFocus = true,
  children,
}: Props): VNode {
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) form.current?.querySelector<HTMLElement>('input, textarea')?.focus();
  }, []);
  return (
    <form
      ref={form}
      class="stack"
      // Otherwise the browser writes what is typed to disk, to suggest it or to restore the tab.
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(submit);
      }}
    >
      {children}
      <FailureNotice failure={action.failure} />
      <div class="row wrap">
        {extras.map(({ label, danger, run }) => (
          <button
            key={label}
            type="button"
            class={danger ? 'button quiet danger' : 'button quiet'}
            onClick={() => action.run(run)}
          >
            {label}
          </button>
        ))}
        <span class="row grow end">
          {onCancel && (
            <button
              type="button"
              class="button"
              onClick={() => {
                draft?.end();
                onCancel();
              }}
            >
              Cancel
            </button>
          )}
          <button class="button primary" disabled={action.busy}>
            {submitLabel}
            {action.busy && '…'}
          </button>
        </span>
      </div>
    </form>
  );
}
