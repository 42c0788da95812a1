import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PassphraseField } from '../../components/fields.tsx';
import { Notice } from '../../components/Notice.tsx';
import { ask, useAction } from '../../worker.ts';
import { goTo } from '../route.ts';
import type { FileRef, Importer } from './importer.ts';
import { Progress } from '../../components/Progress.tsx';

interface Props {
  importer: Importer;
  file: FileRef;
  verb: string;
  confirmLabel: string;
  fieldLabel: string;
  look: (job: string, password: string) => Promise<VNode>;
  /** Gives the sentence that reports success. */
  save: (job: string, password: string) => Promise<string>;
  children?: ComponentChildren;
}

/** For an encrypted file. It stays on screen while it works, so that a mistyped password can be corrected. */
export function PasswordImport(props: Props): VNode {
  const { importer, file, verb, confirmLabel, fieldLabel, look, save, children } = props;
  const [password, setPassword] = useState('');
  const [findings, setFindings] = useState<VNode>();
  const [job] = useState(() => crypto.randomUUID());
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector('input')?.focus(), []);

  async function confirm(): Promise<void> {
    const report = await save(job, password);
    goTo('cards');
    importer.finish(report);
  }

  return (
    <form
      ref={form}
      class="panel stack import"
      aria-labelledby="import-title"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(async () => setFindings(await look(job, password)));
      }}
    >
      <h2 id="import-title">
        {verb} <bdi>{file.name}</bdi>
      </h2>
      {children}
      {findings ?? (
        <PassphraseField
          label={fieldLabel}
          testId="import-password"
          value={password}
          onChange={setPassword}
        />
      )}
      {action.failure && (
        <Notice tone="error" testId="import-error">
          {action.failure.message}
        </Notice>
      )}
      {action.busy ? (
        <Progress job={job} name={file.name} onCancel={() => void ask('job.cancel', { job })} />
      ) : (
        <div class="row">
          {!findings && <button class="button primary">Preview</button>}
          <button
            type="button"
            class={findings ? 'button primary' : 'button'}
            data-testid="import-confirm"
            onClick={() => action.run(confirm)}
          >
            {confirmLabel}
          </button>
          <button type="button" class="button" onClick={importer.close}>
            Cancel
          </button>
        </div>
      )}
    </form>
  );
}
