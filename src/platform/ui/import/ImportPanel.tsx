import type { VNode } from 'preact';
import type { Previews } from '../../messages/files.ts';
import { Notice } from '../kit/Notice.tsx';
import { Progress } from '../kit/Progress.tsx';
import type { PreviewProps } from './PreviewForm.tsx';
import type { Importer } from './importer.ts';
import './import.css';

/** By kind of file. `entry/` has the table. */
export type PreviewPanels = {
  [Kind in keyof Previews]: (props: PreviewProps<Previews[Kind]>) => VNode;
};

function previewOf<Kind extends keyof Previews>(
  panels: PreviewPanels,
  kind: Kind,
  props: PreviewProps<Previews[Kind]>,
): VNode {
  const Panel: (props: PreviewProps<Previews[Kind]>) => VNode = panels[kind];
  return <Panel key={props.file.url} {...props} />;
}

export function ImportPanel({
  importer,
  panels,
}: {
  importer: Importer;
  panels: PreviewPanels;
}): VNode | null {
  const { state } = importer;
  const dismiss = (
    <button class="button quiet" onClick={importer.close}>
      Dismiss
    </button>
  );
  switch (state.step) {
    case 'idle':
      return null;
    case 'working':
      return (
        <Progress key={state.job} job={state.job} name={state.name} onCancel={importer.cancel} />
      );
    case 'preview':
      return previewOf(panels, state.preview.kind, { importer, ...state });
    case 'done':
      return (
        <Notice tone="success" testId="import-done">
          <div class="grow">
            {state.message}
            {state.details && state.details.length > 0 && (
              <ul class="scroll report" aria-label="What has changed" tabIndex={0}>
                {state.details.map((line, index) => (
                  <li key={index}>{line}</li>
                ))}
              </ul>
            )}
          </div>
          {dismiss}
        </Notice>
      );
    case 'failed':
      return (
        <Notice tone="error" testId="import-error">
          <span class="grow">
            <b dir="auto">{state.name}</b> was not imported. {state.message}
          </span>
          {dismiss}
        </Notice>
      );
  }
}
