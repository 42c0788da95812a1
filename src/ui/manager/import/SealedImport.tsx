import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RestorePreview } from '../../../backup/restore.ts';
import { count } from '../../../core/words.ts';
import type { SealedPreview } from '../../../messages/views.ts';
import { PassphraseField } from '../../components/fields.tsx';
import { Notice } from '../../components/Notice.tsx';
import { ask, useAction } from '../../worker.ts';
import { goTo } from '../route.ts';
import type { PreviewProps } from './PreviewForm.tsx';
import { Progress } from './Progress.tsx';
import { RestoreFindings } from './RestoreFindings.tsx';

/** It stays on screen while it works, so that a mistyped passphrase can be corrected. */
export function SealedImport({
  importer,
  file,
  preview: { holds },
}: PreviewProps<SealedPreview>): VNode {
  const [passphrase, setPassphrase] = useState('');
  const [contents, setContents] = useState<RestorePreview>();
  const [job] = useState(() => crypto.randomUUID());
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector('input')?.focus(), []);

  async function restore(): Promise<void> {
    const { cards, apps } = await ask('import.sealed', { job, file, passphrase });
    goTo('cards');
    const changes = `Added or updated ${count(cards, 'card')}${holds === 'backup' ? ` and ${count(apps, 'app')}` : ''}.`;
    importer.finish(cards + apps > 0 ? changes : 'Everything in this file is here already.');
  }

  return (
    <form
      ref={form}
      class="panel stack import"
      aria-labelledby="import-title"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(async () =>
          setContents(await ask('import.previewSealed', { job, file, passphrase })),
        );
      }}
    >
      <h2 id="import-title">
        {holds === 'backup' ? 'Restore' : 'Import'} <bdi>{file.name}</bdi>
      </h2>
      {contents ? (
        <RestoreFindings preview={contents} />
      ) : (
        <PassphraseField
          label="The file’s passphrase"
          testId="import-password"
          value={passphrase}
          onChange={setPassphrase}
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
          {!contents && <button class="button primary">Preview</button>}
          <button
            type="button"
            class={contents ? 'button primary' : 'button'}
            data-testid="import-confirm"
            onClick={() => action.run(restore)}
          >
            {holds === 'backup' ? 'Restore' : 'Add card'}
          </button>
          <button type="button" class="button" onClick={importer.close}>
            Cancel
          </button>
        </div>
      )}
    </form>
  );
}
