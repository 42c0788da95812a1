import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { codePages } from '../../../core/text.ts';
import type { FileRef } from '../../messages/files.ts';
import { Notice } from '../kit/Notice.tsx';
import type { Importer } from './importer.ts';

export interface PreviewProps<Preview> {
  importer: Importer;
  file: FileRef;
  preview: Preview;
}

interface Props extends PreviewProps<{ codePage?: string }> {
  /** What is done to the file, if not importing it. */
  verb?: string;
  confirmLabel: string;
  /** Gives the sentence that reports success. */
  save: (job: string) => Promise<string>;
  children: ComponentChildren;
}

/** What the previews of all kinds of file have in common. */
export function PreviewForm({
  importer,
  file,
  preview,
  verb = 'Import',
  confirmLabel,
  save,
  children,
}: Props): VNode {
  const confirmButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    // A long preview is to be read from its top.
    confirmButton.current?.focus({ preventScroll: true });
    confirmButton.current?.form?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <form
      class="panel stack import"
      aria-labelledby="import-title"
      onSubmit={(event) => {
        event.preventDefault();
        importer.confirm(file.name, save);
      }}
    >
      <h2 id="import-title">
        {verb} <bdi>{file.name}</bdi>
      </h2>
      {preview.codePage && (
        <Notice tone="warning">
          <label class="field">
            This file does not say how its letters are encoded. If they look wrong below, choose
            another encoding.
            <select
              value={preview.codePage}
              onChange={(event) =>
                importer.preview({ ...file, codePage: event.currentTarget.value })
              }
            >
              {Object.entries(codePages).map(([codePage, label]) => (
                <option key={codePage} value={codePage}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        </Notice>
      )}
      {children}
      <div class="row">
        <button ref={confirmButton} class="button primary" data-testid="import-confirm">
          {confirmLabel}
        </button>
        <button type="button" class="button" onClick={importer.close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
