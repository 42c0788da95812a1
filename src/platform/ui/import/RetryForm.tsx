import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Notice } from '../kit/Notice.tsx';
import { useAction } from '../ask.ts';
import type { Importer } from './importer.ts';

interface Props {
  importer: Importer;
  title: string;
  confirmLabel: string;
  /** Gives the sentence that reports success. */
  save: () => Promise<string>;
  children: ComponentChildren;
}

/** A preview that stays on screen when it fails, so that a mistyped code or password can be corrected. */
export function RetryForm({ importer, title, confirmLabel, save, children }: Props): VNode {
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(
    () => form.current?.querySelector<HTMLElement>('input:required, button')?.focus(),
    [],
  );
  return (
    <form
      ref={form}
      class="panel stack import"
      aria-labelledby="import-title"
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(async () => importer.finish(await save()));
      }}
    >
      <h2 id="import-title">{title}</h2>
      {children}
      {action.failure && (
        <Notice tone="error" testId="import-error">
          {action.failure.message}
        </Notice>
      )}
      <div class="row">
        <button class="button primary" data-testid="import-confirm" disabled={action.busy}>
          {confirmLabel}
          {action.busy && '…'}
        </button>
        <button type="button" class="button" onClick={importer.close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
